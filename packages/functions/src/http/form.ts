import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Busboy } from '@fastify/busboy';
import type { Source } from '@rulegate/core';
import { collect, decodeText, reasonOf } from '@rulegate/core/internal';
import { spool } from '@rulegate/core/spool';
import { isMultipart } from './body.js';
import { Problem } from './problem.js';
import type { RouteContext } from './route.js';
import { unpackedBody } from './unpack.js';

export interface Part extends Source {
  field: string;
  /** Whether it was sent with a file name, which is then its `name`. */
  isFile: boolean;
}

const MAX_PARTS = 1000;
const MAX_TEXT_BYTES = 8 * 1024 * 1024;

export async function textOf(part: Part): Promise<string> {
  if (part.size > MAX_TEXT_BYTES) throw new Problem(413, `The form field ${part.field} is too large.`);
  return decodeText(await collect(part.read(0, part.size))).text;
}

/** Reads a multipart body and lends its parts to `use`. Large parts wait in temporary files until it returns. */
export async function withForm<T>(c: RouteContext, max: number, use: (parts: Part[]) => Promise<T>): Promise<T> {
  const arriving: Promise<Part & { discard(): Promise<void> }>[] = [];
  try {
    try {
      const headers = { 'content-type': c.req.header('content-type')! };
      const parser = new Busboy({ headers, isPartAFile: () => true, limits: { parts: MAX_PARTS } });
      const streams: Readable[] = [];
      parser.on('partsLimit', () =>
        parser.destroy(new Problem(413, `A form may have ${MAX_PARTS} parts. Send a zip.`)),
      );
      parser.on('file', (field, stream, filename) => {
        streams.push(stream);
        const part = spool(filename || field, stream).then((source) => ({ ...source, field, isFile: !!filename }));
        part.catch((error) => parser.destroy(error));
        arriving.push(part);
      });
      await pipeline(Readable.from(unpackedBody(c, max)), parser).catch((error) => {
        for (const stream of streams) stream.destroy(error);
        throw error;
      });
      await Promise.all(arriving);
    } catch (error) {
      const isOurs = error instanceof Problem || (error as NodeJS.ErrnoException).syscall;
      throw isOurs ? error : new Problem(400, `The multipart body cannot be read: ${reasonOf(error)}`);
    }
    return await use(await Promise.all(arriving));
  } finally {
    await Promise.allSettled(arriving.map(async (part) => (await part).discard()));
  }
}

/** Lends the file of a form that is posted as one to S3 would be. */
export function withUploadedFile(
  c: RouteContext,
  max: number,
  use: (file: Part) => Promise<unknown>,
): Promise<unknown> {
  if (!isMultipart(c)) throw new Problem(415, 'Send the file as the field "file" of a multipart form.');
  return withForm(c, max, (parts) => {
    const file = parts.find(({ field }) => field === 'file');
    if (!file) throw new Problem(400, 'The form has no field "file".');
    return use(file);
  });
}
