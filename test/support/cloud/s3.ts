import { existing, settingsIn, versionHeader } from './bucket.js';
import { post } from './form-post.js';
import { abortUpload, completeUpload, copyPart, copySourceIn, createUpload, uploadPart } from './multipart.js';
import { Refusal, textsOf, xml } from './wire.js';

const named = ({ bucket, key, query, headers }) => existing(bucket, key, query.get('versionId'), headers['if-match']);

function read(request) {
  const { headers, query } = request;
  const object = named(request);
  const { body, type, etag, modified, metadata } = object;
  const [, first = 0, last] = /^bytes=(\d+)-(\d*)$/.exec(headers.range) ?? [];
  const disposition = query.get('response-content-disposition');
  return {
    status: headers.range ? 206 : 200,
    headers: {
      etag,
      'content-type': query.get('response-content-type') ?? type,
      'last-modified': new Date(modified).toUTCString(),
      ...(disposition && { 'content-disposition': disposition }),
      ...metadata,
      ...versionHeader(object),
    },
    body: body.subarray(+first, last ? +last + 1 : undefined),
  };
}

function write(request) {
  const { bucket, key, headers, body } = request;
  if (headers['if-match']) named(request);
  if (headers['if-none-match'] && bucket.get(key)) throw new Refusal('PreconditionFailed', key, 412);
  const object = bucket.put(key, body, settingsIn(headers));
  return { status: 200, headers: { etag: object.etag, ...versionHeader(object) } };
}

function remove({ bucket, key }) {
  bucket.delete(key);
  return { status: 204 };
}

function readTags(request) {
  const Tag = Object.entries(named(request).tags ?? {}).map(([Key, Value]) => ({ Key, Value }));
  return xml({ Tagging: { TagSet: { Tag } } });
}

function writeTags(request) {
  const [keys, values] = ['Key', 'Value'].map((name) => textsOf(name, request.body));
  if (keys.length > 10 || new Set(keys).size < keys.length) throw new Refusal('InvalidTag');
  named(request).tags = Object.fromEntries(keys.map((key, index) => [key, values[index]]));
  return { status: 200 };
}

function list({ bucket, query }) {
  const most = Math.min(1000, Number(query.get('max-keys') ?? 1000));
  const token = query.get('continuation-token');
  const after = token ? Buffer.from(token, 'base64url').toString() : (query.get('start-after') ?? '');
  const keys = bucket.keys(query.get('prefix') ?? '', after, most + 1);
  const Contents = keys.slice(0, most).map((Key) => {
    const { body, etag, modified } = bucket.get(Key);
    return { Key, Size: body.length, ETag: etag, LastModified: new Date(modified).toISOString() };
  });
  const IsTruncated = keys.length > most;
  const NextContinuationToken = IsTruncated ? Buffer.from(keys[most - 1]).toString('base64url') : undefined;
  return xml({ ListBucketResult: { IsTruncated, KeyCount: Contents.length, NextContinuationToken, Contents } });
}

/** Each operation, by its method and what marks it, with the right that it needs. */
const OPERATIONS = {
  GET: ['GetObject', 's3:GetObject', read],
  HEAD: ['HeadObject', 's3:GetObject', read],
  PUT: ['PutObject', 's3:PutObject', write],
  POST: ['PostObject', 's3:PutObject', post],
  DELETE: ['DeleteObject', 's3:DeleteObject', remove],
  'GET list-type': ['ListObjectsV2', 's3:ListBucket', list],
  'GET tagging': ['GetObjectTagging', 's3:GetObjectTagging', readTags],
  'PUT tagging': ['PutObjectTagging', 's3:PutObjectTagging', writeTags],
  'POST uploads': ['CreateMultipartUpload', 's3:PutObject', createUpload],
  'PUT uploadId': ['UploadPart', 's3:PutObject', uploadPart],
  'PUT uploadId copy': ['UploadPartCopy', 's3:PutObject', copyPart],
  'POST uploadId': ['CompleteMultipartUpload', 's3:PutObject', completeUpload],
  'DELETE uploadId': ['AbortMultipartUpload', 's3:AbortMultipartUpload', abortUpload],
};
const MARKS = ['list-type', 'delimiter', 'versions', 'tagging', 'uploads', 'uploadId'];

/** A call that names a version needs a right of its own. */
const rightTo = (action, { name, key, versionId }) => ({
  action: versionId ? action.replace('Object', 'ObjectVersion') : action,
  resource: `arn:aws:s3:::${name}${key && `/${key}`}`,
});

export function s3({ buckets }, { method, url, headers, body, form }) {
  const [, name, path, search] = /^\/([^/?]*)\/?([^?]*)\??(.*)$/.exec(url);
  const [key, query] = [form?.fields.key ?? decodeURIComponent(path), new URLSearchParams(search)];
  const isCopy = 'x-amz-copy-source' in headers;
  const found = OPERATIONS[[method, ...MARKS.filter((mark) => query.has(mark)), ...(isCopy ? ['copy'] : [])].join(' ')];
  if (!found) throw new Error(`The stand-in has no ${method} ${url}`);
  const [operation, action, perform] = found;
  const bucketNamed = (each) => {
    if (!buckets.has(each)) throw new Refusal('NoSuchBucket', each, 404);
    return buckets.get(each);
  };
  return {
    call: {
      operation,
      ...rightTo(action, { name, key, versionId: query.get('versionId') }),
      ...(isCopy && { source: rightTo('s3:GetObject', copySourceIn(headers)) }),
    },
    perform() {
      if (headers.authorization && (form || query.has('X-Amz-Signature')))
        throw new Refusal('InvalidArgument', 'A presigned request takes no other credentials');
      return perform({ bucket: bucketNamed(name), bucketNamed, key, query, headers, body, form });
    },
    refuse: ({ code, message, status }) => xml({ Error: { Code: code, Message: message } }, status),
    throttle: () => new Refusal('SlowDown', 'Reduce the rate of requests', 503),
  };
}
