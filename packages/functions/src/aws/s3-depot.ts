import {
  AbortMultipartUploadCommand,
  CompleteMultipartUploadCommand,
  CreateMultipartUploadCommand,
  GetObjectCommand,
  GetObjectTaggingCommand,
  HeadObjectCommand,
  type HeadObjectCommandOutput,
  PutObjectTaggingCommand,
  UploadPartCommand,
  UploadPartCopyCommand,
} from '@aws-sdk/client-s3';
import type { Address, Content, Depot } from '../gates/files/depot.js';
import { s3 } from './s3-client.js';
import { statusOf } from './s3-store.js';
import { setting, TICKET_METADATA } from './service.js';

// A draft is a multipart upload, whatever its size, since only that can be called off.

const TAG = 'rulegate';
const MAX_TAGS = 10;
const MAX_PARTS = 10_000;
const COPIED_PART_BYTES = 256 * 1024 * 1024;
const COPIES_AT_ONCE = 8;
const SENT_PART_BYTES = 8 * 1024 * 1024;
const LINK_SECONDS = 300;

interface Draft {
  Bucket: string;
  Key: string;
  UploadId: string;
}

const objectAt = ({ bucket, key }: Address): Omit<Draft, 'UploadId'> => ({
  Bucket: bucket ?? setting('RULEGATE_DATA_BUCKET'),
  Key: key,
});

const versionAt = (address: Address): Omit<Draft, 'UploadId'> & { VersionId: string | undefined } => ({
  ...objectAt(address),
  VersionId: address.versionId,
});

/** An upload may be gone, or encrypted with a key of its sender's. Either has been reported by then. */
function ifUnreadable(error: unknown): undefined {
  if ([403, 404, 405].includes(statusOf(error) ?? 0)) return undefined;
  throw error;
}

function ifGone(error: unknown): undefined {
  if (statusOf(error) === 403) throw error;
  return ifUnreadable(error);
}

const head = (address: Address): Promise<HeadObjectCommandOutput> => s3.send(new HeadObjectCommand(versionAt(address)));

/** Gives the parts' ETags. */
async function copyParts(draft: Draft, { from, source: { size, version } }: Content): Promise<string[]> {
  const { Bucket, Key, VersionId } = versionAt(from);
  const path = `${Bucket}/${Key}`.split('/').map(encodeURIComponent).join('/');
  const CopySource = VersionId ? `${path}?versionId=${encodeURIComponent(VersionId)}` : path;
  const partBytes = Math.max(COPIED_PART_BYTES, Math.ceil(size / MAX_PARTS));
  const count = Math.ceil(size / partBytes);
  const copyPart = async (index: number): Promise<string> => {
    // S3 takes no range of a small object.
    const CopySourceRange =
      count > 1 ? `bytes=${index * partBytes}-${Math.min(size, (index + 1) * partBytes) - 1}` : undefined;
    const part = { ...draft, PartNumber: index + 1, CopySource, CopySourceRange, CopySourceIfMatch: version };
    return (await s3.send(new UploadPartCopyCommand(part))).CopyPartResult!.ETag!;
  };
  const etags: string[] = [];
  while (etags.length < count) {
    const length = Math.min(COPIES_AT_ONCE, count - etags.length);
    etags.push(...(await Promise.all(Array.from({ length }, (_, index) => copyPart(etags.length + index)))));
  }
  return etags;
}

async function sendParts(draft: Draft, { source, only }: Content): Promise<{ etags: string[]; bytes: number }> {
  const partBytes = Math.max(SENT_PART_BYTES, Math.ceil(source.size / (MAX_PARTS - 1)));
  const etags: string[] = [];
  let held: Uint8Array[] = [];
  let [bytes, sent] = [0, 0];
  const sendHeld = async (): Promise<void> => {
    const part = { ...draft, PartNumber: etags.length + 1, Body: Buffer.concat(held) };
    [held, sent] = [[], bytes];
    etags.push((await s3.send(new UploadPartCommand(part))).ETag!);
  };
  for await (const chunk of only?.() ?? []) {
    held.push(chunk);
    bytes += chunk.length;
    if (bytes - sent >= partBytes) await sendHeld();
  }
  if (bytes > sent || etags.length === 0) await sendHeld();
  return { etags, bytes };
}

export const s3Depot: Depot = {
  async begin(to, { from }) {
    const { ContentType, ContentEncoding, Metadata: { [TICKET_METADATA]: _, ...Metadata } = {} } = await head(from);
    const like = { ContentType, ContentEncoding, Metadata };
    return (await s3.send(new CreateMultipartUploadCommand({ ...objectAt(to), ...like }))).UploadId!;
  },

  async complete(to, UploadId, content) {
    const draft = { ...objectAt(to), UploadId };
    const { size } = content.source;
    const { etags, bytes } =
      content.only || size === 0
        ? await sendParts(draft, content)
        : { etags: await copyParts(draft, content), bytes: size };
    const Parts = etags.map((ETag, index) => ({ ETag, PartNumber: index + 1 }));
    const { VersionId } = await s3.send(new CompleteMultipartUploadCommand({ ...draft, MultipartUpload: { Parts } }));
    return { location: `s3://${draft.Bucket}/${draft.Key}`, versionId: VersionId, bytes };
  },

  async callOff(to, UploadId) {
    await s3.send(new AbortMultipartUploadCommand({ ...objectAt(to), UploadId })).catch(ifGone);
  },

  async tag(upload, outcome) {
    const object = versionAt(upload);
    const found = await s3.send(new GetObjectTaggingCommand(object)).catch(ifGone);
    if (!found) return;
    const others = (found.TagSet ?? []).filter(({ Key }) => Key !== TAG).slice(0, MAX_TAGS - 1);
    const Tagging = { TagSet: [{ Key: TAG, Value: outcome }, ...others] };
    await s3.send(new PutObjectTaggingCommand({ ...object, Tagging })).catch(ifGone);
  },

  ticketOf: async (upload) => (await head(upload).catch(ifUnreadable))?.Metadata?.[TICKET_METADATA],

  async link(key, filename) {
    const { getSignedUrl } = await import('@aws-sdk/s3-request-presigner');
    const download = new GetObjectCommand({
      ...objectAt({ key }),
      ResponseContentType: 'application/octet-stream',
      ResponseContentEncoding: 'identity',
      ResponseContentDisposition: `attachment; filename="${filename}"`,
    });
    return getSignedUrl(s3, download, { expiresIn: LINK_SECONDS });
  },
};
