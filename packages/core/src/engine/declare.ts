import { declareRules } from '../cxio/declarations.js';
import { CheckFault } from '../report/faults.js';
import { isSound } from '../resolve/rule-document.js';
import { declareSchema } from '../xsd/typed/declarations.js';
import { resolveRules } from './plan.js';
import type { Resources } from './resources.js';

const looksLikeSchema = (source: string): boolean => /\.(xsd|zip)(#.*)?$|@/i.test(source);

/** `source` is tried as what it looks like, and then as the other. If it is neither, the first fault stands. */
export async function declare(source: string, only: readonly string[], resources: Resources): Promise<string> {
  const asSchema = async (): Promise<string> =>
    declareSchema((await (await resources.library()).resolve(source, true)).schema, only);
  const asRules = async (): Promise<string> => {
    const document = await resolveRules(source, true, resources, true);
    const { message, hint, file, line, column } = document.findings.find(({ severity }) => severity === 'error') ?? {};
    if (!isSound(document)) throw new CheckFault('bad-rule', message!, { hint, file, line, column });
    const rules = document.cxio.filter(({ name }) => only.length === 0 || only.includes(name));
    if (rules.length === 0)
      throw new CheckFault('bad-rule', `${source} has no ${only.length > 0 ? 'such ' : ''}CXIO rule`);
    return declareRules(rules);
  };
  const [first, second] = looksLikeSchema(source) ? [asSchema, asRules] : [asRules, asSchema];
  return first().catch((error) =>
    second().catch((other) => Promise.reject(other instanceof RangeError ? other : error)),
  );
}
