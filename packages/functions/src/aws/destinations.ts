import { isUtf8 } from 'node:buffer';
import { asBuffer } from '@rulegate/core/internal';
import { type Destination, digestOf, type GateMessage, ID_ATTRIBUTE, Unfit } from '../gates/message.js';
import { type Outlet, type QueueMessage, sizeOf } from '../queues/message.js';
import { MAX_ATTRIBUTES, MAX_BYTES } from './limits.js';

// What SQS, SNS and EventBridge can take, and how a gate's message goes to them.

type Kind = keyof typeof MAX_BYTES;

const SERVICES = { queue: 'SQS', topic: 'SNS', bus: 'EventBridge' };
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what SQS refuses
const NOT_OF_XML = /[\0-\x08\v\f\x0e-\x1f\uFFFE\uFFFF]/;
const ATTRIBUTE_NAME = /^(?!aws\.|amazon\.)(?=.{1,256}$)[\w-]+(\.[\w-]+)*$/i;
const GROUP = /^[!-~]{1,128}$/;

function misfitOfAttributes({ attributes }: GateMessage): string | undefined {
  const entries = Object.entries(attributes);
  if (entries.length > MAX_ATTRIBUTES) return `at most ${MAX_ATTRIBUTES} attributes, and this has ${entries.length}`;
  for (const [name, value] of entries) {
    if (!ATTRIBUTE_NAME.test(name)) return 'only letters, digits and the signs _ - . in the name of an attribute';
    if (value === '' || (typeof value === 'string' && NOT_OF_XML.test(value)))
      return `no attribute that is empty or has a control character, as ${name} is`;
  }
  return undefined;
}

/** Ends the sentence "It takes …". */
function misfit(kind: Kind, message: GateMessage, body: string): string | undefined {
  const bytes = sizeOf({ body, attributes: kind === 'bus' ? {} : message.attributes });
  // Whether a topic has been allowed more than the usual, only it can say.
  const most = kind === 'bus' ? MAX_BYTES.bus : MAX_BYTES.queue;
  if (bytes > most)
    return `at most ${MAX_BYTES[kind].toLocaleString('en')} bytes, and this has ${bytes.toLocaleString('en')}`;
  if (kind === 'bus') return /^[ \t\r\n]*\{/.test(body) ? undefined : 'only a JSON object';
  return NOT_OF_XML.test(body) ? 'no control characters, and neither U+FFFE nor U+FFFF' : misfitOfAttributes(message);
}

function prepared(kind: Kind, isFifo: boolean, message: GateMessage): QueueMessage | Unfit {
  const { id, body: given, attributes, group = id } = message;
  const body = typeof given === 'string' ? given : isUtf8(given) ? asBuffer(given).toString() : undefined;
  const takes = body === undefined ? 'only text in UTF-8' : misfit(kind, message, body);
  if (body === undefined || takes) return new Unfit(`${SERVICES[kind]} takes ${takes}`);
  if (kind === 'bus') return { body, deduplicationId: id };
  const marked = { ...attributes, [ID_ATTRIBUTE]: id };
  const hasRoom =
    Object.keys(marked).length <= MAX_ATTRIBUTES && sizeOf({ body, attributes: marked }) <= MAX_BYTES[kind];
  return {
    body,
    attributes: hasRoom ? marked : attributes,
    ...(isFifo && { group: GROUP.test(group) ? group : digestOf(group), deduplicationId: id }),
  };
}

function explained(kind: Kind, message: QueueMessage, failure: Error | undefined): Error | undefined {
  if (
    !failure ||
    sizeOf(message) <= MAX_BYTES[kind] ||
    !/too ?long|invalid ?parameter/i.test(`${failure.name} ${failure.message}`)
  )
    return failure;
  return new Unfit(
    `${SERVICES[kind]} takes at most ${MAX_BYTES[kind].toLocaleString('en')} bytes, and this has ${sizeOf(message).toLocaleString('en')}`,
  );
}

export const destinationOn = (outlet: Outlet, kind: Kind, isFifo: boolean): Destination => ({
  misfit(message) {
    const entry = prepared(kind, isFifo, message);
    return entry instanceof Unfit ? entry : undefined;
  },
  async sendAll(messages) {
    const entries = messages.map((message) => prepared(kind, isFifo, message));
    const fitting = entries.filter((entry): entry is QueueMessage => !(entry instanceof Unfit));
    const failures = fitting.length > 0 ? await outlet.sendAll(fitting) : [];
    return entries.map((entry) => (entry instanceof Unfit ? entry : explained(kind, entry, failures.shift())));
  },
});
