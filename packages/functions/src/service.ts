import type { Engine, Source, Store } from '@rulegate/core';
import type { Outlet } from './queues/message.js';

// What the HTTP app and the workers need from the place that they run in: AWS, or a local folder.

export interface ServiceStore extends Store {
  put(key: string, body: Uint8Array | AsyncIterable<Uint8Array>, options?: Parameters<Store['put']>[2]): Promise<void>;
  /** The first keys after `after`, in order. `most` is 1,000 at most. */
  page(prefix: string, after: string, most: number): Promise<string[]>;
}

/** A file that someone has dropped or uploaded, as its event describes it. */
export interface DroppedFile {
  bucket: string;
  key: string;
  /** The key if the event's form of it is taken as encoded, where the event does not say which it is. */
  decodedKey?: string;
  versionId?: string;
  /** Orders the uploads to one key. */
  sequencer?: string;
  time?: string;
  /** Under `serve`, the ticket of an upload to a gate. In S3 that is in the object's metadata. */
  ticket?: string;
}

export interface UploadGrant {
  method: 'POST';
  url: string;
  /** Form fields to send before the field `file`. */
  fields: Record<string, string>;
  max_bytes: number;
  expires_at: string;
}

/** A file may not be read. S3 may say that of one that is not there, too. */
export class Forbidden extends Error {
  override readonly name = 'Forbidden';
}

export interface Inbox {
  bucket: string;
  /** @throws Forbidden */
  open(file: Pick<DroppedFile, 'bucket' | 'key' | 'versionId'>): Promise<Source | undefined>;
  /** Where presigned uploads go, which the page must be allowed to reach. */
  origins?: string[];
  /** Lets a client upload straight to `key`. Without this, uploads go through the app. */
  presign?(
    key: string,
    maxBytes: number,
    seconds: number,
    ticket?: string,
  ): Promise<Pick<UploadGrant, 'url' | 'fields'>>;
}

/** Logs never hold a message's body or a finding's text. */
export interface Telemetry {
  info(message: string, fields?: Record<string, unknown>): void;
  error(message: string, fields?: Record<string, unknown>): void;
  count(metric: string, value?: number, gate?: string): void;
}

export interface Access {
  /** SHA-256 hashes, in hex. */
  validateTokens: string[];
  adminTokens: string[];
  /** By hash, the names of the tokens that have one. */
  names?: ReadonlyMap<string, string>;
  /** What a caller without a token may do. `local` is anything, from this machine alone. */
  anonymous: 'nothing' | 'validate' | 'local';
}

/** The state machine that takes large work. */
export interface Machine {
  /** An input is large if it unpacks to more than this, or has several parts. */
  largeBytes: number;
  /** A zip is checked in parts that unpack to this size, each by its own invocation. */
  partBytes: number;
  partsAtOnce: number;
  /** How many large inputs are worked on at a time. The others wait for their turn. */
  largeAtOnce: number;
  start(name: string, input: object): Promise<void>;
  /** The names of the executions that have not ended, oldest first. The newest may be lacking. */
  running(): Promise<string[]>;
}

export interface Service {
  engine: Engine;
  store: ServiceStore;
  /** Where a user finds a key of the store: an `s3://` address, or a path. */
  locate(key: string): string;
  inbox: Inbox;
  work: Outlet;
  results: Outlet;
  /** Where verdicts go as events too. */
  bus?: Outlet;
  telemetry: Telemetry;
  access: Access;
  maxBodyBytes: number;
  maxUploadBytes: number;
  maxResponseBytes: number;
  machine?: Machine;
  /** Where the workers run beside the app: why they are not working, if they are not. */
  workersFault?(): string | undefined;
}
