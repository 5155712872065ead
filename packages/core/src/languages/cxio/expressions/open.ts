import type { Member } from '../rules/rule.js';
import type { Expression } from '../syntax/script.js';
import { askOfSum, evaluate, everyLine, follow, holds, operandsOf, type Setting } from './evaluate.js';
import type { Sum } from './sums.js';

// Why an expression has no answer, and whether that matters.

type Cause = (test: Expression, setting: Setting) => boolean;

/** Whether an expression could come out as `outcome`, if only the tests that are open for this cause had answers. */
export function hingesOn(cause: Cause, expression: Expression, outcome: boolean, setting: Setting): boolean {
  const answer = holds(expression, setting);
  if (answer !== undefined) return answer === outcome;
  if (expression.is === 'not') return hingesOn(cause, expression.operands[0]!, !outcome, setting);
  if (expression.is !== 'and' && expression.is !== 'or') return cause(expression, setting);
  const hinges = (operand: Expression): boolean => hingesOn(cause, operand, outcome, setting);
  return (expression.is === 'or') === outcome ? expression.operands.some(hinges) : expression.operands.every(hinges);
}

/** Whether all that it reads has a value. If it has no answer even so, some values are of kinds that do not go together. */
export function hasAllValues(expression: Expression, setting: Setting): boolean {
  return [...operandsOf(expression)].every((operand) =>
    operand.is === 'sum' ? askOfSum(sumHasAllValues, operand, setting) : evaluate(operand, setting) !== undefined,
  );
}

const sumHasAllValues = (sum: Sum, setting: Setting): boolean =>
  everyLine(sum, setting, (inner) => hasAllValues(sum.term, inner)) === true;

const sumReadsMisfit = (sum: Sum, setting: Setting): boolean =>
  everyLine(sum, setting, (inner) => !readsMisfit(sum.term, inner)) === false;

/** Whether it reads an item that is there, but not as its declaration asks: of another type, or more than once. */
export function readsMisfit(expression: Expression, setting: Setting): boolean {
  return [...operandsOf(expression)].some((operand) => {
    if (operand.is === 'sum') return askOfSum(sumReadsMisfit, operand, setting);
    const found = operand.is === 'name' ? follow(operand, setting, true) : undefined;
    if (!found || found.parts.length === 0) return false;
    return found.parts.length > 1
      ? found.member.max === 1
      : !found.parts[0]!.form && evaluate(operand, setting) === undefined;
  });
}

/** An item that it reads, and that occurs more than once. */
export const repeatedIn = (expression: Expression, setting: Setting): Member | undefined =>
  [...operandsOf(expression)]
    .map((each) => (each.is === 'name' ? follow(each, setting, true) : undefined))
    .find((found) => found && found.parts.length > 1)?.member;
