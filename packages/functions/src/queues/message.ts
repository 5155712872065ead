import { isUtf8 } from 'node:buffer';

/** A text has the type `String`. Any other type is named as SQS names it, and a binary value is in base64. */
export type Attribute = string | { type: string; value: string };

export type Attributes = Record<string, Attribute>;

export interface QueueMessage {
  body: string;
  attributes?: Attributes;
  /** These two are for a FIFO queue or topic. */
  group?: string;
  deduplicationId?: string;
}

/** A message as it was received. Only one from a folder can have a body that is not UTF-8. */
export interface Received {
  id: string;
  body: string | Uint8Array;
  attributes?: Attributes;
  /** Who the queue says has sent it. */
  senderId?: string;
  /** The digests that the sender was given. Unlike the id, they outlast a redrive. */
  digests?: { md5OfBody?: string; md5OfMessageAttributes?: string };
}

/** For each message, in order, why it was not taken, or nothing if it was. */
export type Failures = (Error | undefined)[];

/** Where messages are sent. */
export interface Outlet {
  /** It does not throw. */
  sendAll(messages: readonly QueueMessage[]): Promise<Failures>;
}

export async function send(outlet: Outlet, message: QueueMessage): Promise<void> {
  const [failure] = await outlet.sendAll([message]);
  if (failure) throw failure;
}

export const failureOf = (sending: Promise<unknown>): Promise<Error | undefined> =>
  sending.then(
    () => undefined,
    (error: Error) => error,
  );

export const isBinary = (attribute: Attribute): boolean =>
  typeof attribute !== 'string' && attribute.type.startsWith('Binary');

/** Bytes that are not UTF-8, such as those of a binary id, stay in base64. */
export function textOf(attribute: Attribute): string {
  if (typeof attribute === 'string') return attribute;
  const bytes = isBinary(attribute) && Buffer.from(attribute.value, 'base64');
  return bytes && isUtf8(bytes) ? bytes.toString() : attribute.value;
}

const MAX_LABEL_LENGTH = 1000;

/** An attribute as it may be quoted in a verdict, which must stay small whatever was sent. */
export const labelOf = (attribute: Attribute | undefined): string | undefined =>
  attribute && textOf(attribute).slice(0, MAX_LABEL_LENGTH);

/** JSON for a body. SQS takes only XML's characters, and JSON escapes all the others but two. */
export const jsonText = (value: object): string =>
  JSON.stringify(value).replace(/[\uFFFE\uFFFF]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16)}`);

export const textsOf = (attributes: Attributes = {}): Record<string, string> =>
  Object.fromEntries(Object.entries(attributes).map(([name, attribute]) => [name, textOf(attribute)]));

/** Whoever may send to the queue can forge the attribute, but not the queue's own word. */
export const senderOf = ({ attributes, senderId }: Pick<Received, 'attributes' | 'senderId'>): string | undefined =>
  labelOf(attributes?.sender) || senderId;

/** As SQS and SNS count it: the body, and each attribute's name, type and value. */
export function sizeOf({ body, attributes = {} }: QueueMessage): number {
  let bytes = Buffer.byteLength(body);
  for (const [name, attribute] of Object.entries(attributes)) {
    const { type, value } = typeof attribute === 'string' ? { type: 'String', value: attribute } : attribute;
    bytes += Buffer.byteLength(name + type) + Buffer.byteLength(value, isBinary(attribute) ? 'base64' : 'utf8');
  }
  return bytes;
}
