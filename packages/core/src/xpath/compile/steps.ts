import { spend } from '../../text/deadline.js';
import type { Expression, Step } from '../syntax/ast.js';
import { type Code, code, type Environment, FOCUS, nodeOf } from './code.js';

// Large rule sets take the same few steps thousands of times, in paths with no predicates.

const MAX_KEPT = 10_000;
const MAX_ALIKE = 20;
const byLocalName = new Map<string | undefined, { step: Step; made: Code }[]>();
let count = 0;

/** Compiles a step with no predicates only once. */
export function sharedStep(step: Step, compile: (step: Step) => Code): Code {
  const { axis, test } = step;
  const known = byLocalName.get(test.local) ?? [];
  for (let i = 0; i < known.length; i++) {
    const other = known[i]!.step;
    if (other.axis === axis && other.test.uri === test.uri && other.test.kind === test.kind) return known[i]!.made;
  }
  if (++count % MAX_KEPT === 0) byLocalName.clear();
  const made = compile(step);
  byLocalName.set(test.local, [...known.slice(-MAX_ALIKE), { step, made }]);
  return made;
}

const isBare = (step: Expression): step is Step =>
  step.kind === 'step' && step.predicates.length === 0 && (step.axis === 'child' || step.axis === 'attribute');

/** The steps of a path such as `a/b/@c`, or nothing if it has anything else. */
export function bareSteps(path: { left: Expression; right: Expression }): Step[] | undefined {
  const { left, right } = path;
  if (!isBare(right)) return undefined;
  const steps = left.kind === 'path' ? bareSteps(left) : isBare(left) ? [left] : undefined;
  steps?.push(right);
  return steps;
}

function leadsAnywhere(steps: Code[], at: number, node: number, environment: Environment): boolean {
  if (at === steps.length - 1) return steps[at]!.test(node, environment);
  const next = steps[at]!.run(node, environment);
  spend(next.length);
  for (let i = 0; i < next.length; i++) if (leadsAnywhere(steps, at + 1, next[i] as number, environment)) return true;
  return false;
}

function collect(steps: Code[], at: number, node: number, environment: Environment, found: number[]): number[] {
  const next = steps[at]!.run(node, environment) as number[];
  spend(next.length);
  for (let i = 0; i < next.length; i++)
    if (at === steps.length - 1) found.push(next[i]!);
    else collect(steps, at + 1, next[i]!, environment, found);
  return found;
}

/** Steps that go down one level each find their nodes in order, and each once. */
export function descent(steps: Code[]): Code {
  const made = code([], (item, environment) => collect(steps, 0, nodeOf(item), environment, []), 'nodes', FOCUS);
  made.test = (item, environment) => leadsAnywhere(steps, 0, nodeOf(item), environment);
  return made;
}
