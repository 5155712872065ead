import { posix } from 'node:path';
import type { Limits } from '../limits.js';
import { CheckFault } from '../report/faults.js';
import { Recent, STORED_RULES_LIFETIME_MS } from '../store/recent.js';
import type { Store } from '../store/store.js';
import { didYouMean, shorten } from '../text/wording.js';
import { NETEX_NAMESPACE } from '../xml/names.js';
import type { Schema } from '../xsd/schema.js';
import type { Download } from './by-name.js';
import { baseOf, KNOWN_SCHEMAS, type KnownSchema, knownSchema, twinFiles } from './catalogue.js';
import type { Compiled, CompiledSchemas } from './compiled.js';
import { type InstalledSchema, InstalledSchemas, isSchemaName } from './installed.js';
import type { Opened } from './open/opened.js';

export type OnDownload = ((download: Download) => void) | undefined;

const twins = new WeakMap<Schema, Schema>();

/** The twins that were released as `-NoConstraint.xsd` keep the few constraints that are not on the root. */
export function twinOf({ hash, schema }: Compiled, name: string): Compiled {
  if (!twins.has(schema)) twins.set(schema, schema.withoutConstraints(twinFiles(name) && 'PublicationDelivery'));
  return { hash, schema: twins.get(schema)! };
}

/** The schemas that have names: those that are installed, and those that can be downloaded. Its methods throw `CheckFault`. */
export class NamedSchemas {
  readonly installed: InstalledSchemas;
  private lookups = new Recent<{ value: unknown; expires: number }>(100);

  constructor(
    private readonly stores: Store[],
    private readonly compiled: CompiledSchemas,
    private readonly limits: Limits,
  ) {
    this.installed = new InstalledSchemas(stores);
  }

  /** The installed NeTEx schemas. The one that was added last comes first. */
  async installedNetex(): Promise<string[]> {
    return (await this.briefly('', () => this.installed.all()))
      .filter(({ isNetex }) => isNetex)
      .map(({ name }) => name);
  }

  /** Those, and the known ones that an earlier check has downloaded. None needs the network. */
  async atHand(): Promise<string[]> {
    const cached = await this.stores[0]!.list('cache/schemas/').catch((): string[] => []);
    const downloaded = KNOWN_SCHEMAS.filter(({ hash }) => cached.includes(this.compiled.keyOf(hash)));
    return [...new Set([...(await this.installedNetex()), ...downloaded.map(({ name }) => name)])];
  }

  /** Gives a schema that needs no download. */
  async get(name: string): Promise<Compiled | undefined> {
    const pinned = knownSchema(name) ?? twinFiles(name);
    const cached = pinned && (await this.compiled.get(pinned.hash));
    if (cached) return cached;
    const installed = await this.briefly(name, () => this.installed.get(name));
    const base = baseOf(name);
    if (!installed) {
      const whole = base && (await this.get(base));
      return whole ? twinOf(whole, name) : undefined;
    }
    const found =
      (await this.compiled.get(installed.hash)) ??
      (await this.compiled.get(`${installed.hash} as installed`)) ??
      this.compiled.keepAsInstalled(
        installed.hash,
        await this.compiled.build(await this.sourcesOf(installed), 'as installed'),
      );
    return base && knownSchema(base)?.hash === installed.hash ? twinOf(found, name) : found;
  }

  async download(name: string, onDownload: OnDownload): Promise<Compiled> {
    return this.downloading(name, onDownload, async (opened, known) => {
      const compiled = await this.compiled.build(opened, known);
      return known.name === name.toLowerCase() ? compiled : twinOf(compiled, name);
    });
  }

  /** The files of a named schema, for joining it to others. */
  async open(name: string, onDownload: OnDownload): Promise<Opened> {
    const installed = (await this.installed.get(name)) ?? (await this.installed.get(baseOf(name) ?? ''));
    if (installed) return this.sourcesOf(installed);
    const { openBundle, recording } = await import('./bundle.js');
    return this.downloading(name, onDownload, async (opened, known) => {
      const watched = recording(opened);
      await this.compiled.build(watched, known);
      return openBundle(watched.pack());
    });
  }

  /** Installs a schema under a name. A known name needs no `open`, and is held to its hash. */
  async add(
    name: string,
    open: ((main: string | undefined) => Promise<Opened>) | undefined,
    onDownload: OnDownload,
  ): Promise<void> {
    if (!isSchemaName(name))
      throw new CheckFault(
        'bad-schema',
        'The name of a schema has only letters, digits and the signs _ - . @, and is not none or auto',
      );
    const install = async (given: Opened, known: KnownSchema | undefined): Promise<void> => {
      const opened = (await import('./bundle.js')).recording(given);
      const { hash, schema } = await this.compiled.build(opened, known);
      const isNetex = schema.globalElement(schema.nameOf(NETEX_NAMESPACE, 'PublicationDelivery')) !== undefined;
      await this.installed.put(
        { name: name.toLowerCase(), hash, isNetex, addedAt: new Date().toISOString() },
        opened.pack(),
      );
    };
    const known = twinFiles(name) ?? knownSchema(baseOf(name) ?? name);
    if (open) await install(await open(known && posix.basename(known.main)), known);
    else if (known) await this.downloading(name, onDownload, install);
    else throw await this.notFound(name, 'To install a schema of your own, say where it is.');
    this.lookups = new Recent(100);
  }

  async remove(name: string): Promise<boolean> {
    const existed = await this.installed.remove(name);
    this.lookups = new Recent(100);
    return existed;
  }

  private async downloading<T>(
    name: string,
    onDownload: OnDownload,
    use: (opened: Opened, known: KnownSchema) => Promise<T>,
  ): Promise<T> {
    const [known, twin] = [knownSchema(baseOf(name) ?? name), twinFiles(name)];
    if (!known) throw await this.notFound(name, '`rulegate schemas list` and GET /api/schemas show the names.');
    const { SchemaDownload } = await import('./download.js');
    const attempt = (each: KnownSchema): Promise<T> =>
      new SchemaDownload(each, this.stores[0]!, this.limits, onDownload).lend((opened) => use(opened, each));
    return twin ? attempt(known).catch(() => attempt(twin)) : attempt(known);
  }

  private async sourcesOf(installed: InstalledSchema): Promise<Opened> {
    const sources = await this.installed.sources(installed);
    if (sources) return (await import('./bundle.js')).openBundle(sources);
    throw new CheckFault('schema-not-found', `The files of ${installed.name} are gone`, { hint: 'Install it again.' });
  }

  private async notFound(name: string, advice: string): Promise<CheckFault> {
    const names = ['auto', ...[...KNOWN_SCHEMAS, ...(await this.installed.all())].map((each) => each.name)];
    const hint = [didYouMean(name, names).hint, advice].filter(Boolean).join(' ');
    return new CheckFault('schema-not-found', `There is no schema named ${shorten(name, 200)}`, { hint });
  }

  private async briefly<T>(key: string, look: () => Promise<T>): Promise<T> {
    const { lookups } = this;
    const known = lookups.get(key);
    if (known && known.expires > Date.now()) return known.value as T;
    const expires = Date.now() + STORED_RULES_LIFETIME_MS;
    const value = await look();
    if (value) lookups.set(key, { value, expires });
    return value;
  }
}
