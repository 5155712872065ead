import { isUtf8 } from 'node:buffer';
import { access, constants, lstat, mkdir, readFile, realpath, rename, rm, symlink } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Attribute, Attributes } from '../queues/message.js';
import { pairIn, percentDecoded } from '../workers/asked.js';
import { type FolderQueue, newMessageId, type Queued } from './folder-queue.js';
import type { LocalService } from './service.js';
import { type Settled, Settling } from './settling.js';

/** What a file cannot say of itself. A folder that is a gate's destination has one beside each message. */
export type Sidecar = Pick<Queued, 'attributes' | 'group'>;

export const sidecarOf = (path: string): string => join(dirname(path), `.${basename(path)}.attributes`);

const isAttribute = (given: Attribute): boolean =>
  typeof given === 'string' || (typeof given?.type === 'string' && typeof given.value === 'string');

/** One that cannot be understood is kept whole, as an attribute. */
async function readSidecar(path: string): Promise<Sidecar> {
  const text = await readFile(path, 'utf8').catch(() => '{}');
  try {
    const { attributes = {}, group }: Sidecar = JSON.parse(text);
    if (Object.values(attributes).every(isAttribute) && (group === undefined || typeof group === 'string'))
      return { attributes, group };
  } catch {
    // It is no JSON object.
  }
  return { attributes: { 'rulegate-unread': text } };
}

/** Folders such as `rules=orders/` are attributes. */
function attributesIn(folders: string[]): Attributes {
  const attributes = new Map<string, string>();
  for (const folder of folders) {
    const [name, value] = pairIn(folder) ?? [];
    if (name && value !== undefined)
      attributes.set(name, [attributes.get(name) ?? [], percentDecoded(value)].flat().join());
  }
  return Object.fromEntries(attributes);
}

async function move(from: string, to: string): Promise<void> {
  await access(from, constants.R_OK);
  await mkdir(dirname(to), { recursive: true });
  // A relative link would lead nowhere from its new place.
  if ((await lstat(from)).isSymbolicLink()) await symlink(await realpath(from), to).then(() => rm(from));
  else await rename(from, to);
}

/** A folder in which each plain file is a message. A file leaves it for a queue, where its tries are counted. */
export class MessageFolder {
  private readonly files: Settling;
  /** A file is moved here first, so that one which is saved again under its name is not removed with it. */
  private readonly taken: string;

  constructor(
    private readonly service: LocalService,
    private readonly folder: string,
    private readonly queue: FolderQueue,
    /** The attributes that a file has by its name. */
    private readonly byName: (name: string) => Attributes = () => ({}),
  ) {
    this.files = new Settling(service.store, `${folder}/`);
    this.taken = `.taken/${folder}/`;
  }

  async scan(): Promise<void> {
    await this.files.scan((file) => this.take(file));
    // These were left by a kill or a failure. They come last, so that one which keeps failing stops no others.
    for (const key of await this.service.store.list(this.taken)) await this.enqueue(key);
  }

  private async take({ key, size, changed }: Settled): Promise<void> {
    const { locate, maxBodyBytes, telemetry } = this.service;
    if (changed === 0n) return telemetry.error('a message is left, since its name is not UTF-8', { key });
    if (size > maxBodyBytes)
      return telemetry.error('a message is left, since it is past RULEGATE_MAX_BODY_BYTES', { key, size });
    const target = `${this.taken}${newMessageId()}${key.slice(this.folder.length)}`;
    try {
      await move(locate(key), locate(target));
    } catch (error) {
      return telemetry.error('a message is left, since it cannot be read or moved', { key, error });
    }
    await this.enqueue(target);
  }

  private async enqueue(key: string): Promise<void> {
    const { locate } = this.service;
    const [id = '', ...path] = key.slice(this.taken.length).split('/');
    const bytes = await readFile(locate(key));
    const body = isUtf8(bytes)
      ? { body: bytes.toString() }
      : { body: bytes.toString('base64'), isBinary: true as const };
    const sidecar = sidecarOf(locate(join(this.folder, ...path)));
    const { attributes: given, group } = await readSidecar(sidecar);
    const attributes = { ...this.byName(path.at(-1)!), ...attributesIn(path.slice(0, -1)), ...given };
    await this.queue.write(id, { ...body, attributes, group, isDocument: true, tries: 0, notBefore: 0 });
    await rm(sidecar, { force: true });
    await rm(locate(join(this.taken, id)), { recursive: true });
  }
}
