import { isSound } from '../languages/documents.js';
import { CheckFault } from '../report/faults.js';
import { declareSchema } from '../typed/declarations.js';
import { findRules } from './plan/find-rules.js';
import type { Resources } from './resources.js';

const looksLikeSchema = (source: string): boolean => /\.(xsd|zip)(#.*)?$|@/i.test(source);

/** `source` is tried as what it looks like, and then as the other. If it is neither, the first fault stands. */
export async function declare(source: string, only: readonly string[], resources: Resources): Promise<string> {
  const asSchema = async (): Promise<string> =>
    declareSchema((await (await resources.library()).resolve(source, true)).schema, only);
  const asRules = async (): Promise<string> => {
    const document = await findRules(source, true, resources, { reveal: true });
    const { message, hint, file, line, column } = document.findings.find(({ severity }) => severity === 'error') ?? {};
    if (!isSound(document)) throw new CheckFault('bad-rule', message!, { hint, file, line, column });
    const rules = document.rules.filter(({ name }) => only.length === 0 || only.includes(name));
    const { declare } = document.language.syntax ?? {};
    if (rules.length === 0 || !declare)
      throw new CheckFault('bad-rule', `${source} has no ${only.length > 0 ? 'such ' : ''}CXIO rule`);
    return declare(rules);
  };
  const [first, second] = looksLikeSchema(source) ? [asSchema, asRules] : [asRules, asSchema];
  return first().catch((error) =>
    second().catch((other) => Promise.reject(other instanceof RangeError ? other : error)),
  );
}
