import type { AST } from '@eslint-community/regexpp';
import { sizeOf } from './re2.js';

/** What may come next: a bit for each character of ASCII, one for all the others, and one for the end. */
type Next = bigint;
const BEYOND_ASCII = 1n << 128n;
const END = 1n << 129n;

/** A bound on the ways through a part of a pattern that get past their next character, by the text's length. */
type Ways = (length: number) => number;
const ONE_WAY: Ways = () => 1;
const ANY_NUMBER: Ways = () => Number.POSITIVE_INFINITY;

/** The characters that are looked at, at worst, by a search that is not watched. */
const MAX_STEPS = 200_000;
const MAX_SIZE = 2000;

class Choices {
  private readonly sets = new Map<string, Next>();

  constructor(private readonly flags: string) {}

  among(alternatives: AST.Alternative[], after: Next): Ways {
    const ways = alternatives.map(({ elements }) => this.through(elements, after));
    let seen = 0n;
    let overlap = 0n;
    for (const { elements } of alternatives) {
      const first = this.firstOfAll(elements, after);
      overlap |= seen & first;
      seen |= first;
    }
    if (overlap) return (length) => ways.reduce((sum, each) => sum + each(length), 0);
    return (length) => Math.max(...ways.map((each) => each(length)));
  }

  private through(elements: AST.Element[], after: Next): Ways {
    const ways: Ways[] = [];
    let next = after;
    for (const element of elements.toReversed()) {
      ways.push(this.waysOf(element, next));
      next = this.firstOf(element, next);
    }
    const several = ways.filter((each) => each !== ONE_WAY);
    return (length) => several.reduce((product, each) => product * each(length), 1);
  }

  private waysOf(element: AST.Element, after: Next): Ways {
    if (element.type === 'Backreference') return ANY_NUMBER;
    if (element.type === 'Quantifier') return this.repeating(element, after);
    if (!('alternatives' in element)) return ONE_WAY;
    if (element.type !== 'Assertion') return this.among(element.alternatives, after);
    // A lookaround reads on by itself each time that it is met. Only one that opens the pattern is met once.
    if (element.kind === 'lookbehind' || element.parent.parent?.type !== 'Pattern') return ANY_NUMBER;
    const { elements } = element.parent as AST.Alternative;
    const opens = elements.slice(0, elements.indexOf(element)).every(({ type }) => type === 'Assertion');
    return opens ? this.among(element.alternatives, END) : ANY_NUMBER;
  }

  private repeating({ element, min, max }: AST.Quantifier, after: Next): Ways {
    const first = this.firstOf(element, after);
    const once = this.waysOf(element, max > 1 ? first | after : after);
    const mayStopOrGoOn = min < max && (first & after) !== 0n;
    return (length) => {
      const most = Math.min(max, min + length);
      return once(length) ** Math.max(1, most) * (mayStopOrGoOn ? most - min + 1 : 1);
    };
  }

  private firstOfAll(elements: AST.Element[], after: Next): Next {
    return elements.reduceRight((next, element) => this.firstOf(element, next), after);
  }

  /** It is never empty, so that two ways that both read nothing are seen to overlap. */
  private firstOf(element: AST.Element, after: Next): Next {
    switch (element.type) {
      case 'Assertion':
        return element.kind === 'end' ? END : after;
      case 'Backreference':
        return 2n * END - 1n;
      case 'Character':
        return element.value < 128 ? 1n << BigInt(element.value) : BEYOND_ASCII;
      case 'Quantifier':
        return this.firstOf(element.element, after) | (element.min === 0 ? after : 0n);
      case 'Group':
      case 'CapturingGroup':
        return element.alternatives.reduce((all, { elements }) => all | this.firstOfAll(elements, after), 0n);
      default:
        return this.membersOf(element.raw);
    }
  }

  private membersOf(set: string): Next {
    let members = this.sets.get(set);
    if (members) return members;
    members = /^\.$|^\[\^|\\[DWSsPpux0-7]|[^ -~]/.test(set) ? BEYOND_ASCII : 0n;
    const pattern = new RegExp(set, this.flags);
    for (let code = 0; code < 128; code++) if (pattern.test(String.fromCharCode(code))) members |= 1n << BigInt(code);
    members ||= END;
    this.sets.set(set, members);
    return members;
  }
}

const isAnchored = ({ elements: [first] }: AST.Alternative): boolean =>
  first?.type === 'Assertion' && first.kind === 'start';

/** The length up to which no text can make JavaScript's engine backtrack for long. It is -1 if there is none. */
export function longestQuickText(tree: AST.Pattern, flags: string): number {
  const size = sizeOf(tree);
  if (size > MAX_SIZE || tree.raw.length > 2 * MAX_SIZE) return -1;
  const ways = new Choices(flags).among(tree.alternatives, END);
  const anchored = tree.alternatives.every(isAnchored);
  const steps = (length: number): number => (anchored ? 1 : length + 1) * ways(length) * (length + size);
  let longest = -1;
  for (let stride = 2 ** 15; stride >= 1; stride /= 2) if (steps(longest + stride) <= MAX_STEPS) longest += stride;
  return longest;
}
