import { randomUUID } from 'node:crypto';
import { md5, Refusal } from './wire.js';

export class Bucket {
  /** A deleted key stays, with no object, so that it has one place among the sorted keys. */
  #objects = new Map();
  #versions = new Map();
  #sorted = [];
  #unsorted = [];
  #clock = 0;
  /** The multipart uploads that are under way, by their ids. */
  uploads = new Map();
  /** Each is told of every new version, as `(key, object)`. */
  watchers = [];

  constructor({ isVersioned = false } = {}) {
    this.isVersioned = isVersioned;
  }

  get(key, versionId = undefined) {
    return versionId ? this.#versions.get(`${versionId} ${key}`) : this.#objects.get(key);
  }

  /** Orders the writes, and the beginnings of multipart uploads. */
  tick() {
    return ++this.#clock;
  }

  /** With versions, the current one is that which was begun last, though another may be completed later. */
  put(key, body, { type = 'application/octet-stream', etag = md5(body), begun = this.tick(), ...rest } = {}) {
    if (Buffer.byteLength(key) > 1024) throw new Refusal('KeyTooLongError');
    if (!this.#objects.has(key)) this.#unsorted.push(key);
    const versionId = this.isVersioned ? randomUUID() : undefined;
    const object = { ...rest, body, type, etag: `"${etag}"`, modified: Date.now(), begun, versionId };
    if (versionId) this.#versions.set(`${versionId} ${key}`, object);
    if (!(versionId && this.get(key)?.begun > begun)) this.#objects.set(key, object);
    for (const watcher of this.watchers) watcher(key, object);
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

export function existing(bucket, key, versionId = undefined, ifMatch = undefined) {
  const object = bucket.get(key, versionId);
  if (!object) throw new Refusal(versionId ? 'NoSuchVersion' : 'NoSuchKey', 'There is no such key', 404);
  if (ifMatch && ifMatch !== object.etag) throw new Refusal('PreconditionFailed', key, 412);
  return object;
}

export const versionHeader = ({ versionId }) => versionId && { 'x-amz-version-id': versionId };

/** What a new object takes from the headers of its request, or from the fields of its form. */
export const settingsIn = (headers) => ({
  type: headers['content-type'],
  metadata: Object.fromEntries(Object.entries(headers).filter(([name]) => name.startsWith('x-amz-meta-'))),
  tags: Object.fromEntries(new URLSearchParams(headers['x-amz-tagging'])),
});

/** The notification of a new version. Its key is encoded as in a form. */
export const createdEvent = (name, bucket, key, { body, etag, versionId }) =>
  JSON.stringify({
    Records: [
      {
        eventSource: 'aws:s3',
        eventName: 'ObjectCreated:Put',
        eventTime: new Date().toISOString(),
        s3: {
          bucket: { name },
          object: {
            key: new URLSearchParams({ key }).toString().slice('key='.length).replaceAll('%2F', '/'),
            size: body.length,
            eTag: JSON.parse(etag),
            versionId,
            sequencer: bucket.tick().toString(16).toUpperCase().padStart(18, '0'),
          },
        },
      },
    ],
  });
