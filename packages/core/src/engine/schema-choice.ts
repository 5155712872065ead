import { CheckFault } from '../report/faults.js';
import type { ResolvedSchema, SchemaLibrary } from '../resolve/schemas/library.js';
import type { Run } from './run.js';

/** Which schema the XML files of one run are checked against. It is loaded when the first of them needs it. */
export class SchemaChoice {
  private loading: Promise<ResolvedSchema | undefined | 'failed'> | undefined;

  /** Whether a default schema was looked for, and there is none. */
  isLacking = false;

  private settle!: () => void;
  /** Resolves once the first XML file has its answer. */
  readonly settled = new Promise<void>((resolve) => {
    this.settle = resolve;
  });

  constructor(
    private readonly run: Run,
    private readonly library: () => Promise<SchemaLibrary>,
    /** The schema that the caller named, if any. */
    readonly named: string | undefined,
    private readonly trusted: boolean,
  ) {}

  /** A schema that the caller names applies to all XML. The default one applies only to NeTEx. */
  async for(file: string, isNetex: boolean): Promise<ResolvedSchema | undefined | 'failed'> {
    const { named: schema } = this;
    const applies = schema !== 'none' && (schema !== undefined || isNetex);
    if (applies) this.loading ??= this.load();
    const loaded = applies ? await this.loading : undefined;
    this.settle();
    if (typeof loaded === 'object') {
      this.run.state.schema = loaded.name;
      this.run.state.versions.set('xsd', loaded.hash);
    }
    if (loaded === 'failed') this.run.findings.mark(file, 'incomplete');
    return loaded;
  }

  private async load(): Promise<ResolvedSchema | undefined | 'failed'> {
    const { run, named } = this;
    try {
      const library = await this.library();
      const reference = named || (await library.defaultName());
      this.isLacking = !reference;
      if (!reference || reference === 'none') return undefined;
      const resolved = await inTime(library.resolve(reference, !named || this.trusted), run.options.signal);

      if (resolved.stale) run.noteStale(resolved.name, resolved.stale);
      return resolved;
    } catch (error) {
      if (!(error instanceof CheckFault)) throw error;
      run.fail(error.finding('xsd', { file: '' }), '');
      run.skip('xsd', error.message);
      return 'failed';
    }
  }
}

/** The loading goes on after the caller has given up, so that the next check finds the schema ready. */
function inTime<T>(loading: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const details = { hint: 'Try again in a minute.', retryable: true } as const;
    const late = (): void =>
      reject(new CheckFault('schema-fetch', 'The schema is still being downloaded and compiled', details));
    signal?.addEventListener('abort', late);
    loading.then(resolve, reject).finally(() => signal?.removeEventListener('abort', late));
  });
}
