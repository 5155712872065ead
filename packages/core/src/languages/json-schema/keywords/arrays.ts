import { firstRepeat } from '../values.js';
import type { Writer } from '../writer.js';
import { countOf } from './scalars.js';

function items(w: Writer): string[] {
  const { keywords } = w.node;
  const isTuple = Array.isArray(keywords.items);
  const prefix: unknown[] = (isTuple ? keywords.items : keywords.prefixItems) ?? [];
  const keyword = isTuple ? 'additionalItems' : 'items';
  const rest = keywords[keyword];
  const ofRest =
    rest === false && prefix.length > 0
      ? w.demand(keyword, `v.length <= ${prefix.length}`, String(prefix.length))
      : `for (let i = ${prefix.length}; i < v.length; i++) { ${w.descend(rest, 'i')} }`;
  return [
    ...prefix.map((schema, index) => `if (v.length > ${index}) { ${w.descend(schema, String(index))} }`),
    prefix.length > 0 ? w.ifTracking(`seen.first = Math.max(seen.first, ${prefix.length});`) : '',
    rest === undefined ? '' : ofRest + w.ifTracking('seen.all = true;'),
  ];
}

function contains(w: Writer): string {
  const { contains: schema, minContains = 1, maxContains = Number.POSITIVE_INFINITY } = w.node.keywords;
  if (schema === undefined) return '';
  const [least, most] = [countOf(minContains), countOf(maxContains)];
  const evaluates = w.tracks && w.node.resource.dialect.draft === '2020-12';
  const goesOn = evaluates || Number.isFinite(most) ? '' : ` && found < ${least}`;
  return `{
    let found = 0;
    for (let i = 0; i < v.length${goesOn}; i++) if (${w.test(schema, 'v[i]')}) { found++; ${evaluates ? 'seen.steps.add(i);' : ''} }
    ${w.demand('contains', `found >= ${least} && found <= ${most}`)}
  }`;
}

export function ofArrays(w: Writer): string[] {
  const { minItems, maxItems, uniqueItems } = w.node.keywords;
  return [
    maxItems === undefined ? '' : w.demand('maxItems', `v.length <= ${countOf(maxItems)}`),
    minItems ? w.demand('minItems', `v.length >= ${countOf(minItems)}`) : '',
    ...items(w),
    contains(w),
    uniqueItems ? `{ const pair = ${w.constant(firstRepeat)}(v); ${w.demand('uniqueItems', '!pair', 'pair')} }` : '',
  ];
}

export function unevaluatedItems(w: Writer): string {
  const schema = w.node.keywords.unevaluatedItems;
  if (schema === undefined) return '';
  const ofItem = schema === false ? `${w.miss('unevaluatedItems', 'i')} break;` : w.descend(schema, 'i');
  return `for (let i = 0; i < v.length; i++) if (!seen.has(i)) { ${ofItem} } seen.all = true;`;
}
