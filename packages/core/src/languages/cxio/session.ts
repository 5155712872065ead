import type { JsonHandler } from '../../json/events.js';
import { ENGINE_RULE } from '../../report/report.js';
import { allOf, type XmlHandler } from '../../xml/events.js';
import type { CsvFile, JsonFile, Listener, OpenFile, RowHandler, Session, Task, XmlFile } from '../language.js';
import { addNotFor, addNotOne } from '../no-rules.js';
import { spotIn } from '../spot.js';
import { CommonRules } from './common-rules.js';
import { CsvMessages, namesIn } from './messages/csv-messages.js';
import { addMessageFault } from './messages/findings.js';
import { JsonMessages } from './messages/json-messages.js';
import { checkFor } from './messages/message-check.js';
import { fanOut, type MessageFault, type RuleCheck } from './messages/sink.js';
import type { Rule } from './rules/rule.js';
import { RuleScope } from './scripts/rule-scope.js';

/** Holds messages of every format against CXIO rules, and runs CXIO scripts. */
export class CxioSession implements Session {
  private readonly common: CommonRules;
  private scope: RuleScope | undefined;

  constructor(private readonly task: Task<Rule>) {
    this.common = new CommonRules(task.chosen);
  }

  json(file: JsonFile): Listener<JsonHandler> | undefined {
    const { all } = this.common;
    if (all.length === 0) return undefined;
    const report = (fault: MessageFault): void =>
      addMessageFault(file.findings, fault, file.name, spotIn(file, fault.at, fault.lacking));
    const checks = all.map((rule) => checkFor(rule, report));
    const isUnruled = this.watch(checks, file);
    const { options } = this.task.run;
    const handler = new JsonMessages(
      fanOut(checks),
      all.some(({ exact }) => exact),
      {
        list: (at) =>
          void (
            (options.oneMessage || (options.atGate && file.format === 'jsonl')) &&
            addNotOne(file.findings, file.name, 'This is an array', spotIn(file, at))
          ),
        notAMessage(found, at) {
          const topic = 'A message must be an object';
          const message = `${topic}, but is ${found}`;
          report({ rule: ENGINE_RULE, code: 'type', severity: 'error', message, hint: undefined, path: '', at, topic });
        },
        finished: (at) => void (isUnruled() && addNotFor(file.findings, file.name, spotIn(file, at))),
      },
    );
    return { rules: all.map(({ name }) => name), handler, begin: () => handler.reset() };
  }

  columns(): string[] {
    return this.common.all.flatMap(({ body }) => namesIn(body));
  }

  csv(file: CsvFile): Listener<RowHandler> | undefined {
    const { all } = this.common;
    if (all.length === 0) return undefined;
    const tables = all.map((rule) => new CsvMessages(rule, file));
    const isUnruled = this.watch(
      tables.map(({ check }) => check),
      file,
    );
    const handler: RowHandler = {
      row(row) {
        for (const table of tables) table.row(row);
        if (isUnruled()) addNotFor(file.findings, file.name, row.placeOf(0));
      },
    };
    return { rules: all.map(({ name }) => name), handler };
  }

  async xml(file: XmlFile): Promise<Listener<XmlHandler> | undefined> {
    const { name, findings, root } = file;
    const { all } = this.common;
    if (all.length === 0) return undefined;
    const { XmlMessages, xmlPlace } = await import('./messages/xml-messages.js');
    const report = (fault: MessageFault): void => addMessageFault(findings, fault, name, xmlPlace(fault.at));
    const checks = all.map((rule) => checkFor(rule, report));
    const isUnruled = this.watch(checks, file);
    return {
      rules: all.map((rule) => rule.name),
      handler: allOf(checks.map((check) => new XmlMessages(check))),
      end: () => void (isUnruled() && addNotFor(findings, name, { line: root.line, column: root.column })),
    };
  }

  async text(name: string, text: string): Promise<boolean> {
    const { ScriptCheck } = await import('./scripts/run-script.js');
    this.scope ??= new RuleScope(this.task, this.common);
    return new ScriptCheck(this.task, this.scope, name, text).check();
  }

  finish(): void {
    this.scope?.commit();
  }

  /** Gives what tells, after a message, whether only these rules could have checked it, and none was for it. */
  private watch(checks: readonly RuleCheck[], file: OpenFile): () => boolean {
    const { adjustments } = this.task.run.findings;
    const on = adjustments ? checks.filter((_, i) => !adjustments.isOff(this.common.all[i]!.name)) : checks;
    return () => on.length > 0 && file.listeners === 1 && !on.some(({ hasApplied }) => hasApplied);
  }
}
