import { Breather } from '../../../report/breather.js';
import { RulesetRefused } from '../../../store/ruleset-store.js';
import { Positions } from '../../../text/positions.js';
import type { Task } from '../../language.js';
import { addDefinition, addNoRules, addNotChecked, addNotFor, addNotOne, NOT_FOR_HINT } from '../../no-rules.js';
import { addMessageFault } from '../messages/findings.js';
import { checkFor } from '../messages/message-check.js';
import type { RuleCheck } from '../messages/sink.js';
import { compileRule } from '../rules/compile.js';
import type { Rule } from '../rules/rule.js';
import { fold } from '../syntax/literals.js';
import { parseScript } from '../syntax/parse.js';
import type { Command, DropCommand, InfoCommand, RuleCommand, Use } from '../syntax/script.js';
import type { Definition, RuleScope } from './rule-scope.js';

const ONLY_ITS_OWN = 'None of the named rules is for this message, so only those of its own choice have checked it';

/** What a command has beyond one message. */
function surplusIn(command: Command, hasMessage: boolean): { found: string; at: number } | undefined {
  if (command.command === 'broken') return undefined;
  if (command.command !== 'info') return { found: 'This defines or drops a rule', at: command.at };
  const second = hasMessage ? command : command.bodies[1];
  return second && { found: 'This is a second message', at: second.at };
}

/** Runs the commands of one CXIO script in order. */
export class ScriptCheck {
  private readonly run: Task['run'];
  private readonly positions: Positions;
  private readonly defined = new Map<string, Definition>();
  /** The rules that were chosen for every message, and are not turned off. */
  private readonly named: readonly Rule[];
  /** Whether it was reported that some message had no rule at all. */
  private isUnruled = false;
  private readonly checks = new Map<Rule, RuleCheck>();

  constructor(
    private readonly task: Task<Rule>,
    private readonly scope: RuleScope,
    private readonly file: string,
    private readonly text: string,
  ) {
    this.run = task.run;
    this.named = scope.common.all.filter(({ name }) => !task.run.findings.adjustments?.isOff(name));
    this.positions = new Positions(text);
  }

  /** Says whether the report now tells what the chosen rules have made of the script. */
  async check(): Promise<boolean> {
    const { run } = this;
    const breather = new Breather();
    let [hasMessage, isBroken] = [false, false];
    for (const command of parseScript(this.text, run.limits, this.positions)) {
      const surplus = run.options.oneMessage && surplusIn(command, hasMessage);
      if (surplus) {
        addNotOne(run.findings, this.file, surplus.found, this.positions.at(surplus.at));
        return true;
      }
      if (run.options.atGate && (command.command === 'rule' || command.command === 'drop')) {
        addDefinition(run.findings, this.file, this.positions.at(command.at));
        return true;
      }
      if (command.command === 'info' || run.options.definitions !== 'nowhere') run.state.checked++;
      hasMessage ||= command.command === 'info';
      if (command.command === 'info') await this.message(command);
      else if (command.command === 'rule') await this.define(command);
      else if (command.command === 'drop') await this.drop(command);
      else {
        isBroken = true;
        run.findings.add(command.fault.finding(this.file));
        if (command.ruleName) this.defined.set(fold(command.ruleName), 'faulty');
      }
      if (breather.isDue()) await breather.breathe();
      run.checkTime();
    }
    // A script that only defines rules is no data. Alone, it is reported as having none.
    if (!hasMessage) return isBroken || !run.options.strict;
    return this.named.length > 0 || this.isUnruled;
  }

  private async define(command: RuleCommand): Promise<void> {
    const { run, scope, file } = this;
    const { name, at, end } = command;
    const { rule, faults } = await compileRule(command);
    this.defined.set(fold(name), rule ?? 'faulty');
    if (rule && run.options.definitions === 'engine') scope.changes.set(fold(name), rule);
    if (rule && run.options.definitions === 'store') {
      await this.task.tools.resolver.rulesets.save(name, this.text.slice(at, end)).catch((error) => {
        if (!(error instanceof RulesetRefused)) throw error;
        faults.push({ message: `The rule cannot be stored: its ${error.message}`, at });
      });
    }
    for (const { at, ...said } of faults) {
      run.findings.fail({ rule: name, code: 'bad-rule', ...said, file, ...this.positions.at(at) }, file);
    }
    if (!rule) run.skip(name, 'The rule is faulty');
  }

  private async drop({ name, at }: DropCommand): Promise<void> {
    const { run, scope } = this;
    const key = fold(name);
    let existed = (this.defined.get(key) ?? (scope.engineRules.has(key) ? 'known' : 'dropped')) !== 'dropped';
    this.defined.set(key, 'dropped');
    if (run.options.definitions === 'engine') scope.changes.set(key, 'dropped');
    await run.options.beforeDrop?.(name);
    if (run.options.definitions === 'store' && (await this.task.tools.resolver.rulesets.delete(name))) existed = true;
    scope.forget(name);
    if (existed) return;
    const message = `There is no rule named ${name} to drop here`;
    run.findings.add({
      rule: 'rulegate',
      code: 'nothing-dropped',
      severity: 'info',
      message,
      file: this.file,
      ...this.positions.at(at),
    });
  }

  private async message({ kind, uses, bodies, tape }: InfoCommand): Promise<void> {
    const common = new Set(this.scope.common.all);
    const hasAll = (await this.gather(uses, common)) && !this.task.request.lacking;
    for (const [index, body] of bodies.entries()) {
      const rules = body.uses.length > 0 ? new Set(common) : common;
      const complete = (rules === common || (await this.gather(body.uses, rules))) && hasAll;
      const applied: Rule[] = [];
      for (const rule of rules) {
        const check = this.checkFor(rule);
        check.begin(bodies.length > 1 ? `${kind}[${index + 1}]` : kind, body.at);
        this.run.inTime(() => {
          for (const [from, to] of body.ranges) tape.play(from, to, check);
          check.finish();
        });
        if (check.hasApplied) applied.push(rule);
      }
      if (complete && !applied.some((rule) => this.named.includes(rule))) this.notReached(rules, applied, body.at);
    }
  }

  /** Reports a message that none of the chosen rules was for, unless none were chosen and it has its own. */
  private notReached(rules: ReadonlySet<Rule>, applied: readonly Rule[], at: number): void {
    if (this.named.length === 0 && applied.length > 0) return;
    const [{ findings }, place] = [this.run, this.positions.at(at)];
    this.isUnruled = true;
    if (rules.size === 0) addNoRules(findings, this.file, place, ', or with `uses rule` in the message');
    else if (applied.length === 0) addNotFor(findings, this.file, place);
    else addNotChecked(findings, this.file, ONLY_ITS_OWN, NOT_FOR_HINT, place);
  }

  /** Adds the rules that are used, and says whether all could be had. */
  private async gather(uses: Use[], rules: Set<Rule>): Promise<boolean> {
    let complete = true;
    for (const use of this.run.options.atGate ? [] : uses) {
      const found = await this.scope.find(use, this.defined, this.file, () => this.positions.at(use.at));
      for (const rule of found ?? []) rules.add(rule);
      if (!found) complete = false;
    }
    return complete;
  }

  private checkFor(rule: Rule): RuleCheck {
    let check = this.checks.get(rule);
    if (!check) {
      const { run, file, positions } = this;
      check = checkFor(rule, (fault) => addMessageFault(run.findings, fault, file, positions.at(fault.at)));
      this.checks.set(rule, check);
      run.state.rules.add(rule.name);
    }
    return check;
  }
}
