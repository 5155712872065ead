import { CheckFault } from '../../report/faults.js';
import { ENGINE_RULE, SCHEMA_RULE } from '../../report/report.js';
import { baseOf, knownSchema } from '../../schemas/catalogue.js';
import {
  declaredSchema,
  deliveryVersion,
  isAuto,
  namesFor,
  nearestSchema,
  USUAL_SCHEMA,
} from '../../schemas/declared.js';
import { inTime, LateSchema } from '../../schemas/late.js';
import type { ResolvedSchema, SchemaLibrary } from '../../schemas/library.js';
import { UnclearMain } from '../../schemas/open/opened.js';
import type { SchemaRequest, Task, XmlFile } from '../language.js';

/** `lacking`: a default schema was looked for, and there is none. */
export type Chosen = ResolvedSchema | 'none' | 'lacking' | 'failed';

/** Which schema each file of one check gets. Each is loaded once, when the first file needs it. */
export class SchemaChoice {
  private readonly chosen = new Map<string, Promise<Chosen>>();
  private readonly resolved = new Map<string, Promise<ResolvedSchema>>();

  constructor(
    private readonly task: Task,
    private readonly requested: SchemaRequest | undefined,
  ) {}

  /** For schemas that no file has needed. One that does not exist may be a slip for rules that would have applied. */
  async confirm(references: readonly string[]): Promise<void> {
    const library = await this.task.tools.library();
    for (const reference of references.filter((each) => !knownSchema(baseOf(each) ?? each))) {
      await this.resolve(library, [reference], this.requested!.trusted).catch((error) => {
        if (!(error instanceof CheckFault)) throw error;
        if (!(error instanceof UnclearMain)) this.task.run.missRule(SCHEMA_RULE, error);
      });
    }
  }

  for(file: XmlFile): Promise<Chosen> {
    const { uri, local } = file.root;
    const declared = declaredSchema(deliveryVersion(file.root));
    const root = `{${uri}}${local}`;
    const later = this.laterSchema(file);
    const key = `${declared} ${root} ${later}`;
    if (!this.chosen.has(key)) this.chosen.set(key, this.choose(declared, root, file.format === 'netex', later));
    return this.chosen.get(key)!;
  }

  private laterSchema({ root }: XmlFile): string | undefined {
    const { publishedFrom } = this.requested ?? {};
    if (!publishedFrom) return undefined;
    const published = /PublicationTimestamp>\s*(\d{4}-\d\d-\d\d)/.exec(root.opening)?.[1] ?? '';
    const from = Object.keys(publishedFrom)
      .sort()
      .findLast((day) => day <= published);
    return from && String(publishedFrom[from]);
  }

  private async choose(
    declared: string | undefined,
    root: string,
    isNetex: boolean,
    later: string | undefined,
  ): Promise<Chosen> {
    const { run, tools } = this.task;
    try {
      const library = await tools.library();
      const { references = [await defaultFor(library, declared)], trusted = true } = this.requested ?? {};
      const wanted: string[] = [];
      for (const reference of later ? [later] : references) {
        if (reference === undefined || reference === 'none') return reference ?? 'lacking';
        if (!isAuto(reference)) wanted.push(reference);
        else if (isNetex)
          wanted.push(await this.automatic(library, declared ?? USUAL_SCHEMA, reference.slice('auto'.length)));
      }
      const resolved = await this.resolve(library, wanted, trusted).catch((error) => {
        if (!(error instanceof UnclearMain)) throw error;
        const message = "Of several schemas, only the one that declares a document's root was used for it";
        const hint = 'If another describes a payload inside the document, name each of the files with -s.';
        run.note({ rule: ENGINE_RULE, code: 'schema-chosen', severity: 'info', message, hint, file: '' });
        return this.resolve(
          library,
          wanted.map((each) =>
            /#|@|\.xsd$/i.test(each.replace(/^.*[\\/]/, '')) && !/\.zip$/i.test(each) ? each : `${each}#${root}`,
          ),
          trusted,
        );
      });
      if (resolved.stale) run.noteStale(resolved.name, resolved.stale);
      return resolved;
    } catch (error) {
      if (!(error instanceof CheckFault)) throw error;
      run.fail(error.finding(SCHEMA_RULE, { file: '' }), '');
      run.skip(SCHEMA_RULE, error.message);
      return 'failed';
    }
  }

  /** The name that a file's version asks for, or if that cannot be had the nearest that needs no download. */
  private async automatic(library: SchemaLibrary, name: string, suffix: string): Promise<string> {
    try {
      await this.resolve(library, [name + suffix], true);
      return name + suffix;
    } catch (error) {
      if (!(error instanceof CheckFault) || error instanceof LateSchema) throw error;
      const nearest = nearestSchema(name, await library.atHand());
      if (nearest === undefined) throw error;
      const message = `${name} could not be had, so ${nearest} was used in its place. ${error.message}`;
      const hint = `Errors of the schema may be due to that. To install the right one: rulegate schemas add ${name}`;
      this.task.run.note({
        rule: ENGINE_RULE,
        code: 'schema-substituted',
        severity: 'warning',
        message,
        hint,
        file: '',
      });
      return baseOf(nearest) ? nearest : nearest + suffix;
    }
  }

  private resolve(library: SchemaLibrary, references: string[], trusted: boolean): Promise<ResolvedSchema> {
    const { signal, onDownload } = this.task.run.options;
    const key = JSON.stringify(references);
    if (!this.resolved.has(key))
      this.resolved.set(key, inTime(library.resolve(references, trusted, onDownload), references, signal));
    return this.resolved.get(key)!;
  }
}

/** With no schema named, nothing is downloaded unless the owner has asked for that. */
async function defaultFor(library: SchemaLibrary, declared: string | undefined): Promise<string | undefined> {
  const atHand = declared && !library.configuredDefault ? await library.atHand() : [];
  return (
    namesFor(declared ?? '')
      .flatMap((name) => [name, `${name}-nc`])
      .find((name) => atHand.includes(name)) ?? library.defaultName()
  );
}
