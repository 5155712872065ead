import type { Finding } from '../report/report.js';
import { didYouMean, quote } from '../text/wording.js';
import { fieldKey } from '../xsd/field-names.js';
import { classNames, isKnownClass } from './classes.js';
import known from './generated/fields.json' with { type: 'json' };

/**
 * Warns of a visitor's key that would never be called. A name that is like no class passes, since it may be that of a
 * national extension.
 */
export function misspeltKey(rule: string, key: string): Finding | undefined {
  const name = key.replace(/^->/, '');
  if (name === '*' || name[0] === '[' || isKnownClass(name)) return undefined;
  const field = fieldKey(name);
  const isMiscased = !known.collections.includes(field) && classNames().some((each) => fieldKey(each) === field);
  const isElement = name === key && !isMiscased && known.fields.includes(field);
  const { hint } = isElement ? {} : didYouMean(name, classNames());
  if (!hint) return undefined;
  const message = `This rule visits ${quote(name)}, and NeTEx has no such class`;
  return { rule, code: 'unknown-name', severity: 'warning', message, hint, file: '' };
}
