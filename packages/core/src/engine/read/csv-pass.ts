import { Header, type Misfit } from '../../csv/header.js';
import { type Layout, layoutOf } from '../../csv/layout.js';
import { Numbers } from '../../csv/numbers.js';
import { RowReader } from '../../csv/reader.js';
import type { CsvFile, RowHandler } from '../../languages/language.js';
import { addNotChecked } from '../../languages/no-rules.js';
import { Breather } from '../../report/breather.js';
import type { Findings } from '../../report/findings.js';
import { ENGINE_RULE, type FileSummary } from '../../report/report.js';
import type { Run } from '../../report/run.js';
import { list, quote } from '../../text/wording.js';
import type { Listening, Sessions } from '../plan/sessions.js';
import type { RowTally } from '../rows/tally.js';

/** How many characters are looked at for the layout, and for each column's decimal sign. */
const SAMPLE_LENGTH = 1024 * 1024;

/** The same whatever blocks the text came in. */
function sampleOf(start: string): string {
  if (start.length < SAMPLE_LENGTH) return start;
  const cut = start.slice(0, SAMPLE_LENGTH);
  return cut.slice(0, Math.max(cut.lastIndexOf('\n'), cut.lastIndexOf('\r')) + 1 || undefined);
}

/** Reads the rows of one table for all languages. */
class CsvCheck implements CsvFile {
  readonly format = 'csv';
  readonly findings: Findings;
  readonly headerFindings: Findings;
  readonly numbers: Numbers;
  header!: Header;
  listeners = 0;
  private readonly run: Run;
  private readonly layout: Layout;
  private readonly reader: RowReader;
  private readonly breather = new Breather();
  private listening: Listening<RowHandler>[] = [];
  private hasTitle = false;
  private rows = 0;

  constructor(
    private readonly sessions: Sessions,
    readonly name: string,
    start: string,
    private readonly tally: RowTally | undefined,
  ) {
    const sample = sampleOf(start);
    this.run = sessions.run;
    this.findings = this.run.findings;
    this.headerFindings = this.findings.fresh();
    this.layout = layoutOf(sample, { ...sessions.tableClues, fallback: /\.tsv(\.\w+)?$/i.test(name) ? '\t' : ',' });
    this.numbers = new Numbers(sample, this.layout);
    this.reader = new RowReader(this.layout.separator, this.run.limits, this.layout.skip > 0 ? 2 : 1);
    this.reader.feed(start.slice(this.layout.skip), false);
  }

  async read(text: string, isLast: boolean): Promise<void> {
    this.reader.feed(text, isLast);
    while (this.run.inTime(() => this.readRows())) {
      await this.breather.breathe();
      this.run.checkTime();
    }
  }

  /** Says whether the file had anything in it. */
  finish(): boolean {
    const { sessions, run, header, layout } = this;
    if (!header) return false;
    const { names } = sessions.tableClues;
    if (this.listeners === 0) sessions.notRead(this.name, this.format);
    else if (!layout.isByNames && names.length > 0 && this.headerFindings.errors === 0 && !this.isRead()) {
      const hint = `They name ${list(names.map(quote), 'and')}. The first row must name the columns.`;
      addNotChecked(
        this.findings,
        this.name,
        'The rules name none of the columns of this table',
        hint,
        header.places[0],
      );
    }
    run.state.checked += this.rows;
    sessions.end(this.listening);
    if (this.numbers.hasLeant || !layout.isByNames || layout.padded) this.tally?.noteGuess();
    return true;
  }

  private isRead(): boolean {
    return this.listening.some(({ listener }) => listener.handler!.readsAnyColumn);
  }

  /** Says whether it has stopped to let other work have its turn. */
  private readRows(): boolean {
    const { reader, findings, tally } = this;
    while (reader.next()) {
      if (reader.flaw || !reader.isBlank) {
        const before = findings.errors;
        if (!this.header) this.readTop();
        else {
          this.readRow();
          tally?.count(reader.line, reader.nextLine, findings.errors - before);
        }
      }
      if (this.breather.isDue()) return true;
    }
    return false;
  }

  private readTop(): void {
    const { reader, sessions } = this;
    if (reader.line < this.layout.headerLine) return void this.noteTitle();
    if (reader.flaw) throw reader.flaw;
    this.header = new Header(reader, this.layout);
    for (const repeat of this.header.repeats) this.misfit(repeat, this.headerFindings);
    this.listening = sessions.listenToCsv(this);
    this.listeners = sessions.countChecking(this.listening);
    if (this.tally) this.tally.headerLines = reader.nextLine - 1;
  }

  private readRow(): void {
    const { reader } = this;
    this.rows++;
    if (reader.flaw) return void this.findings.add(reader.flaw.finding(this.name));
    const misfit = this.header.misfitOf(reader);
    if (misfit) this.misfit(misfit, this.findings);
    else for (const { listener } of this.listening) listener.handler!.row(reader);
  }

  private misfit({ topic, message, hint, line, column }: Misfit, findings: Findings): void {
    const file = this.name;
    findings.add({ rule: ENGINE_RULE, code: 'columns', severity: 'error', message, hint, file, line, column }, topic);
  }

  private noteTitle(): void {
    if (this.hasTitle) return;
    this.hasTitle = true;
    const message = `The header is on line ${this.layout.headerLine}. What stands above it was taken for a title, and not checked`;
    const about = { rule: ENGINE_RULE, code: 'table-title', severity: 'info' } as const;
    this.headerFindings.add({ ...about, message, file: this.name, ...this.reader.placeOf(0) }, 'A table has a title');
  }
}

/**
 * Checks a table that comes in blocks of whole lines, and says whether it had anything in it.
 * @throws InputFault
 */
export async function checkCsv(
  sessions: Sessions,
  { name }: FileSummary,
  blocks: AsyncIterable<string>,
  tally: RowTally | undefined,
): Promise<boolean> {
  let start = '';
  let check: CsvCheck | undefined;
  try {
    for await (const block of blocks) {
      if (check) await check.read(block, false);
      else start += block;
      if (check || start.length < SAMPLE_LENGTH) continue;
      check = new CsvCheck(sessions, name, start, tally);
      await check.read('', false);
    }
    check ??= new CsvCheck(sessions, name, start, tally);
    await check.read('', true);
    return check.finish();
  } finally {
    if (check) sessions.run.findings.merge(check.headerFindings.state);
  }
}
