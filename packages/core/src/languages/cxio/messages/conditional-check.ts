import { spend } from '../../../text/deadline.js';
import { list } from '../../../text/wording.js';
import { MAX_DIGITS, TooManyDigits } from '../expressions/arithmetic.js';
import { explain, holds, operandsOf, type Setting } from '../expressions/evaluate.js';
import { hasAllValues, hingesOn, readsMisfit, repeatedIn } from '../expressions/open.js';
import { declaredIn } from '../expressions/scope.js';
import type { Condition, Rule, Shape } from '../rules/rule.js';
import type { Expression } from '../syntax/script.js';
import { MessageCheck } from './message-check.js';
import { kept, Part, Recording } from './recording.js';
import type { Form, MessageFault, Numbering, RuleCheck, Scalar } from './sink.js';

/** The shapes under which a line may be read, whichever `when`s turn out to hold. */
function shapesFor(name: string, around: readonly Shape[]): Shape[] {
  const found: Shape[] = [];
  for (const shape of around) addShapes(name, shape, found);
  return found;
}

function addShapes(name: string, around: Shape, found: Shape[]): void {
  const shape = declaredIn(around, name)?.shape;
  if (shape && !found.includes(shape)) found.push(shape);
  for (const each of around.whens) addShapes(name, each.shape, found);
}

/** Only a `when` leads to a line a second time. */
const hasWhens = ({ shapes, outer }: Setting): boolean => shapes[0]!.whens.length > 0 || (!!outer && hasWhens(outer));

/**
 * For a rule with expressions. One may name an item that comes later, so the message is held, as far as the rule declares
 * it, and checked at its end.
 */
export class ConditionalCheck implements RuleCheck {
  hasApplied = false;
  private readonly check: MessageCheck;
  private recording = new Recording();
  /** A line in one that is not declared has no entry. */
  private open: { entry: number | undefined; shapes: readonly Shape[] }[] = [];
  /** A line may be declared plainly and in a `when` too. Its faults are then told once, and each shape is applied once. */
  private told = new Set<string>();
  /** Whether the last expression met a number that is too large. */
  private isTooLarge = false;
  private applied = new Map<number, Shape[]>();

  constructor(
    private readonly rule: Rule,
    report: (fault: MessageFault) => void,
    numbering?: Numbering,
  ) {
    const once = (fault: MessageFault): void => {
      const { size } = this.told;
      if (this.told.add([fault.at, fault.code, fault.severity, fault.message].join('\0')).size > size) report(fault);
    };
    this.check = new MessageCheck(rule, once, numbering);
  }

  begin(name: string, at: number): void {
    if (this.open.length > 0) this.forget();
    this.open = [{ entry: this.recording.add(name, at, 'line', 0), shapes: [this.rule.body] }];
  }

  lineNamed(name: string): Shape | undefined {
    const shapes = shapesFor(name, this.open.at(-1)!.shapes);
    return shapes.find(({ text }) => text) ?? shapes[0];
  }

  openLine(name: string, at: number): void {
    const entry = this.isDeclared ? this.recording.add(name, at, 'line', 0) : undefined;
    this.open.push({ entry, shapes: shapesFor(name, this.open.at(-1)!.shapes) });
  }

  closeLine(): void {
    const { entry } = this.open.pop()!;
    if (entry !== undefined) this.recording.closeLine(entry);
  }

  item(name: string, value: Scalar, at: number): void {
    if (this.isDeclared) this.recording.addItem(name, at, value);
  }

  form(name: string, form: Form, at: number): void {
    // The commonest mark matters only to what may repeat.
    const matters = (shape: Shape): boolean => shape.whens.length > 0 || declaredIn(shape, name)?.max !== 1;
    if (this.isDeclared && (form !== 'single' || this.open.at(-1)!.shapes.some(matters)))
      this.recording.add(name, at, 'form', form);
  }

  ownText(value: Scalar): void {
    const { entry } = this.open.at(-1)!;
    if (entry !== undefined) this.recording.ownTexts.set(entry, kept(value));
  }

  finish(): void {
    const { check, rule } = this;
    this.recording.closeLine(0);
    const line = new Part(this.recording, 0);
    const setting = { line, shapes: [rule.body], outer: undefined };
    check.begin(line.name, line.at);
    this.hasApplied = false;
    if (!rule.scope || this.isFor(rule.scope, setting)) {
      this.hasApplied = true;
      this.walk(setting);
      check.finish();
    }
    this.forget();
  }

  private forget(): void {
    [this.recording, this.open, this.told, this.applied] = [new Recording(), [], new Set(), new Map()];
  }

  private get isDeclared(): boolean {
    return this.open.at(-1)!.shapes.length > 0;
  }

