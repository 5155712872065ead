import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { sep } from 'node:path';
import type { Limits } from '../limits.js';
import { InputFault } from '../report/faults.js';
import { byText } from '../report/order.js';
import { Allowance, clutter, entryName, type Found, foreignZip, type Unit } from './documents.js';
import { decodeEightBit } from './encoding.js';
import { sniffContainer } from './sniff.js';
import { bytesSource, collect, fileSource, type Input, type Source } from './source.js';
import type { Spooled } from './spool.js';

export const DEFAULT_NAME = 'input';

/** The inputs of one check, split into units with distinct names. */
export class Inventory {
  readonly units: Unit[] = [];
  /** What was passed over or could not be opened. */
  readonly left: Exclude<Found, { kind: 'document' }>[] = [];
  private readonly names = new Set<string>();
  private readonly spooled: Spooled[] = [];

  constructor(private readonly limits: Limits) {}

  /** `signal` stops the wait for content that is a stream. */
  async add(input: Input, signal?: AbortSignal): Promise<void> {
    if (typeof input === 'string' || input instanceof Uint8Array) return this.add({ content: input });
    const name = input.name ?? ('path' in input ? input.path! : DEFAULT_NAME);
    const first = this.units.length;
    await this.attempt(name, async () => {
      if ('read' in input) await this.addSource(input, true);
      else if ('content' in input) await this.addContent(name, input.content, signal);
      else {
        const found = await stat(input.path);
        if (found.isDirectory()) await this.addFolder(input.path, '', new Set());
        else if (found.isFile()) await this.addSource(await fileSource(input.path, name), true);
        else await this.addContent(name, createReadStream(input.path));
      }
    });
    for (const unit of this.units.slice(first)) unit.name = this.distinct(unit, name);
  }

  async discard(): Promise<void> {
    await Promise.all(this.spooled.map((each) => each.discard()));
  }

  private async addContent(
    name: string,
    content: string | Uint8Array | AsyncIterable<Uint8Array>,
    signal?: AbortSignal,
  ): Promise<void> {
    // The mark tells the XML reader that a string is UTF-8 by now, whatever its declaration says.
    if (typeof content === 'string') {
      const marked = /^<\?xml[^>]*encoding\s*=\s*["'](?!utf-8)/i.test(content) ? `\uFEFF${content}` : content;
      return this.addSource(bytesSource(name, Buffer.from(marked)), true);
    }
    if (content instanceof Uint8Array) return this.addSource(bytesSource(name, content), true);
    const source = await (await import('./spool.js')).spool(name, content, signal);
    this.spooled.push(source);
    await this.addSource(source, true);
  }

  private async addSource(source: Source, named: boolean): Promise<void> {
    if (source.size < 4 || sniffContainer(await collect(source.read(0, 4))) !== 'zip') {
      this.units.push({ name: source.name, named, source });
      return;
    }
    const entries = await (await import('./archives/zip.js')).listZip(source, this.limits.archiveEntries);
    const kind = await (await import('./archives/office.js')).kindOfZip(source, entries);
    if (kind) return void this.left.push(foreignZip(source.name, named, kind));
    new Allowance(source.size, this.limits).takeZip(entries);
    for (const entry of entries) {
      const name = named ? entryName(entry.name) : `${source.name}/${entryName(entry.name)}`;
      const reason = clutter(entryName(entry.name));
      if (reason) this.left.push({ kind: 'skipped', name, reason });
      else this.units.push({ name, named: false, source, entry });
    }
  }

  private async addFolder(folder: string | Buffer, prefix: string, visited: Set<string>): Promise<void> {
    const real = await realpath(folder, 'latin1');
    if (visited.has(real)) return;
    visited.add(real);
    // A zip from Windows leaves names that are not UTF-8, and only their bytes open those files.
    const children = (await readdir(folder, 'buffer')).map((bytes) => ({ bytes, child: decodeEightBit(bytes).text }));
    for (const { bytes, child } of children.sort((a, b) => byText(a.child, b.child))) {
      const whole = Buffer.concat([Buffer.from(folder), Buffer.from(sep), bytes]);
      const path = isUtf8(whole) ? whole.toString() : whole;
      const name = prefix + child.normalize();
      const reason = clutter(child);
      if (this.units.length >= this.limits.archiveEntries) {
        throw InputFault.limit('The number of files', this.limits, 'archiveEntries');
      }
      if (reason) this.left.push({ kind: 'skipped', name, reason });
      else {
        await this.attempt(name, async () => {
          const found = await stat(path);
          if (found.isDirectory()) await this.addFolder(path, `${name}/`, visited);
          else if (found.isFile()) await this.addSource(await fileSource(path, name), false);
          else this.left.push({ kind: 'skipped', name, reason: 'not a file' });
        });
      }
    }
  }

  private async attempt(name: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.left.push({ kind: 'unreadable', name, format: error instanceof InputFault ? 'archive' : 'unknown', error });
    }
  }

  /** Two inputs can hold files of one name. The later one is then named with its input. */
  private distinct({ name, named }: Unit, input: string): string {
    const base = this.names.has(name) && !named ? `${input.replace(/[\\/]$/, '')}/${name}` : name;
    let distinct = base;
    for (let n = 2; this.names.has(distinct); n++) distinct = `${base} (${n})`;
    this.names.add(distinct);
    return distinct;
  }
}
