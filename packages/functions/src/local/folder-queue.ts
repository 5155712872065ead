import { randomUUID } from 'node:crypto';
import type { Store } from '@rulegate/core';
import { RecordError, Records } from '@rulegate/core/internal';
import { failureOf, type Outlet, type QueueMessage } from '../queues/message.js';

export interface Queued extends QueueMessage {
  /** Set for a file from a folder of messages, which is never taken for more than a document. */
  isDocument?: true;
  /** Set if the body is in base64, since it is not UTF-8. */
  isBinary?: true;
  /** How often it has been received. It is raised before the work begins, so that work which kills the process counts. */
  tries: number;
  notBefore: number;
  /** Set while it is being worked on. If it is found later, the worker died in that try. */
  running?: 'alone' | 'with-others';
}

let lastSent = 0;

/** The time, but never the same twice, so that names which begin with it sort as they were made. */
export function nextMoment(): number {
  lastSent = Math.max(Date.now(), lastSent + 1);
  return lastSent;
}

export const newMessageId = (): string => `${nextMoment()}-${randomUUID()}`;

export const bodyOf = ({ body, isBinary }: Queued): string | Uint8Array =>
  isBinary ? Buffer.from(body, 'base64') : body;

/** A queue with a file for each message, under `queues/NAME/`. It has one consumer. */
export class FolderQueue implements Outlet {
  private readonly records: Records<Queued>;
  private readonly prefix: string;

  constructor(
    private readonly store: Store,
    name: string,
  ) {
    this.records = new Records(store);
    this.prefix = `queues/${name}/`;
  }

  sendAll(messages: readonly QueueMessage[]): Promise<(Error | undefined)[]> {
    const writes = messages.map((message) => this.write(newMessageId(), { ...message, tries: 0, notBefore: 0 }));
    return Promise.all(writes.map(failureOf));
  }

  /** Oldest first. */
  async ids(): Promise<string[]> {
    const keys = await this.store.list(this.prefix);
    return keys.filter((key) => key.endsWith('.json')).map((key) => key.slice(this.prefix.length, -'.json'.length));
  }

  /** A file that cannot be read as a message is given as one that has used up its tries. */
  async read(id: string): Promise<Queued | undefined> {
    try {
      return await this.records.get(this.keyOf(id));
    } catch (error) {
      if (!(error instanceof RecordError)) throw error;
      const body = Buffer.from((await this.store.get(this.keyOf(id)))?.body ?? []).toString();
      return { body, tries: Number.POSITIVE_INFINITY, notBefore: 0 };
    }
  }

  write(id: string, message: Queued): Promise<void> {
    return this.records.put(this.keyOf(id), message);
  }

  remove(id: string): Promise<void> {
    return this.store.delete(this.keyOf(id));
  }

  private keyOf(id: string): string {
    return `${this.prefix}${id}.json`;
  }
}
