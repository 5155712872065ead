import type { AST } from '@eslint-community/regexpp';
import { RE2JS } from 're2js';
import { heeding, MAX_PROGRAM_SIZE, type Pattern } from '../pattern.js';

type Part = AST.Pattern | AST.Alternative | AST.Element;

/** RE2's bound on a repeat, and on the product of repeats that stand in each other. */
const MAX_REPEATS = 1000;
const MAX_NESTING = 400;

function partsOf(part: Part): Part[] {
  if (part.type === 'Quantifier') return [part.element];
  if (part.type === 'Alternative') return part.elements;
  return 'alternatives' in part ? part.alternatives : [];
}

const copiesOf = (part: Part): number =>
  part.type === 'Quantifier' ? Math.max(1, Number.isFinite(part.max) ? part.max : part.min) : 1;

/** About the size of its program, in which each repeat is written out. */
export const sizeOf = (part: Part): number =>
  copiesOf(part) * partsOf(part).reduce((sum, each) => sum + sizeOf(each), 1);

function isRegular(part: Part, repeats: number, depth: number): boolean {
  if (part.type === 'Backreference' || (part.type === 'Assertion' && 'alternatives' in part)) return false;
  const within = repeats * copiesOf(part);
  return within <= MAX_REPEATS && depth <= MAX_NESTING && partsOf(part).every((p) => isRegular(p, within, depth + 1));
}

export const fitsRe2 = (tree: AST.Pattern): boolean => isRegular(tree, 1, 0) && sizeOf(tree) <= MAX_PROGRAM_SIZE;

const FIRST_SURROGATE = 0xd800;
const LAST_SURROGATE = 0xdfff;
/** RE2 reads code points. Without `u`, each half of a pair is a character, so it is moved up to one of its own. */
const SHIFT = 0x10000 - FIRST_SURROGATE;

const span = (from: number, to: number): string => `\\x{${from.toString(16)}}-\\x{${to.toString(16)}}`;
const ANYTHING = span(0, 0x10ffff);

const spansOfEscapes = new Map<string, string>();

/** The members of `\s` or `\p{…}` as JavaScript has them, whose tables of Unicode are not RE2's. */
function spansOf(written: string): string {
  let spans = spansOfEscapes.get(written);
  if (spans !== undefined) return spans;
  spans = '';
  const pattern = new RegExp(written, 'u');
  // No space lies past the first plane, so the rest of it is like its last character.
  const last = written.length === 2 ? 0xffff : 0x10ffff;
  let from = -1;
  for (let code = 0; code <= last; code++) {
    if (pattern.test(String.fromCodePoint(code)) === from >= 0) continue;
    if (from >= 0) spans += span(from, code - 1);
    from = from < 0 ? code : -1;
  }
  if (from >= 0) spans += span(from, 0x10ffff);
  spansOfEscapes.set(written, spans);
  return spans;
}

function members(node: AST.Node, unicode: boolean): string {
  if (node.type === 'CharacterSet') return node.kind === 'digit' || node.kind === 'word' ? node.raw : spansOf(node.raw);
  const { min, max } = node.type === 'CharacterClassRange' ? node : { min: node, max: node };
  const [from, to] = [(min as AST.Character).value, (max as AST.Character).value];
  if (unicode || to < FIRST_SURROGATE || from > LAST_SURROGATE) return span(from, to);
  return span(from, to) + span(Math.max(from, FIRST_SURROGATE) + SHIFT, Math.min(to, LAST_SURROGATE) + SHIFT);
}

const setOf = (spans: string, negate: boolean): string =>
  spans === '' ? setOf(ANYTHING, !negate) : `[${negate ? '^' : ''}${spans}]`;

function translate(part: Part, unicode: boolean): string {
  const parts = partsOf(part).map((each) => translate(each, unicode));
  switch (part.type) {
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return `(?:${parts.join('|')})`;
    case 'Alternative':
      return parts.join('');
    case 'Quantifier':
      return `${parts[0]}{${part.min},${Number.isFinite(part.max) ? part.max : ''}}`;
    case 'Assertion':
      return part.raw;
    case 'CharacterClass':
      return setOf(part.elements.map((each) => members(each, unicode)).join(''), part.negate);
    default:
      return part.raw === '.' ? '[^\\n\\r\\x{2028}\\x{2029}]' : setOf(members(part, unicode), false);
  }
}

const shifted = (text: string): string =>
  text.replace(/[\ud800-\udfff]/g, (half) => String.fromCodePoint(half.charCodeAt(0) + SHIFT));

/** Compiles a pattern that `fitsRe2`, with the meaning that it has in ECMAScript. */
export function onRe2(tree: AST.Pattern, unicode: boolean): Pattern {
  const source = translate(tree, unicode);
  const compile = (): RE2JS => RE2JS.compile(source);
  const pattern = heeding(compile(), compile, 'test');
  return unicode ? pattern : { test: (text) => pattern.test(shifted(text)) };
}
