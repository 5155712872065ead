import type { Source } from '@rulegate/core';
import type { DroppedFile } from '../../service.js';
import type { Outcome } from '../message.js';

/** With no bucket, it is in the service's store. */
export interface Address {
  bucket?: string;
  key: string;
  versionId?: string;
}

/** What a copy is made of: a stored file, or some of its bytes. */
export interface Content {
  from: Address;
  source: Source;
  /** Gives the bytes to write in place of the whole. */
  only?(): AsyncIterable<Uint8Array>;
}

export interface Copy {
  /** An `s3://` address, or a path. */
  location: string;
  versionId?: string;
  bytes: number;
}

/**
 * How gates handle files where they run. A copy is made in a draft, which no reader sees until it is whole, and which
 * anyone who knows its id can call off.
 */
export interface Depot {
  /** Gives the id of a draft. */
  begin(to: Address, content: Content): Promise<string>;
  /** It fails if the draft has been called off. */
  complete(to: Address, draft: string, content: Content): Promise<Copy>;
  /** Once this has returned, the draft is complete or will never be. */
  callOff(to: Address, draft: string): Promise<void>;
  /** Does nothing if the upload is gone. */
  tag(upload: DroppedFile, outcome: Outcome): Promise<void>;
  ticketOf(upload: DroppedFile): Promise<string | undefined>;
  /** Says that the upload will not be read again. */
  letGo?(upload: DroppedFile): Promise<void>;
  /** Where a client can download a key of the store for some minutes, with no token. */
  link?(key: string, filename: string): Promise<string>;
  /** Takes an upload where the inbox cannot presign one. */
  receive?(key: string, source: Source, ticket: string): Promise<void>;
}

/** `claim` is told of the draft before any byte is written, and may throw. */
export async function copy(
  depot: Depot,
  to: Address,
  content: Content,
  claim?: (draft: string) => Promise<void>,
): Promise<Copy> {
  const draft = await depot.begin(to, content);
  try {
    await claim?.(draft);
    return await depot.complete(to, draft, content);
  } catch (error) {
    await depot.callOff(to, draft).catch(() => undefined);
    throw error;
  }
}
