import { isUtf8 } from 'node:buffer';
import type { Limits } from '@rulegate/core';
import { asBuffer, InputFault, type Member, membersOf, shorten } from '@rulegate/core/internal';
import type { Envelope } from './config/gate.js';

// A payload is cut out as it is written. To parse it and write it again would hide a repeated key, and round long numbers.

type Body = string | Uint8Array;

export class BadEnvelope extends Error {
  override readonly name = 'BadEnvelope';

  constructor(
    message: string,
    readonly place: { line?: number; column?: number } = {},
  ) {
    super(message);
  }
}

class Fields {
  private readonly members = new Map<string, Member>();

  constructor(
    private readonly text: string,
    limits: Limits,
  ) {
    const members = membersOf(text, limits);
    if (!members) throw new BadEnvelope('it is no JSON object');
    const folded = new Set<string>();
    for (const member of members) {
      // Some readers ignore the case of keys, and would take another payload than was checked.
      if (folded.size === folded.add(member.key.toLowerCase()).size)
        throw new BadEnvelope(`its key ${shorten(member.key)} is repeated`);
      this.members.set(member.key, member);
    }
  }

  has = (key: string): boolean => (this.members.get(key)?.json ?? 'null') !== 'null';

  isText = (key: string): boolean => this.members.get(key)?.json[0] === '"';

  textOf(key: string): string {
    if (!this.isText(key)) throw new BadEnvelope(`it has no text under ${key}`);
    return JSON.parse(this.members.get(key)!.json);
  }

  /** With blanks for what comes before it, so that a finding's line and column hold for the whole body. */
  jsonOf(key: string): string {
    if (!this.has(key)) throw new BadEnvelope(`it has no ${key}`);
    const { json, start } = this.members.get(key)!;
    return this.text.slice(0, start).replace(/[^\r\n]/gu, ' ') + json;
  }
}

function cloudEventData(fields: Fields): Body {
  for (const key of ['specversion', 'id', 'source', 'type']) fields.textOf(key);
  if (fields.has('data_base64')) {
    if (fields.has('data')) throw new BadEnvelope('it has both data and data_base64');
    const encoded = fields.textOf('data_base64');
    const bytes = Buffer.from(encoded, 'base64');
    if (bytes.toString('base64') !== encoded) throw new BadEnvelope('its data_base64 is not base64');
    return bytes;
  }
  const isJson = !fields.has('datacontenttype') || /[/+]json\s*(;|$)/i.test(fields.textOf('datacontenttype'));
  return isJson ? fields.jsonOf('data') : fields.textOf('data');
}

const KINDS: Record<Envelope, { title: string; payloadOf(fields: Fields): Body }> = {
  sns: {
    title: 'an SNS notification',
    payloadOf(fields) {
      if (fields.textOf('Type') !== 'Notification') throw new BadEnvelope('its Type is not Notification');
      return fields.textOf('Message');
    },
  },
  eventbridge: {
    title: 'an EventBridge event',
    payloadOf(fields) {
      fields.textOf('detail-type');
      return fields.jsonOf('detail');
    },
  },
  cloudevents: { title: 'a CloudEvent', payloadOf: cloudEventData },
};

/** @throws BadEnvelope */
export function unwrap(envelope: Envelope, body: Body, limits: Limits): Body {
  const { title, payloadOf } = KINDS[envelope];
  try {
    if (typeof body !== 'string' && !isUtf8(body)) throw new BadEnvelope('it is not text in UTF-8');
    const text = typeof body === 'string' ? body : asBuffer(body).toString();
    return payloadOf(new Fields(text.replace(/^\uFEFF/, ''), limits));
  } catch (error) {
    if (error instanceof BadEnvelope) throw new BadEnvelope(`This is not ${title}: ${error.message}`);
    if (!(error instanceof InputFault)) throw error;
    const { line, column } = error.details;
    throw new BadEnvelope(`This is not ${title}. ${error.message}`, { line, column });
  }
}
