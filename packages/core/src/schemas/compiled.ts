import { asBuffer } from '../input/source.js';
import type { Limits } from '../limits.js';
import { CheckFault } from '../report/faults.js';
import { Recent, shared } from '../store/recent.js';
import type { Store } from '../store/store.js';
import { Schema } from '../xsd/schema.js';
import { SCHEMA_FORMAT } from '../xsd/schema-data.js';
import { decodeSchema, encodeSchema } from '../xsd/schema-file.js';
import { isPinned } from './catalogue.js';
import type { Opened } from './open/opened.js';

export interface Compiled {
  hash: string;
  schema: Schema;
}

/** Compiled schemas, by the hash of their sources: in memory, and in the store. A store that fails only costs time. */
export class CompiledSchemas {
  private readonly memory = new Recent<Compiled>(12);
  private readonly loading = new Map<string, Promise<Compiled | undefined>>();

  constructor(
    private readonly store: Store,
    private readonly limits: Limits,
  ) {}

  async get(hash: string): Promise<Compiled | undefined> {
    return (
      this.memory.get(hash) ??
      shared(this.loading, hash, async () => {
        try {
          const stored = await this.store.get(this.keyOf(hash));
          return stored && this.remember(hash, await Schema.from(decodeSchema(asBuffer(stored.body))));
        } catch {
          return undefined;
        }
      })
    );
  }

  /**
   * A schema is refused for a slip, unless it is a published one, or was accepted when it was installed.
   * @throws CheckFault, also if the sources do not have the hash that is pinned for them.
   */
  async build(
    opened: Opened | { roots: string[]; files: Opened['files'] },
    origin?: { hash: string } | 'as installed',
  ): Promise<Compiled> {
    const { hashAsLaidOut, loadSources } = await import('../xsd/sources/load.js');
    const sources = await loadSources('root' in opened ? opened.root : opened.roots, opened.files, this.limits);
    // A published schema is known by its hash, and is as its makers meant it.
    if (isPinned(sources.hash)) sources.replaced.clear();
    const hash = hashAsLaidOut(sources);
    if (typeof origin === 'object' && hash !== origin.hash) {
      const hint = 'If you have changed them on purpose, install them under a name of your own.';
      const message = `The files at ${opened.files.label(sources.roots[0]!)} are not the published ones: their hash differs`;
      throw new CheckFault('bad-schema', message, { hint });
    }
    const known = await this.get(hash);
    if (known) return known;
    const { compileSchema } = await import('../xsd/compile/compiler.js');
    const { data, slips } = isPinned(hash)
      ? { data: await compileSchema(sources), slips: [] }
      : await (await import('../xsd/audit/audit.js')).auditSchema(sources, false);
    if (!data && origin === 'as installed') return { hash, schema: await Schema.from(await compileSchema(sources)) };
    if (!data) {
      const { severity: _, message, ...details } = slips[0]!;
      const more = slips.filter(({ severity }) => severity === 'error').length - 1;
      throw new CheckFault(
        'bad-schema',
        more > 0 ? `${message}. \`rulegate lint\` shows ${more} more` : message,
        details,
      );
    }
    const bytes = encodeSchema(data);
    await this.store.put(this.keyOf(hash), bytes).catch(() => undefined);
    // Reading it back makes a fresh schema the same as a cached one, and lets the sources go.
    return this.remember(hash, await Schema.from(decodeSchema(asBuffer(bytes))));
  }

  /** A schema of the user's is cached only once it has been searched for slips. */
  keyOf(hash: string): string {
    return `cache/schemas/${hash}${isPinned(hash) ? '' : '.audited'}.v${SCHEMA_FORMAT}`;
  }

  /**
   * Keeps a schema under the hash that it was installed with, which an earlier release may have worked out otherwise. It
   * is kept apart, so that files with a slip are still refused when they come by a path or a URL.
   */
  keepAsInstalled(hash: string, compiled: Compiled): Compiled {
    if (!this.memory.get(hash)) this.memory.set(`${hash} as installed`, compiled);
    return compiled;
  }

  private remember(hash: string, schema: Schema): Compiled {
    this.memory.set(hash, { hash, schema });
    return { hash, schema };
  }
}
