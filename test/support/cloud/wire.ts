// What the services of the stand-in share. Each turns a request into `{ call, perform }`: what is asked, and the doing of it.
import { createHash } from 'node:crypto';

export const REGION = 'us-east-1';
export const ACCOUNT = '000000000000';

export const arnOf = (service, name) => `arn:aws:${service}:${REGION}:${ACCOUNT}:${name}`;
export const md5 = (bytes) => createHash('md5').update(bytes).digest('hex');
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** An error that AWS would answer with. */
export class Refusal extends Error {
  constructor(code, message = code, status = 400) {
    super(message);
    Object.assign(this, { code, status });
  }
}

export const json = (value, status = 200) => ({
  status,
  headers: { 'content-type': 'application/x-amz-json-1.0' },
  body: JSON.stringify(value),
});

export const jsonError = ({ code, message, status }) => json({ __type: code, message }, status);

/** An array repeats its element, and `undefined` leaves it out. */
function elements(value) {
  if (typeof value !== 'object') return String(value).replace(/[&<>\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return Object.entries(value)
    .flatMap(([name, all]) => [all ?? []].flat().map((each) => `<${name}>${elements(each)}</${name}>`))
    .join('');
}

export const xml = (value, status = 200) => ({
  status,
  headers: { 'content-type': 'text/xml' },
  body: elements(value),
});

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The text of each element that has this name. */
export const textsOf = (name, body) =>
  Array.from(String(body).matchAll(new RegExp(`<${name}(?:/>|>([^<]*)<)`, 'g')), ([, text = '']) =>
    text.replace(/&(#?)(\w+);/g, (_, hash, word) => (hash ? String.fromCodePoint(Number(`0${word}`)) : ENTITIES[word])),
  );

/** Takes the entries of a batch one by one. One that is refused fails alone, in an answer of 200. */
export function eachEntry(entries, take) {
  if (entries.length === 0) throw new Refusal('EmptyBatchRequest');
  if (entries.length > 10) throw new Refusal('TooManyEntriesInBatchRequest');
  if (entries.some(({ Id }) => !/^[\w-]{1,80}$/.test(Id))) throw new Refusal('InvalidBatchEntryId');
  if (new Set(entries.map(({ Id }) => Id)).size < entries.length) throw new Refusal('BatchEntryIdsNotDistinct');
  const answer = { Successful: [], Failed: [] };
  for (const entry of entries) {
    try {
      answer.Successful.push({ Id: entry.Id, ...take(entry) });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      answer.Failed.push({ Id: entry.Id, Code: error.code, Message: error.message, SenderFault: error.status < 500 });
    }
  }
  return answer;
}

/** Attributes count towards a message's size. They are `{ DataType, StringValue | BinaryValue }`, the last in base64. */
export const sizeOf = (body, attributes = {}) =>
  Buffer.byteLength(body) +
  sum(
    Object.entries(attributes).map(
      ([name, { DataType, StringValue = '', BinaryValue = '' }]) =>
        Buffer.byteLength(name + DataType + StringValue) + Buffer.byteLength(BinaryValue, 'base64'),
    ),
  );

export const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

export function checkAttributes(attributes) {
  for (const [name, { DataType, StringValue, BinaryValue }] of Object.entries(attributes)) {
    if (!/^[\w.-]{1,256}$/.test(name) || /^(aws\.|amazon\.|\.)|\.\.|\.$/i.test(name))
      throw new Refusal('InvalidParameterValue', `No attribute may have the name ${name}`);
    const value = /^Binary/.test(DataType) ? BinaryValue : StringValue;
    const isTyped =
      /^(String|Binary)(\.|$)/.test(DataType) || (/^Number(\.|$)/.test(DataType) && !Number.isNaN(+value));
    if (!value || !isTyped || NOT_XML.test(value))
      throw new Refusal('InvalidParameterValue', `The attribute ${name} has no value of its type`);
  }
}

export function checkFifoIds(...ids) {
  if (!ids.every((id) => /^[!-~]{1,128}$/.test(id ?? '')))
    throw new Refusal('InvalidParameterValue', 'FIFO needs a group and a deduplication id, of 1 to 128 ASCII signs');
}
