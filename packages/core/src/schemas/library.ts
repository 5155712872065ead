import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Fetched } from '../fetch/fetch.js';
import { FetchError, isUrl, publicForm } from '../fetch/fetch-error.js';
import { UrlCache } from '../fetch/url-cache.js';
import type { Limits } from '../limits.js';
import { CheckFault, reasonOf } from '../report/faults.js';
import { shared } from '../store/recent.js';
import { RecordError, Records } from '../store/records.js';
import type { Store } from '../store/store.js';
import { baseOf, knownSchema } from './catalogue.js';
import { type Compiled, CompiledSchemas } from './compiled.js';
import type { SchemaInfo } from './installed.js';
import { NamedSchemas, type OnDownload, twinOf } from './named.js';
import { type Opened, UnclearMain } from './open/opened.js';
import { Origins, splitFragment } from './origins.js';
import { isUnchanged, type Stamp } from './stamps.js';

export interface ResolvedSchema extends Compiled {
  /** As the report shows it. */
  name: string;
  /** Why a cached copy had to stand in for its URL. */
  stale?: string;
}

/** A schema that was picked by a document's root is shown as it was named. */
const shown = (reference: string): string =>
  (isUrl(reference) ? publicForm(reference) : reference).replace(/#\{.*/s, '');

/** Finds a schema by name, path or URL, and compiles it only if no cache has it. Its methods throw `CheckFault`. */
export class SchemaLibrary {
  private readonly compiled: CompiledSchemas;
  private readonly named: NamedSchemas;
  private readonly origins: Origins;
  private readonly manifests: Records<{ source: string; hash: string; stamps: Stamp[] }>;
  private readonly urls: UrlCache<string>;
  private readonly running = new Map<string, Promise<ResolvedSchema>>();

  constructor(
    stores: Store[],
    private readonly limits: Limits,
    allowHosts: readonly string[],
    /** The owner's choice for NeTEx that comes with no schema named. */
    readonly configuredDefault: string | undefined,
  ) {
    const store = stores[0]!;
    this.compiled = new CompiledSchemas(store, limits);
    this.named = new NamedSchemas(stores, this.compiled, limits);
    this.origins = new Origins(limits, allowHosts);
    this.manifests = new Records(store);
    const digest = async (fetched: Fetched, trusted: boolean, address: string): Promise<string> =>
      (await this.compiled.build(await this.origins.openFetched(fetched, trusted, address))).hash;
    const revive = async (hash: string): Promise<string> =>
      (await this.compiled.get(hash)) ? hash : Promise.reject(new Error('not cached'));
    this.urls = new UrlCache(store, { folder: 'cache/schema-urls', digest, revive }, this.origins.fetchOptions(false));
  }

  /** The owner's choice, or else the NeTEx schema that was installed last. */
  async defaultName(): Promise<string | undefined> {
    return this.configuredDefault || (await this.explained('', () => this.named.installedNetex()))[0];
  }

  /** The names of the NeTEx schemas that need no download. */
  atHand(): Promise<string[]> {
    return this.explained('', () => this.named.atHand());
  }

  async list(): Promise<SchemaInfo[]> {
    return this.named.installed.describe(await this.defaultName());
  }

  /** Several references are joined into one schema, in which a later definition replaces an earlier. */
  resolve(references: string | readonly string[], trusted: boolean, onDownload?: OnDownload): Promise<ResolvedSchema> {
    const all = [references].flat();
    return shared(this.running, JSON.stringify([trusted, all]), () =>
      this.concealed(all, trusted, () =>
        all.length > 1 ? this.join(all, trusted, onDownload) : this.find(all[0]!, trusted, onDownload),
      ),
    );
  }

  add(
    name: string,
    from: string | Uint8Array | undefined,
    main: string | undefined,
    onDownload?: OnDownload,
  ): Promise<void> {
    const open = from === undefined ? undefined : (usual?: string) => this.origins.open(from, main ?? usual);
    return this.explained(typeof from === 'string' ? from : name, () => this.named.add(name, open, onDownload));
  }

  remove(name: string): Promise<boolean> {
    return this.named.remove(name);
  }

  /** The files of a schema, for a closer look at them. */
  open(source: string | Uint8Array, trusted: boolean, onDownload?: OnDownload): Promise<Opened> {
    if (typeof source !== 'string') return this.origins.open(source);
    const isPlace = isUrl(source) || this.pathOf(source, trusted);
    return this.explained(source, () =>
      isPlace ? this.origins.open(source, undefined, trusted) : this.named.open(source, onDownload),
    );
  }

  private pathOf(reference: string, trusted: boolean): ReturnType<typeof splitFragment> | undefined {
    if (!trusted || knownSchema(baseOf(reference) ?? reference)) return undefined;
    const [path, wanted] = splitFragment(reference);
    if (existsSync(path)) return [path, wanted];
    if (/[\\/]/.test(path)) throw new CheckFault('schema-not-found', `There is nothing at ${path}`);
    return undefined;
  }

  private async find(reference: string, trusted: boolean, onDownload: OnDownload): Promise<ResolvedSchema> {
    if (isUrl(reference)) return this.fromUrl(reference, trusted);
    const path = this.pathOf(reference, trusted);
    if (path) return { ...(await this.fromPath(...path)), name: shown(reference) };
    const found = await this.named.get(reference);
    if (!found && trusted && /\.(xsd|zip)(#|$)/i.test(reference))
      throw new CheckFault('schema-not-found', `There is nothing at ${splitFragment(reference)[0]}`);
    return { ...(found ?? (await this.named.download(reference, onDownload))), name: reference.toLowerCase() };
  }

  private async join(references: readonly string[], trusted: boolean, onDownload: OnDownload): Promise<ResolvedSchema> {
    const all: Opened[] = [];
    for (const reference of references) all.push(await this.open(reference, trusted, onDownload));
    const compiled = await this.compiled.build((await import('./open/joined.js')).joined(all));
    const twin = references.find((each) => knownSchema(baseOf(each) ?? ''));
    return { ...(twin ? twinOf(compiled, 'netex@1.3-nc') : compiled), name: references.map(shown).join(' + ') };
  }

  private async fromPath(path: string, wanted: string | undefined): Promise<Compiled> {
    const source = `${resolve(path)}#${wanted}`;
    // Loading node:crypto would take longer than all the rest. Two paths that share this hash only take turns.
    const hash = [...source].reduce((sum, each) => (Math.imul(sum, 31) + each.codePointAt(0)!) >>> 0, 0);
    const key = `cache/schema-files/${hash}.v2.json`;
    const manifest = await this.manifests.get(key).catch(() => undefined);
    const cached =
      manifest?.source === source && isUnchanged(manifest.stamps) && (await this.compiled.get(manifest.hash));
    if (cached) return cached;
    const stamps: Stamp[] = [];
    const compiled = await this.compiled.build(
      await (await import('./open/local.js')).openLocal(path, wanted, stamps, this.limits),
    );
    await this.manifests.put(key, { source, hash: compiled.hash, stamps }).catch(() => undefined);
    return compiled;
  }

  private async fromUrl(url: string, trusted: boolean): Promise<ResolvedSchema> {
    const { value: hash, stale } = await this.urls.get(url, trusted);
    const compiled = await this.compiled.get(hash);
    if (!compiled) throw new CheckFault('schema-fetch', 'The compiled schema has left the cache', { retryable: true });
    return { ...compiled, name: shown(url), stale };
  }

  /** A fetched body may be anything that the server can reach, so none of it goes into the report of an outsider. */
  private async concealed<T>(references: readonly string[], trusted: boolean, work: () => Promise<T>): Promise<T> {
    const url = references.find(isUrl);
    try {
      return await this.explained(url ?? '', work);
    } catch (error) {
      if (trusted || !url || !(error instanceof CheckFault) || !/^(bad-schema|outside-entity)$/.test(error.code))
        throw error;
      const Fault = error instanceof UnclearMain ? UnclearMain : CheckFault;
      throw new Fault('bad-schema', `${shown(url)} does not hold a sound schema`, {
        hint: 'Name the URL with -s on the command line to see why.',
      });
    }
  }

  private async explained<T>(reference: string, work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof CheckFault) throw error;
      if (error instanceof RecordError) throw new CheckFault('bad-schema', error.message);
      if (error instanceof RangeError)
        throw new CheckFault('limit', `The schema is too intricate to compile: ${error.message}`);
      if (error instanceof FetchError) throw error.fault(reference, 'schema', this.limits);
      throw new CheckFault('schema-fetch', `Could not read the schema: ${reasonOf(error)}`, { retryable: true });
    }
  }
}
