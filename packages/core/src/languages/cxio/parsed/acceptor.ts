import type { Acceptor } from '../../language.js';
import { holds, type Setting } from '../expressions/evaluate.js';
import { hasAllValues, hingesOn, repeatedIn } from '../expressions/open.js';
import type { Rule, Shape } from '../rules/rule.js';
import type { Expression } from '../syntax/script.js';
import { isObject, ParsedPart } from './parsed-part.js';
import { ShapeTests } from './shape-tests.js';
import type { Test } from './value-tests.js';

// Tells quickly that parsed data has no fault. Wherever it is in doubt it says no, and the check of its text decides.

type Outcome = 'passed' | 'not for it' | 'doubt';

/** Whether a condition with no answer is passed over in silence. `feared` is the answer that would matter. */
const isQuiet = (condition: Expression, feared: boolean, setting: Setting): boolean =>
  !hingesOn(hasAllValues, condition, feared, setting) && !repeatedIn(condition, setting);

function hasConditions(shape: Shape, seen = new Set<Shape>()): boolean {
  if (seen.size === seen.add(shape).size) return false;
  return (
    shape.checks.length + shape.whens.length > 0 ||
    shape.members.some((each) => each.shape && hasConditions(each.shape, seen))
  );
}

class RuleTest {
  private readonly tests: ShapeTests;
  private readonly body: Test;
  private readonly conditional = new Map<Shape, boolean>();

  constructor(private readonly rule: Rule) {
    this.tests = new ShapeTests(rule.exact);
    this.body = this.tests.of(rule.body);
  }

  judge(message: object): Outcome {
    const { scope, body, Check } = this.rule;
    const setting = Check && { line: new ParsedPart('', message), shapes: [body], outer: undefined };
    const applies = scope ? holds(scope, setting!) : true;
    if (!applies) return applies === false ? 'not for it' : 'doubt';
    try {
      return this.body(message) && (!setting || this.meets(setting)) ? 'passed' : 'doubt';
    } finally {
      this.tests.forget();
    }
  }

  /** Holds a line that has passed its declarations against its `check`s and `when`s, and those of the lines in it. */
  private meets(setting: Omit<Setting, 'line'> & { line: ParsedPart }): boolean {
    const { line, shapes } = setting;
    const { checks, whens, members, strict } = shapes.at(-1)!;
    for (const { condition } of checks)
      if (!(holds(condition, setting) ?? isQuiet(condition, false, setting))) return false;
    for (const { condition, shape } of whens) {
      const answer = holds(condition, setting);
      if (answer === undefined && !isQuiet(condition, true, setting)) return false;
      if (answer && !(this.tests.of(shape)(line.data) && this.meets({ ...setting, shapes: [...shapes, shape] })))
        return false;
    }
    for (const member of members) {
      const { shape } = member;
      if (!shape || !this.isConditional(shape)) continue;
      for (const inner of line.named(member, strict))
        if (inner.data !== null && !this.meets({ line: inner, shapes: [shape], outer: setting })) return false;
    }
    return true;
  }

  private isConditional(shape: Shape): boolean {
    if (!this.conditional.has(shape)) this.conditional.set(shape, hasConditions(shape));
    return this.conditional.get(shape)!;
  }
}

export function acceptorOf(rules: readonly Rule[]): Acceptor {
  const tests = rules.map((rule) => new RuleTest(rule));
  return (value) => {
    if (!isObject(value)) return false;
    let hasPassed = false;
    for (const test of tests) {
      const outcome = test.judge(value);
      if (outcome === 'doubt') return false;
      hasPassed ||= outcome === 'passed';
    }
    return hasPassed;
  };
}
