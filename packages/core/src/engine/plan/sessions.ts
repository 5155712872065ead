import type { Clues } from '../../csv/layout.js';
import type { JsonHandler } from '../../json/events.js';
import type {
  Choice,
  CsvFile,
  JsonFile,
  Language,
  Listener,
  Request,
  RowHandler,
  Session,
  XmlFile,
} from '../../languages/language.js';
import { addNoRules, addNotChecked } from '../../languages/no-rules.js';
import type { ValidateOptions } from '../../options.js';
import { reasonOf } from '../../report/faults.js';
import { EVERY_FILE } from '../../report/findings.js';
import { ENGINE_RULE, type Format, titleOf } from '../../report/report.js';
import type { Run, RunState } from '../../report/run.js';
import { type Bulk, Shelf } from '../../store/shelf.js';
import type { XmlHandler } from '../../xml/events.js';
import type { Resources } from '../resources.js';
import type { Plan } from './plan.js';

export interface Started {
  language: Language;
  chosen: readonly Choice[];
  session: Session;
}

export interface Listening<Handler> {
  language: Language;
  listener: Listener<Handler>;
}

/** As objects, the facts of XML take up to a quarter of its size. */
const XML_PER_FACT_BYTE = 4;
/** The merge needs about so many files at once, so packing them saves nothing unless they are huge. */
const [FEW_FILES, HUGE] = [8, 16];

/** The languages at work in one check. */
export class Sessions {
  readonly all: Started[] = [];
  readonly request: Request;
  /** Is called when the languages are ready for an XML file. By then what they need is in the caches. */
  onXmlReady: (() => void) | undefined;
  /** Whether all that is kept goes to a merge elsewhere. */
  isShare = false;
  private readonly shelf: Shelf;
  private bytesRead = 0;
  private filesRead = 0;

  constructor(
    readonly run: Run<ValidateOptions>,
    private readonly plan: Plan,
    tools: Resources,
  ) {
    this.request = plan;
    this.shelf = new Shelf(run.limits.factBytes);
    for (const language of tools.sessionLanguages) {
      const chosen = plan.choices.filter(({ document }) => document.language.name === language.name);
      this.all.push({
        language,
        chosen,
        session: language.start({ run, tools, request: plan, chosen, shelf: this.shelf }),
      });
    }
  }

  async listenToXml(file: XmlFile): Promise<Listening<XmlHandler>[]> {
    const fitting = this.all.filter(({ language }) => language.formats.includes(file.format));
    // One language's code loads while another's schema is being read.
    const listeners = await Promise.all(fitting.map(({ session }) => session.xml?.(file)));
    this.onXmlReady?.();
    return listeners.flatMap((listener, i) => (listener ? { language: fitting[i]!.language, listener } : []));
  }

  listenToJson(file: JsonFile): Listening<JsonHandler>[] {
    return this.listen(file.format, (session) => session.json?.(file));
  }

  listenToCsv(file: CsvFile): Listening<RowHandler>[] {
    return this.listen(file.format, (session) => session.csv?.(file));
  }

  /** What is known of a table before it is read. */
  get tableClues(): Clues {
    return {
      names: [...new Set(this.all.flatMap(({ session }) => session.columns?.() ?? []))],
      separator: this.plan.separator,
    };
  }

  private listen<H>(format: Format, ask: (session: Session) => Listener<H> | undefined): Listening<H>[] {
    const found: Listening<H>[] = [];
    for (const { language, session } of this.all) {
      const listener = language.formats.includes(format) ? ask(session) : undefined;
      if (listener) found.push({ language, listener });
    }
    return found;
  }

  /** Hands a file that is neither XML nor JSON to the language that reads it. */
  async readText({ name, format }: Pick<XmlFile, 'name' | 'format'>, text: string): Promise<void> {
    let isAccounted = false;
    for (const { language, session } of this.all)
      if (language.formats.includes(format) && (await session.text?.(name, text))) isAccounted = true;
    // With nothing named, a script's own rules are all that the caller can have meant.
    if (!isAccounted && (this.hasNamedChecks || this.run.options.strict)) this.notRead(name, format);
  }

  /** Whether the caller or the engine has named any check. */
  get hasNamedChecks(): boolean {
    const { defaults } = this.request;
    if (defaults === 'named' || defaults === 'standing') return true;
    return this.all.some(({ chosen, session }) => chosen.length > 0 || session.asked?.length);
  }

  /** How many of a file's listeners hold it against something that is not turned off. */
  countChecking(listeners: readonly Listening<unknown>[]): number {
    const { adjustments } = this.run.findings;
    const isOn = (rule: string): boolean => !adjustments?.isOff(rule);
    return listeners.filter(({ language, listener }) =>
      listener.schema ? isOn(language.name) : listener.rules.some(isOn),
    ).length;
  }

  /** Reports a file that no check has read. If a check is lacking, the report says that already. */
  notRead(name: string, format: Format, otherWay?: string): void {
    if (this.request.lacking) return;
    const { findings } = this.run;
    if (this.hasNamedChecks) addNotChecked(findings, name, `None of the named checks has read this ${titleOf(format)}`);
    else if (format === 'cxio')
      addNotChecked(findings, name, 'No check was named for this CXIO', 'Name the rules with -r or ?rules=.');
    else addNoRules(findings, name, undefined, otherWay);
  }

  /** Ends a file that was read whole. Give the `bytes` of one of several, whose facts must wait for the others. */
  end(listeners: Listening<unknown>[], bytes = 0): void {
    const { run } = this;
    this.bytesRead += bytes;
    const room = XML_PER_FACT_BYTE * run.limits.factBytes * (++this.filesRead > FEW_FILES ? 1 : HUGE);
    const mustPack = this.isShare || this.bytesRead > room;
    for (const { language, listener } of listeners) {
      const kept = listener.end?.(mustPack);
      if (kept !== undefined) run.keep(language.name, this.isShare ? kept : this.shelved(kept));
      for (const rule of listener.rules) run.state.rules.add(rule);
    }
  }

  /** Takes in another thread's or invocation's share. */
  absorb(state: RunState): void {
    for (const all of state.kept.values()) for (const kept of all) this.shelved(kept);
    this.run.absorb(state);
  }

  close(): void {
    this.shelf.close();
  }

  private shelved(kept: unknown): unknown {
    const holder = Object(kept) as { bulk?: Bulk };
    if (!(holder.bulk instanceof Uint8Array)) return kept;
    holder.bulk = this.shelf.put(holder.bulk);
    const { failure } = this.shelf;
    if (failure) {
      const reason = (failure as NodeJS.ErrnoException).code ?? reasonOf(failure);
      const message = `What the files say could not be written to a temporary file (${reason}), so they were not checked against each other`;
      const hint =
        'Make room in the temporary folder, or name another in TMPDIR. It needs about 2% of the unpacked input.';
      this.run.fail({ rule: ENGINE_RULE, code: 'no-space', message, hint, file: '' }, EVERY_FILE);
    }
    return kept;
  }
}
