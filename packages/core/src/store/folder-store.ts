import { createHash, randomUUID } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { fileSource, type Source } from '../input/source.js';
import { ConflictError, type PutOptions, type Store, type Stored } from './store.js';

/** A lock is held for one read and one rename, so one this old was left by a process that died. */
const STALE_LOCK_MS = 3000;

const hash = (data: Uint8Array | string): string => createHash('sha1').update(data).digest('hex');

function ifAbsent(error: unknown): undefined {
  if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
  throw error;
}

/** A store in a folder, with a key as a relative path. Several processes may share it. */
export class FolderStore implements Store {
  readonly root: string;

  constructor(root: string) {
    this.root = resolve(root);
  }

  async get(key: string): Promise<Stored | undefined> {
    const body = await readFile(this.pathOf(key)).catch(ifAbsent);
    return (
      body && {
        body,
        get etag(): string {
          return hash(body);
        },
      }
    );
  }

  /** Takes a stream too. The body is flushed to disk before it gets its name, so a crash never leaves half a value. */
  async put(key: string, body: Uint8Array | AsyncIterable<Uint8Array>, options: PutOptions = {}): Promise<void> {
    const path = this.pathOf(key);
    const draft = join(this.root, '.drafts', randomUUID());
    await Promise.all([mkdir(dirname(draft), { recursive: true }), mkdir(dirname(path), { recursive: true })]);
    try {
      const file = await open(draft, 'wx');
      try {
        await writeFile(file, body);
        await file.sync();
      } finally {
        await file.close();
      }
      await this.locked(key, async () => {
        const current = options.ifAbsent || options.ifMatch ? await this.get(key) : undefined;
        if (options.ifAbsent ? current : options.ifMatch !== current?.etag) throw new ConflictError(key);
        await rename(draft, path);
      });
    } catch (error) {
      await rm(draft, { force: true });
      throw error;
    }
  }

  async delete(key: string): Promise<void> {
    const path = this.pathOf(key);
    if (await stat(path).catch(ifAbsent)) await this.locked(key, () => rm(path, { force: true }));
  }

  async list(prefix: string): Promise<string[]> {
    const walk = async (folder: string): Promise<string[]> => {
      const entries = await readdir(join(this.root, folder), { withFileTypes: true }).catch(ifAbsent);
      const wanted = (entries ?? []).filter(
        ({ name }) => (folder + name).startsWith(prefix) && folder + name !== '.drafts',
      );
      const keys = wanted.map((entry) =>
        entry.isDirectory() ? walk(`${folder}${entry.name}/`) : [folder + entry.name],
      );
      return (await Promise.all(keys)).flat();
    };
    return (await walk(prefix.slice(0, prefix.lastIndexOf('/') + 1))).sort();
  }

  /** The first keys after `after`, in order. */
  async page(prefix: string, after: string, most: number): Promise<string[]> {
    return (await this.list(prefix)).filter((key) => key > after).slice(0, most);
  }

  open(key: string): Promise<Source | undefined> {
    return fileSource(this.pathOf(key), key).catch(ifAbsent);
  }

  private pathOf(key: string): string {
    const parts = key.split(process.platform === 'win32' ? /[\\/]/ : '/');
    if (parts.some((part) => part === '' || part === '.' || part === '..')) throw new RangeError(`Not a key: ${key}`);
    return join(this.root, ...parts);
  }

  private async locked(key: string, work: () => Promise<void>): Promise<void> {
    const lock = join(this.root, '.drafts', `${hash(key)}.lock`);
    await mkdir(dirname(lock), { recursive: true });
    for (;;) {
      try {
        await writeFile(lock, '', { flag: 'wx' });
        break;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
        const held = await stat(lock).catch(ifAbsent);
        if (held && Date.now() - held.mtimeMs > STALE_LOCK_MS) await rm(lock, { force: true });
        else await new Promise((done) => setTimeout(done, 2 + Math.random() * 8));
      }
    }
    try {
      await work();
    } finally {
      await rm(lock, { force: true });
    }
  }
}
