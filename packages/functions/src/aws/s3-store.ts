import {
  DeleteObjectCommand,
  GetObjectCommand,
  type GetObjectCommandOutput,
  HeadObjectCommand,
  ListObjectsV2Command,
  PutObjectCommand,
  type S3Client,
} from '@aws-sdk/client-s3';
import { ConflictError, type PutOptions, type Source, type Stored } from '@rulegate/core';
import { asBuffer, collect, withReadAhead } from '@rulegate/core/internal';
import { Forbidden, type ServiceStore } from '../service.js';

export const statusOf = (error: unknown): number | undefined =>
  (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode;

/** How often in a row a body may break off without having brought a byte. */
const MAX_BREAKS = 3;

/**
 * A missing key is a 404 only for a role that may list the bucket, so a 403 stays an error. A version that is a delete
 * marker is a 405.
 */
function ifMissing(error: unknown): undefined {
  const status = statusOf(error);
  if (status === 405 || (status === 404 && (error as Error).name !== 'NoSuchBucket')) return undefined;
  throw error;
}

/** Leaving a loop over this early destroys the body, which frees its socket. */
async function* bodyOf({ Body, ContentLength }: GetObjectCommandOutput): AsyncGenerator<Uint8Array> {
  let received = 0;
  for await (const chunk of Body as AsyncIterable<Uint8Array>) {
    received += chunk.length;
    yield chunk;
  }
  if (received < (ContentLength ?? 0)) throw new Error('S3 sent less than was asked for');
}

export class S3Store implements ServiceStore {
  constructor(
    private readonly s3: S3Client,
    private readonly bucket: string,
  ) {}

  async get(key: string): Promise<Stored | undefined> {
    for (let breaks = 1; ; breaks++) {
      const found = await this.s3.send(new GetObjectCommand({ Bucket: this.bucket, Key: key })).catch(ifMissing);
      if (!found) return undefined;
      try {
        return { body: await collect(bodyOf(found)), etag: found.ETag! };
      } catch (error) {
        if (breaks === MAX_BREAKS) throw error;
      }
    }
  }

  /** A stream is gathered first. On Lambda it is a request's body, which is in memory already. */
  async put(
    key: string,
    body: Uint8Array | AsyncIterable<Uint8Array>,
    { ifAbsent, ifMatch }: PutOptions = {},
  ): Promise<void> {
    const bytes = body instanceof Uint8Array ? body : await collect(body);
    const command = new PutObjectCommand({
      Bucket: this.bucket,
      Key: key,
      Body: bytes,
      ContentType: key.endsWith('.json') ? 'application/json' : 'application/octet-stream',
      IfNoneMatch: ifAbsent ? '*' : undefined,
      IfMatch: ifMatch,
    });
    await this.s3.send(command).catch(async (error) => {
      const status = statusOf(error);
      if (status !== 412 && status !== 409 && !(status === 404 && ifMatch)) throw error;
      // If the answer to the first try was lost, the SDK's second try has met the first one's write.
      const stored = error.$metadata.attempts > 1 && (await this.get(key));
      if (!stored || !asBuffer(stored.body).equals(bytes)) throw new ConflictError(key);
    });
  }

  async delete(key: string): Promise<void> {
    await this.s3.send(new DeleteObjectCommand({ Bucket: this.bucket, Key: key }));
  }

  async list(prefix: string): Promise<string[]> {
    const keys: string[] = [];
    let token: string | undefined;
    do {
      const page = await this.s3.send(
        new ListObjectsV2Command({ Bucket: this.bucket, Prefix: prefix, ContinuationToken: token }),
      );
      for (const { Key } of page.Contents ?? []) keys.push(Key!);
      token = page.NextContinuationToken;
    } while (token);
    return keys;
  }

  async page(Prefix: string, after: string, most: number): Promise<string[]> {
    const keys: string[] = [];
    let ContinuationToken: string | undefined;
    // S3 may give a short page where many keys have been deleted.
    do {
      const from = { Bucket: this.bucket, Prefix, StartAfter: after || undefined, ContinuationToken };
      const page = await this.s3.send(new ListObjectsV2Command({ ...from, MaxKeys: most - keys.length }));
      for (const { Key } of page.Contents ?? []) keys.push(Key!);
      ContinuationToken = page.NextContinuationToken;
    } while (ContinuationToken && keys.length < most);
    return keys;
  }

  /** Every range is read on condition that the object is still the one that was opened. So one that breaks off can go on. */
  async open(key: string, versionId?: string): Promise<Source | undefined> {
    const { s3 } = this;
    const object = { Bucket: this.bucket, Key: key, VersionId: versionId };
    const head = await s3.send(new HeadObjectCommand(object)).catch((error) => {
      if (statusOf(error) !== 403) return ifMissing(error);
      throw new Forbidden(
        `S3 forbids reading ${key} in ${this.bucket}. It is gone, or the role lacks s3:GetObject, s3:GetObjectVersion or kms:Decrypt`,
      );
    });
    if (!head) return undefined;
    const size = head.ContentLength!;
    async function* read(start: number, end: number): AsyncGenerator<Uint8Array> {
      const stop = Math.min(end, size);
      for (let at = start, breaks = 0; at < stop; ) {
        const answer = await s3.send(
          new GetObjectCommand({ ...object, Range: `bytes=${at}-${stop - 1}`, IfMatch: head!.ETag }),
        );
        try {
          for await (const chunk of bodyOf(answer)) {
            at += chunk.length;
            breaks = 0;
            yield chunk;
          }
          if (at < stop) throw new Error('S3 sent less than was asked for');
        } catch (error) {
          if (++breaks === MAX_BREAKS) throw error;
        }
      }
    }
    return withReadAhead({ name: key, size, read, version: head.ETag });
  }
}
