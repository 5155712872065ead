import { settingsIn } from './bucket.js';
import { Refusal } from './wire.js';

/** The fields of a presigned POST, by their names in lower case, and its file. What follows the file is ignored. */
export async function formIn({ headers, body }) {
  const form = await new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();
  const fields = {};
  for (const [name, value] of form) {
    if (name === 'file') return { fields, file: Buffer.from(await value.arrayBuffer()) };
    fields[name.toLowerCase()] = value;
  }
  throw new Error('The form has no file');
}

/** Holds the form to its policy. The signature is not checked. */
export function post({ bucket, headers, form: { fields, file } }) {
  if (!headers['content-length']) throw new Refusal('MissingContentLength', 'A form needs its length', 411);
  const { expiration, conditions } = JSON.parse(Buffer.from(fields.policy, 'base64'));
  const [, least, most] = conditions.find((each) => each[0] === 'content-length-range');
  const exact = Object.assign({}, ...conditions.filter((each) => !Array.isArray(each)));
  const signed = Object.fromEntries(Object.entries(exact).map(([name, value]) => [name.toLowerCase(), value]));
  const names = Object.keys({ ...signed, ...fields }).filter((name) => !/^(policy|x-amz-signature)$/.test(name));
  if (Date.parse(expiration) < Date.now() || names.some((name) => signed[name] !== fields[name]))
    throw new Refusal('AccessDenied', 'The form is not as its policy says', 403);
  if (file.length < least || file.length > most) throw new Refusal('EntityTooLarge', 'The file has another size');
  bucket.put(fields.key, file, settingsIn(fields));
  return { status: 204 };
}
