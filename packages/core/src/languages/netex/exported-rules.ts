import type { AnyRule } from '../../netex/rule.js';
import { isScriptSource } from '../greenlight/sign.js';

const isRule = (value: unknown): value is AnyRule => {
  const { name, summary, visit, finish, finishByFile } = Object(value) as AnyRule;
  const isCollector = summary === undefined && finish === undefined && finishByFile === undefined;
  return (
    typeof value === 'object' &&
    typeof name === 'string' &&
    !isCollector &&
    [visit, finish, finishByFile].some((each) => typeof each === 'function')
  );
};

/** The rules among a module's exports, which may be single rules or lists of them. */
export function rulesIn(exports: object): AnyRule[] {
  // A deployment's scripts for Greenlight travel in the same list, and their own language picks them out.
  if (isScriptSource(exports)) return [exports as unknown as AnyRule];
  const rules = [...new Set([exports, ...Object.values(exports)].flat())].filter(isRule);
  if (rules.length > 0) return rules;
  throw new Error('it exports no rule. Write: export default defineRule({ name, summary, visit })');
}
