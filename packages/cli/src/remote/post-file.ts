import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { pipeline } from 'node:stream/promises';
import type { Progress } from '@rulegate/core';
import { reasonOf } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { RemoteError } from './client.js';

export type Grant = NonNullable<Shape<'Job'>['upload']>;

export interface Outgoing {
  name: string;
  size: number;
  read(): AsyncIterable<Uint8Array>;
}

const SILENCE_MS = 120_000;

const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;

/** What stands before and after the file's bytes. S3 ignores any field that follows the file. */
function frameOf(boundary: string, fields: Grant['fields'], filename: string): [Buffer, Buffer] {
  const opening = (name: string): string => `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`;
  const texts = Object.entries(fields).map(([name, value]) => `${opening(name)}\r\n\r\n${value}\r\n`);
  const file = `${opening('file')}; filename=${quoted(filename)}\r\nContent-Type: application/octet-stream\r\n\r\n`;
  return [Buffer.from(texts.join('') + file), Buffer.from(`\r\n--${boundary}--\r\n`)];
}

/** S3 says why in XML, and the service in JSON. */
const reasonIn = (text: string): string | undefined =>
  /<Message>(.*?)<\/Message>/s.exec(text)?.[1] ?? /"detail":"((?:[^"\\]|\\.)*)"/.exec(text)?.[1];

/** Posts a file as a grant says. `fetch` would not tell how far it has come, and may hold all that it has sent. */
export async function postFile(grant: Grant, file: Outgoing, onProgress?: (now: Progress) => void): Promise<void> {
  const { name, size } = file;
  if (size > grant.max_bytes)
    throw new RemoteError(413, `The deployment takes uploads of ${grant.max_bytes} bytes, and ${name} has ${size}`);
  const boundary = randomUUID();
  const [head, tail] = frameOf(boundary, grant.fields, name);
  async function* form(): AsyncGenerator<Uint8Array> {
    yield head;
    let bytes = 0;
    for await (const chunk of file.read()) {
      bytes += chunk.length;
      if (bytes > size) break;
      yield chunk;
      onProgress?.({ file: `${name} (uploading)`, bytes, totalBytes: size });
    }
    // Without its end, the form is refused.
    if (bytes !== size) throw new RemoteError(400, `${name} changed while it was being uploaded`);
    yield tail;
  }
  const { request } = await (grant.url.startsWith('https:') ? import('node:https') : import('node:http'));
  const post = request(grant.url, {
    method: 'POST',
    headers: {
      'content-type': `multipart/form-data; boundary=${boundary}`,
      'content-length': head.length + size + tail.length,
    },
    timeout: SILENCE_MS,
  });
  post.on('timeout', () => post.destroy(new Error('the server fell silent')));
  // A refusal may come long before all is sent.
  const answered = once(post, 'response') as Promise<[IncomingMessage]>;
  try {
    const [response] = await Promise.race([answered, pipeline(form, post).then(() => answered)]);
    const [status, text] = [response.statusCode!, Buffer.concat(await response.toArray()).toString()];
    const reason = reasonIn(text);
    if (status >= 300)
      throw new RemoteError(status, `The upload of ${name} failed with ${status}${reason ? `: ${reason}` : ''}`);
  } catch (error) {
    throw error instanceof RemoteError ? error : new Error(`The upload of ${name} failed: ${reasonOf(error)}`);
  } finally {
    post.destroy();
  }
}
