import type { Source } from '../input/source.js';

export interface Stored {
  body: Uint8Array;
  /** Changes whenever the body does. */
  etag: string;
}

export interface PutOptions {
  /** Write only if the key is free. */
  ifAbsent?: boolean;
  /** Write only if the key still has this etag. */
  ifMatch?: string;
}

/** Where rules, schemas, jobs and reports are kept. A write is atomic: a reader sees all of it or none. */
export interface Store {
  get(key: string): Promise<Stored | undefined>;
  /** @throws ConflictError if a condition does not hold. */
  put(key: string, body: Uint8Array, options?: PutOptions): Promise<void>;
  /** Deleting a key that is not there is no error. */
  delete(key: string): Promise<void>;
  list(prefix: string): Promise<string[]>;
  /** Opens a value of any size for reading by ranges. */
  open(key: string): Promise<Source | undefined>;
}

export class ConflictError extends Error {
  override readonly name = 'ConflictError';

  constructor(key: string) {
    super(`${key} was changed by someone else`);
  }
}
