import { article, didYouMean, list, plural, quote, shorten } from '../../text/wording.js';
import type { Miss } from './evaluation.js';
import { countOf, signOf, typesOf } from './keywords/scalars.js';
import type { Node } from './node.js';
import { type Position, stepsTo } from './pointers.js';
import { canonical, codePointsIn, digitsOf, isNumeric } from './values.js';

/** A miss in plain words. */
export interface Fault {
  keyword: string;
  /** To where it stands. */
  steps: (string | number)[];
  /** The key that is missing there. */
  missing?: string;
  /** The format that a text does not have. */
  format?: string;
  /** The fault without its values. */
  topic: string;
  but?: string;
  hint?: string;
  /** The schema that has the keyword. */
  cause: Node;
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${quote(value)}`;
  if (isNumeric(value)) return `the number ${shown(value)}`;
  return Array.isArray(value) ? 'an array' : value && typeof value === 'object' ? 'an object' : String(value);
}

export const shown = (value: unknown): string =>
  typeof value === 'string' ? quote(value) : shorten(isNumeric(value) ? digitsOf(value) : canonical(value));

const BOUNDS: Record<string, string> = { '>=': 'at least', '<=': 'at most', '>': 'above', '<': 'below' };
const COUNTED: Record<string, string> = { Length: 'character', Items: 'item', Properties: 'key' };
const COUNTING = /^(min|max)(Length|Items|Properties)$/;
const FORMATS = new Map([
  ['date', '2025-01-31'],
  ['time', '14:30:00Z'],
  ['date-time', '2025-01-31T14:30:00Z'],
  ['duration', 'PT15M'],
  ['email', 'name@example.org'],
  ['uri', 'https://example.org/page'],
  ['uuid', '123e4567-e89b-12d3-a456-426614174000'],
]);
const QUOTED = new Map([
  ['boolean', /^(true|false)$/],
  ['integer', /^-?[1-9]\d{0,14}$/],
  ['number', /^-?(0|[1-9]\d{0,14})(\.\d+)?$/],
]);

const OF_MISSING = new Set(['required', 'dependencies', 'dependentRequired']);
const OF_STRAYS = new Set(['additionalProperties', 'unevaluatedProperties', 'propertyNames']);
const OF_SURPLUS = new Set(['items', 'additionalItems', 'unevaluatedItems']);

function subjectOf(position: Position | undefined): string {
  if (!position) return 'The document';
  let named: Position | undefined = position;
  while (named && typeof named.step === 'number') named = named.up;
  const name = named && shorten(String(named.step));
  return named === position ? name! : `An item${name === undefined ? '' : ` of ${name}`}`;
}

/** What a keyword asks. */
function demandOf({ keywords }: Node, keyword: string): string {
  const asked = keywords[keyword];
  const [, side, what] = COUNTING.exec(keyword) ?? [];
  const sign = signOf(keyword, keywords);
  if (what) return `must have at ${side === 'min' ? 'least' : 'most'} ${plural(countOf(asked), COUNTED[what]!)}`;
  if (sign) return `must be ${BOUNDS[sign]} ${shown(asked)}`;
  switch (keyword) {
    case 'type':
      return `must be ${list(
        typesOf(keywords).map((type) => (type === 'null' ? type : article(type))),
        'or',
      )}`;
    case 'enum':
      return asked.length > 0 ? `must be ${list(asked.map(shown), 'or')}` : 'is not allowed here';
    case 'const':
      return `must be ${shown(asked)}`;
    case 'pattern':
      return `must match ${quote(asked)}`;
    case 'format':
      return `must have the format ${asked}`;
    case 'multipleOf':
      return `must be a multiple of ${shown(asked)}`;
    case 'uniqueItems':
      return 'must have no item twice';
    case 'contains': {
      const { minContains = 1, maxContains } = keywords;
      const count =
        maxContains === undefined ? `at least ${shown(minContains)}` : `${shown(minContains)} to ${shown(maxContains)}`;
      return `must have ${count} of the items that the schema asks for`;
    }
    case 'oneOf':
    case 'anyOf':
      return `must fit ${keyword === 'oneOf' ? 'exactly one' : 'one'} of ${asked.length} forms`;
    case 'not':
      return 'has a form that the schema rules out';
    default:
      return 'is not allowed here';
  }
}

/** A large enum is put into words once. */
const demands = new WeakMap<Node, Record<string, string>>();

function knownDemand(node: Node, keyword: string): string {
  const known = demands.get(node) ?? demands.set(node, {}).get(node)!;
  known[keyword] ??= demandOf(node, keyword);
  return known[keyword];
}

/** The fault without its values. It is made for every miss, so it costs little. */
export function topicOf({ node, keyword, at, detail }: Miss): string {
  const subject = subjectOf(at);
  if (OF_SURPLUS.has(keyword)) return `${subject} must have at most ${plural(detail as number, 'item')}`;
  if (!OF_MISSING.has(keyword) && !OF_STRAYS.has(keyword)) return `${subject} ${knownDemand(node, keyword)}`;
  const within = !at || subject === 'An item' ? '' : typeof at.step === 'number' ? `a${subject.slice(1)}` : subject;
  const [key, because] = Array.isArray(detail) ? detail : [detail];
  if (OF_STRAYS.has(keyword)) return `${shorten(String(key))} is not allowed in ${within || 'this object'}`;
  return `${key} is missing${within && ` from ${within}`}${because === undefined ? '' : `, and is needed beside ${because}`}`;
}

/** What is there, and a hint. */
function findingOf({ node: { keywords }, keyword, value, detail }: Miss): Pick<Fault, 'but' | 'hint' | 'format'> {
  const but = `is ${describe(value)}`;
  const [first, second] = Array.isArray(detail) ? detail.map((index) => Number(index) + 1) : [];
  if (COUNTING.test(keyword) || OF_SURPLUS.has(keyword))
    return {
      but: `has ${typeof value === 'string' ? codePointsIn(value) : Array.isArray(value) ? value.length : Object.keys(value!).length}`,
    };
  if (keyword === 'multipleOf' || signOf(keyword, keywords)) return { but: `is ${shown(value)}` };
  switch (keyword) {
    case 'type': {
      const isQuoted = typeof value === 'string' && typesOf(keywords).some((type) => QUOTED.get(type)?.test(value));
      return { but, hint: isQuoted ? 'Remove the quotes.' : undefined };
    }
    case 'enum':
      return {
        but,
        ...didYouMean(
          typeof value === 'object' ? '' : isNumeric(value) ? digitsOf(value) : String(value),
          keywords.enum.filter((each: unknown) => typeof each === 'string'),
        ),
      };
    case 'const':
    case 'pattern':
      return { but };
    case 'format': {
      const { format } = keywords;
      return { but, format, hint: FORMATS.has(format) ? `Write it like "${FORMATS.get(format)}".` : undefined };
    }
    case 'uniqueItems':
      return { but: `items ${first} and ${second} are equal` };
    case 'oneOf':
    case 'anyOf':
      return { but: first ? `fits both form ${first} and form ${second}` : 'fits none' };
    default:
      return {};
  }
}

export function faultOf(miss: Miss): Fault {
  const { node, keyword, at, detail } = miss;
  const fault = { keyword, steps: stepsTo(at), topic: topicOf(miss), cause: node };
  if (OF_MISSING.has(keyword)) return { ...fault, missing: String([detail].flat()[0]) };
  if (!OF_STRAYS.has(keyword)) return { ...fault, ...findingOf(miss) };
  const key = String(detail);
  return {
    ...fault,
    steps: [...fault.steps, key],
    ...didYouMean(
      key,
      Object.keys(node.keywords.properties ?? {}).filter((name) => name !== key),
    ),
  };
}

export const messageOf = ({ topic, but }: Fault): string => (but ? `${topic}, but ${but}` : topic);
