import { randomUUID } from 'node:crypto';
import { existing, settingsIn, versionHeader } from './bucket.js';
import { md5, Refusal, textsOf, xml } from './wire.js';

const MIN_PART_BYTES = 5 * 1024 * 1024;

/** One that was completed or aborted is as unknown as any other. */
function uploadOf({ bucket, key, query }) {
  const upload = bucket.uploads.get(query.get('uploadId'));
  if (upload?.key !== key) throw new Refusal('NoSuchUpload', 'There is no such upload', 404);
  return upload;
}

export function createUpload({ bucket, key, headers }) {
  if (Buffer.byteLength(key) > 1024) throw new Refusal('KeyTooLongError');
  const UploadId = randomUUID();
  bucket.uploads.set(UploadId, { key, parts: new Map(), settings: { ...settingsIn(headers), begun: bucket.tick() } });
  return xml({ InitiateMultipartUploadResult: { UploadId } });
}

function addPart(request, body) {
  const number = Number(request.query.get('partNumber'));
  if (!(number >= 1 && number <= 10_000)) throw new Refusal('InvalidArgument', 'A part has a number from 1 to 10000');
  const etag = `"${md5(body)}"`;
  uploadOf(request).parts.set(number, { body, etag });
  return etag;
}

export const uploadPart = (request) => ({ status: 200, headers: { etag: addPart(request, request.body) } });

/** S3 decodes the header as a form would be, so a bare `+` is a space. */
export function copySourceIn(headers) {
  const [, name, path, versionId] = /^\/?([^/]+)\/([^?]*)(?:\?versionId=(.+))?$/.exec(headers['x-amz-copy-source']);
  return { name, key: decodeURIComponent(path.replaceAll('+', ' ')), versionId };
}

export function copyPart(request) {
  const { headers, bucketNamed } = request;
  const { name, key, versionId } = copySourceIn(headers);
  const source = existing(bucketNamed(name), key, versionId, headers['x-amz-copy-source-if-match']);
  const { body } = source;
  // S3 keeps no such thing. By it a test tells copies apart that have the same bytes.
  uploadOf(request).settings.original = source.original ?? source;
  const [range, first = 0, last = body.length - 1] =
    /^bytes=(\d+)-(\d+)$/.exec(headers['x-amz-copy-source-range']) ?? [];
  if (range && (body.length <= MIN_PART_BYTES || last >= body.length))
    throw new Refusal('InvalidRequest', 'This source cannot be copied by that range');
  return xml({ CopyPartResult: { ETag: addPart(request, body.subarray(+first, +last + 1)) } });
}

export function completeUpload(request) {
  const { bucket, key, query, body } = request;
  const { parts, settings } = uploadOf(request);
  const [numbers, etags] = [textsOf('PartNumber', body).map(Number), textsOf('ETag', body)];
  if (numbers.length === 0) throw new Refusal('MalformedXML', 'An upload needs a part');
  const bodies = numbers.map((number, index) => {
    const part = parts.get(number);
    if (!part || part.etag !== etags[index]) throw new Refusal('InvalidPart');
    if (number <= numbers[index - 1]) throw new Refusal('InvalidPartOrder');
    if (index < numbers.length - 1 && part.body.length < MIN_PART_BYTES) throw new Refusal('EntityTooSmall');
    return part.body;
  });
  bucket.uploads.delete(query.get('uploadId'));
  const object = bucket.put(key, Buffer.concat(bodies), { ...settings, etag: `${md5(etags.join())}-${etags.length}` });
  const answer = xml({ CompleteMultipartUploadResult: { ETag: object.etag } });
  return { ...answer, headers: { ...answer.headers, ...versionHeader(object) } };
}

export function abortUpload(request) {
  uploadOf(request);
  request.bucket.uploads.delete(request.query.get('uploadId'));
  return { status: 204 };
}
