import { md5, Refusal, xml } from './wire.js';

export class Bucket {
  /** A deleted key stays, with no object, so that it has one place among the sorted keys. */
  #objects = new Map();
  #sorted = [];
  #unsorted = [];

  get(key) {
    return this.#objects.get(key);
  }

  put(key, body, type = 'application/octet-stream') {
    if (!this.#objects.has(key)) this.#unsorted.push(key);
    const object = { body, type, etag: `"${md5(body)}"`, modified: Date.now() };
    this.#objects.set(key, object);
    return object;
  }

  delete(key) {
    if (this.#objects.has(key)) this.#objects.set(key, undefined);
  }

  /** In the order of UTF-16, which is S3's up to U+D7FF. */
  keys(prefix = '', after = '', most = Number.POSITIVE_INFINITY) {
    const added = this.#unsorted.splice(0);
    if (added.length > 100) this.#sorted = this.#sorted.concat(added).sort();
    else for (const key of added) this.#sorted.splice(this.#placeOf(key), 0, key);
    const found = [];
    let at = Math.max(this.#placeOf(prefix), this.#placeOf(`${after}\0`));
    for (; found.length < most && this.#sorted[at]?.startsWith(prefix); at++)
      if (this.get(this.#sorted[at])) found.push(this.#sorted[at]);
    return found;
  }

  #placeOf(key) {
    let [low, high] = [0, this.#sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#sorted[middle] < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function existing(bucket, key, headers) {
  const object = bucket.get(key);
  if (!object) throw new Refusal('NoSuchKey', 'There is no such key', 404);
  if (headers['if-match'] && headers['if-match'] !== object.etag) throw new Refusal('PreconditionFailed', key, 412);
  return object;
}

function read({ bucket, key, headers }) {
  const { body, type, etag, modified } = existing(bucket, key, headers);
  const [, first = 0, last] = /^bytes=(\d+)-(\d*)$/.exec(headers.range) ?? [];
  return {
    status: headers.range ? 206 : 200,
    headers: { etag, 'content-type': type, 'last-modified': new Date(modified).toUTCString() },
    body: body.subarray(+first, last ? +last + 1 : undefined),
  };
}

function write({ bucket, key, headers, body }) {
  if (Buffer.byteLength(key) > 1024) throw new Refusal('KeyTooLongError');
  if (headers['if-match']) existing(bucket, key, headers);
  if (headers['if-none-match'] && bucket.get(key)) throw new Refusal('PreconditionFailed', key, 412);
  return { status: 200, headers: { etag: bucket.put(key, body, headers['content-type']).etag } };
}

function remove({ bucket, key }) {
  bucket.delete(key);
  return { status: 204 };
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

/** Each operation, by the name that the SDK gives it, with the right that it needs. */
const OPERATIONS = {
  GetObject: ['s3:GetObject', read],
  HeadObject: ['s3:GetObject', read],
  PutObject: ['s3:PutObject', write],
  DeleteObject: ['s3:DeleteObject', remove],
  ListObjectsV2: ['s3:ListBucket', list],
};

export function s3({ buckets }, { method, url, headers, body }) {
  const [, name, path, search] = /^\/([^/?]*)\/?([^?]*)\??(.*)$/.exec(url);
  const [key, query] = [decodeURIComponent(path), new URLSearchParams(search)];
  const operation = query.get('x-id') ?? (query.has('list-type') ? 'ListObjectsV2' : { HEAD: 'HeadObject' }[method]);
  if (!OPERATIONS[operation] || query.has('delimiter')) throw new Error(`The stand-in has no ${method} ${url}`);
  const [action, perform] = OPERATIONS[operation];
  return {
    call: { operation, action, resource: `arn:aws:s3:::${name}${key && `/${key}`}` },
    perform() {
      if (!buckets.has(name)) throw new Refusal('NoSuchBucket', name, 404);
      return perform({ bucket: buckets.get(name), key, query, headers, body });
    },
    refuse: ({ code, message, status }) => xml({ Error: { Code: code, Message: message } }, status),
    throttle: () => new Refusal('SlowDown', 'Reduce the rate of requests', 503),
  };
}
