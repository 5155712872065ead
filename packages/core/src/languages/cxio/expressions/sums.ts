import type { Shape } from '../rules/rule.js';
import { fold } from '../syntax/literals.js';
import type { Expression } from '../syntax/script.js';
import { TooManyDigits } from './arithmetic.js';
import { declaredIn, lookUp, type Scope } from './scope.js';

// A check in each row may sum over all rows. What is learnt of a sum is kept with the line that holds them.

export type Sum = Expression & { is: 'sum' };

interface Line<Self> extends Scope<Self> {
  line: { name: string };
}

const answers = new WeakMap<object, Map<Sum, Map<unknown, unknown>>>();

/** The first step of each path. */
function namesIn(expression: Expression): string[] {
  if (expression.is === 'literal') return [];
  if (expression.is === 'name') return [expression.steps[0]!];
  if (expression.is === 'sum') return [expression.path, expression.term].flatMap(namesIn);
  if (expression.is === 'compare') return [expression.subject, ...expression.others].flatMap(namesIn);
  return 'path' in expression ? namesIn(expression.path) : expression.operands.flatMap(namesIn);
}

/** The outermost line from which a sum reads just what it does from `setting`. */
function homeOf<S extends Line<S>>({ path, term }: Sum, summed: Shape, setting: S): S {
  const outside = namesIn(term).filter((name) => !declaredIn(summed, name));
  const isRead = (scope: S): boolean =>
    [path.steps[0]!, ...outside].some((name) => lookUp(scope, name)?.[0] === scope) ||
    // Inside a line, its own name stands for that one.
    outside.some((name) => fold(name) === fold(scope.line.name));
  let home = setting;
  while (home.outer && !isRead(home)) home = home.outer;
  return home;
}

/**
 * Asks a question of a sum over lines of the shape `summed`, once for all the lines that would get the same answer.
 * @throws TooManyDigits
 */
export function askOnce<S extends Line<S>, T>(
  question: (sum: Sum, setting: S) => T,
  sum: Sum,
  summed: Shape,
  setting: S,
): T {
  const home = homeOf(sum, summed, setting);
  const bySum = answers.get(home) ?? answers.set(home, new Map()).get(home)!;
  const known = bySum.get(sum) ?? bySum.set(sum, new Map()).get(sum)!;
  try {
    if (!known.has(question)) known.set(question, question(sum, home));
  } catch (error) {
    if (!(error instanceof TooManyDigits)) throw error;
    known.set(question, error);
  }
  const answer = known.get(question);
  if (answer instanceof TooManyDigits) throw answer;
  return answer as T;
}
