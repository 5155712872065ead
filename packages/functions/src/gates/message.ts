import { createHash } from 'node:crypto';
import { isYamlMessage } from '@rulegate/core/internal';
import type { Attributes, Failures } from '../queues/message.js';
import type { GateFormat } from './config/gate.js';

/** Carries a message's id to its destination. */
export const ID_ATTRIBUTE = 'rulegate-id';

/** No token can have this name. */
export const UNKNOWN_SENDER = '(unknown)';

export type Outcome = 'accepted' | 'rejected' | 'held';

/** One message at a gate, whichever way it came. */
export interface GateMessage {
  id: string;
  body: string | Uint8Array;
  attributes: Attributes;
  sender: string;
  /** The messages of one group go on in the order that they came in. */
  group?: string;
  contentType?: string;
}

/** A destination can never take this message, however often it is tried. */
export class Unfit extends Error {
  override readonly name = 'Unfit';
}

export interface Destination {
  /** What can be told without sending. */
  misfit?(message: GateMessage): Unfit | undefined;
  /** It does not throw. */
  sendAll(messages: readonly GateMessage[]): Promise<Failures>;
}

export const ID = /^[0-9a-f]{32}$/;

export const digestOf = (text: string, body: string | Uint8Array = ''): string =>
  createHash('sha256').update(text).update(body).digest('hex').slice(0, 32);

/**
 * The id of a message that its sender has given a key. All of the message is part of it, since a destination drops what
 * has an id that it knows, and a key that is used again must not lose other data.
 */
export function idByKey(
  gate: string,
  key: string,
  { body, attributes, sender, group }: Omit<GateMessage, 'id'>,
): string {
  const sorted = Object.entries(attributes).sort(([a], [b]) => (a < b ? -1 : 1));
  return digestOf(JSON.stringify([gate, key, sender, group, sorted]), body);
}

/** The type that its sender gave counts only if it is of the format that was checked. */
export function mediaTypeOf({ body, contentType = '' }: GateMessage, formats?: readonly GateFormat[]): string {
  if (
    formats?.includes('yaml') &&
    isYamlMessage(
      Buffer.from(body)
        .toString()
        .replace(/^\uFEFF/, ''),
      formats,
    )
  )
    return 'application/yaml';
  const first = /[^\s\0\uFEFF\uFFFD]/.exec(Buffer.from(body.slice(0, 1024)).toString())?.[0];
  const format = first === '<' ? 'xml' : first === '{' || first === '[' ? 'json' : undefined;
  if (!format) return 'text/plain';
  return /^[\w.-]+\/(?:[\w.-]+\+)?(\w+)\s*(;\s*charset="?utf-8"?\s*)?$/i.exec(contentType)?.[1]?.toLowerCase() ===
    format
    ? contentType
    : `application/${format}`;
}