  private walk(setting: Setting & { line: Part }): void {
    const { check } = this;
    const { line, shapes } = setting;
    const shape = shapes.at(-1)!;
    spend(10);
    line.forEach((part) => {
      const { name, form, value, at } = part;
      spend(1);
      if (form) {
        // A `when` narrows what is declared around it, and leaves its form alone.
        const isOwn = !shapes.slice(0, -1).some(({ byName }) => byName.has(name));
        if (isOwn || (form === 'null' && shape.byName.get(name)?.nullable)) check.form(name, form, at);
      } else if (value) check.item(name, value, at);
      else this.walkLine(part, setting);
    });
    if (line.ownText) check.ownText(line.ownText);
    for (const each of shape.checks) this.apply(each, setting);
    for (const each of shape.whens) {
      if (!this.isMet(each.condition, setting)) continue;
      check.overlay(each.shape);
      this.walk({ ...setting, shapes: [...shapes, each.shape] });
      check.closeLine();
    }
  }

  /** A check with no answer is passed over only where an item is absent, or its own declaration has reported it. */
  private apply(check: Condition, setting: Setting): void {
    const answer = this.holds(check.condition, setting);
    if (answer || this.isTooLarge) return;
    if (answer === false || hingesOn(hasAllValues, check.condition, false, setting)) this.fail(check, setting);
    else this.warnOfRepeat(`${check.source} was not checked`, check.condition, setting);
  }

  /** Whether the message is held against the rule. It must not slip past by an item that the rule would refuse. */
  private isFor(scope: Expression, setting: Setting): boolean {
    const answer = this.holds(scope, setting);
    if (answer !== undefined || this.isTooLarge) return answer ?? false;
    const isFaulty = (test: Expression): boolean => readsMisfit(test, setting) || hasAllValues(test, setting);
    // A consumer takes one of the values of a repeated key, or reads a quoted number as a number.
    if (repeatedIn(scope, setting)?.max === 1) return true;
    if (readsMisfit(scope, setting) && hingesOn(isFaulty, scope, true, setting)) return true;
    this.hasApplied = this.reportOpen('for', scope, setting);
    return false;
  }

  private isMet(condition: Expression, setting: Setting): boolean {
    const answer = this.holds(condition, setting);
    if (answer === undefined && !this.isTooLarge) this.reportOpen('when', condition, setting);
    return answer ?? false;
  }

  /** Speaks up for a condition with no answer, where no declaration would. It tells whether that was an error. */
  private reportOpen(word: 'when' | 'for', condition: Expression, setting: Setting): boolean {
    if (!hingesOn(hasAllValues, condition, true, setting)) {
      this.warnOfRepeat(`A \`${word}\` was passed over`, condition, setting);
      return false;
    }
    const { values, at } = explain(condition, setting);
    const names = [...new Set([...operandsOf(condition)].map(({ source }) => source))];
    const topic = `A \`${word}\` must be able to compare ${list(names, 'and')}`;
    const hint = 'Write the value in the type that the condition expects. A number in quotes is text.';
    this.check.fault({ severity: 'error', says: undefined }, 'check', topic, values, '', at, hint);
    return true;
  }

  private warnOfRepeat(outcome: string, condition: Expression, setting: Setting): void {
    const repeated = repeatedIn(condition, setting);
    if (!repeated || repeated.max <= 1) return;
    const topic = `${outcome}, since ${repeated.name} occurs more than once`;
    this.check.fault({ severity: 'warning', says: undefined }, 'check', topic, '', '', setting.line.at);
  }

  private walkLine(line: Part, outer: Setting): void {
    const { check } = this;
    const shape = check.lineNamed(line.name);
    const before = this.applied.get(line.entry) ?? [];
    if (!shape || before.includes(shape)) return void check.passLine(line.name, line.at);
    if (hasWhens(outer)) this.applied.set(line.entry, [...before, shape]);
    check.openLine(line.name, line.at);
    this.walk({ line, shapes: [shape], outer });
    check.closeLine();
  }

  private holds(condition: Expression, setting: Setting): boolean | undefined {
    this.isTooLarge = false;
    try {
      return holds(condition, setting);
    } catch (error) {
      if (!(error instanceof TooManyDigits)) throw error;
      this.isTooLarge = true;
      const topic = `A number is too large to calculate with: it has over ${MAX_DIGITS} digits`;
      this.check.fault({ severity: 'error', says: undefined }, 'limit', topic, '', '', setting.line.at);
      return undefined;
    }
  }

  private fail(failed: Condition, setting: Setting): void {
    const { values, at } = explain(failed.condition, setting);
    this.check.fault(
      failed,
      'check',
      `${failed.source} must hold`,
      values,
      '',
      at,
      failed.says && values ? `Here ${values}.` : undefined,
    );
  }
}
