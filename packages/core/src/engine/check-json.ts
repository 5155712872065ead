import { JsonMessages } from '../cxio/json-messages.js';
import { fanOut } from '../cxio/message.js';
import { MessageCheck, type MessageFault } from '../cxio/message-check.js';
import { JsonReader } from '../json/reader.js';
import { InputFault } from '../report/faults.js';
import { Findings } from '../report/findings.js';
import { ENGINE_RULE } from '../report/report.js';
import { Positions } from '../text/positions.js';
import { addMessageFault, addNoRules, Breather } from './message-findings.js';
import type { Plan } from './plan.js';
import type { Run } from './run.js';

/** An old Mac ends its lines with CR alone. */
const lineEndOf = (text: string): string => (text.includes('\n') ? '\n' : '\r');

function isWholeJson(line: string): boolean {
  try {
    JSON.parse(line);
    return true;
  } catch {
    return false;
  }
}

/**
 * JSON Lines has more after a whole first line, or a second message on its second. A document's second line opens with
 * `{` only after `[ , :`.
 */
export function isJsonLines(text: string, name: string): boolean {
  const end = text.indexOf(lineEndOf(text), text.search(/\S/));
  if (end < 0) return false;
  const first = text.slice(0, end).trim();
  if (first.length === 1) return false;
  if (/\.(jsonl|ndjson)$/i.test(name)) return true;
  const next = first[0] === '{' ? /\S/.exec(text.slice(end, end + 4096))?.[0] : undefined;
  if (next === undefined) return false;
  return next === '{'
    ? !'[,:'.includes(first.at(-1)!)
    : first.endsWith('}') && first.length < 1e6 && isWholeJson(first);
}

/** Checks the JSON of one file, as one document or as lines. */
export class JsonCheck {
  private readonly messages: JsonMessages;
  private positions!: Positions;
  /** The findings of the value that is being read. A syntax error further on cancels them. */
  private pending: Findings | undefined;

  constructor(
    private readonly run: Run,
    private readonly plan: Plan,
    private readonly file: string,
  ) {
    const report = (fault: MessageFault): void => {
      this.pending ??= new Findings(run.findings.max);
      addMessageFault(this.pending, fault, file, this.positions.at(fault.at));
    };
    this.messages = new JsonMessages(
      fanOut(plan.messageRules.map((rule) => new MessageCheck(rule, report))),
      (found, at) => {
        if (plan.messageRules.length === 0) return;
        const topic = 'A message must be an object';
        const message = `${topic}, but is ${found}`;
        report({ rule: ENGINE_RULE, code: 'type', severity: 'error', message, hint: undefined, path: '', at, topic });
      },
    );
  }

  document(text: string): void {
    this.positions = new Positions(text);
    this.value(new JsonReader(text, this.messages, this.run.limits, this.positions), 0, text.length);
  }

  /** Checks a block of whole lines, and gives the number of the line after it. */
  async lines(text: string, firstLine: number): Promise<number> {
    const { run } = this;
    this.positions = new Positions(text, firstLine);
    const reader = new JsonReader(text, this.messages, run.limits, this.positions);
    const breather = new Breather();
    const lineEnd = lineEndOf(text);
    let line = firstLine;
    for (let from = 0; from < text.length; line++) {
      const newline = text.indexOf(lineEnd, from);
      const to = newline < 0 ? text.length : newline;
      if (text[from] === '{' || text.slice(from, to).trim() !== '') this.value(reader, from, to);
      from = to + 1;
      if (!breather.isDue()) continue;
      await breather.breathe();
      run.checkTime();
    }
    return line;
  }

  finish(): void {
    const { run, plan } = this;
    if (this.messages.messages === 0) return;
    run.state.checked += this.messages.messages;
    for (const { name } of plan.messageRules) run.state.rules.add(name);
    if (plan.messageRules.length === 0 && !plan.lacking)
      addNoRules(run.findings, this.file, { line: 1, column: 1 }, false);
  }

  private value(reader: JsonReader, from: number, to: number): void {
    const before = this.messages.messages;
    try {
      this.messages.reset();
      reader.read(from, to);
      if (this.pending) this.run.findings.merge(this.pending.state);
    } catch (error) {
      if (!(error instanceof InputFault)) throw error;
      this.messages.messages = before;
      this.run.findings.add(error.finding(this.file));
    }
    this.pending = undefined;
  }
}
