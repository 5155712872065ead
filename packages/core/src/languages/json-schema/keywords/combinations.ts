import type { Node } from '../node.js';
import { canonical } from '../values.js';
import type { Writer } from '../writer.js';
import { isAmong } from './scalars.js';

/** Passes over schemas that only refer to another, so that a long chain of them takes no room on the stack. */
function endOf(start: Node): Node {
  const passed = new Set<Node>();
  let node = start;
  while (
    node.targets.has('$ref') &&
    Object.keys(node.keywords).length === 1 &&
    node.resource.dynamicAnchors.size === 0 &&
    !passed.has(node)
  ) {
    passed.add(node);
    node = node.targets.get('$ref')!.node;
  }
  return node;
}

function references(w: Writer): string[] {
  return [...w.node.targets.values()].map(({ node, anchor }) => {
    const unit =
      anchor === undefined
        ? w.unit(endOf(node), w.way)
        : `evaluation.dynamic(${w.literal(anchor)}, ${w.constant(node)}, ${w.way})`;
    return `if ((++evaluation.references & 1023) === 0) evaluation.look(); ${w.also(unit)}`;
  });
}

/** It cannot be told which keys a value that fits no form should have, so none of them is called unevaluated. */
const missOfChoice = (keyword: string, w: Writer, detail?: string): string =>
  `{ ${w.explains ? w.ifTracking('seen.all = true;') : ''} ${w.miss(keyword, detail)} }`;

function anyOf(forms: unknown[], w: Writer): string {
  const tries = forms.map((form) => `if (${w.tracks ? '' : '!isMet && '}${w.fits(form)}) isMet = true;`);
  return `{ let isMet = false; ${tries.join('')} if (!isMet) ${missOfChoice('anyOf', w)} }`;
}

function oneOf(forms: unknown[], w: Writer): string {
  const tries = forms.map(
    (form, index) => `if (second < 0 && ${w.fits(form)}) { if (first < 0) first = ${index}; else second = ${index}; }`,
  );
  return `{ let first = -1, second = -1; ${tries.join('')} if (first < 0 || second >= 0) ${missOfChoice('oneOf', w, 'second < 0 ? undefined : [first, second]')} }`;
}

/** A list of codes is often written as forms of one constant each, to give them titles. It is tested as an enum is. */
function choice(keyword: 'anyOf' | 'oneOf', w: Writer): string {
  const forms: unknown[] | undefined = w.node.keywords[keyword];
  if (!forms) return '';
  const codes = forms
    .map((form) => endOf(w.node.child(form)).keywords)
    .flatMap((keywords) => (Object.keys(keywords).join() === 'const' ? [keywords.const] : []));
  if (new Set(codes.map(canonical)).size === forms.length)
    return `if (!(${isAmong(codes, w)})) ${missOfChoice(keyword, w)}`;
  return keyword === 'anyOf' ? anyOf(forms, w) : oneOf(forms, w);
}

/** The keywords that hold the same value against other schemas. */
export function combinations(w: Writer): string[] {
  const { keywords } = w.node;
  const hasCondition = 'if' in keywords && ('then' in keywords || 'else' in keywords || w.tracks);
  return [
    ...references(w),
    'not' in keywords ? w.demand('not', `!${w.test(keywords.not, 'v')}`) : '',
    choice('anyOf', w),
    choice('oneOf', w),
    ...(keywords.allOf ?? []).map((schema: unknown) => w.apply(schema)),
    hasCondition ? `if (${w.fits(keywords.if)}) { ${w.apply(keywords.then)} } else { ${w.apply(keywords.else)} }` : '',
  ];
}
