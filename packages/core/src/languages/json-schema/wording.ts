import type { ErrorObject } from 'ajv';
import { article, didYouMean, list, plural, quote, shorten } from '../../text/wording.js';

/** One of Ajv's errors in plain words. */
export interface Fault {
  keyword: string;
  /** A JSON Pointer to where it stands. */
  pointer: string;
  /** The key that is missing there. */
  missing?: string;
  /** The format that a text does not have. */
  format?: string;
  /** The fault without its values. */
  topic: string;
  but?: string;
  hint?: string;
  /** The schema that has the keyword. */
  cause?: object;
}

export const stepsOf = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
export const pointerTo = (pointer: string, key: string): string =>
  `${pointer}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;

function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${quote(value)}`;
  if (typeof value === 'number') return `the number ${value}`;
  return Array.isArray(value) ? 'an array' : value && typeof value === 'object' ? 'an object' : String(value);
}

const shown = (value: unknown): string => (typeof value === 'string' ? quote(value) : shorten(JSON.stringify(value)));

const BOUNDS: Record<string, string> = { '>=': 'at least', '<=': 'at most', '>': 'above', '<': 'below' };
const COUNTED: Record<string, string> = { Length: 'character', Items: 'item', Properties: 'key' };
const FORMATS: Record<string, string> = {
  date: '2025-01-31',
  time: '14:30:00Z',
  'date-time': '2025-01-31T14:30:00Z',
  duration: 'PT15M',
  email: 'name@example.org',
  uri: 'https://example.org/page',
  uuid: '123e4567-e89b-12d3-a456-426614174000',
};

function subjectOf(pointer: string): string {
  const steps = stepsOf(pointer);
  const name = steps.findLast((step) => !/^\d+$/.test(step));
  if (steps.length === 0) return 'The document';
  return name === steps.at(-1) ? shorten(name!) : `An item${name === undefined ? '' : ` of ${shorten(name)}`}`;
}

/** What is asked, what is there, and a hint. */
function demandOf({
  keyword,
  params,
  schema,
  parentSchema,
  data,
}: ErrorObject): [must: string, but?: string, hint?: string] {
  const is = `is ${describe(data)}`;
  const [, side, what] = /^(min|max)(Length|Items|Properties)$/.exec(keyword) ?? [];
  if (what) {
    const count = typeof data === 'string' ? [...data].length : Object.keys(data as object).length;
    return [
      `must have at ${side === 'min' ? 'least' : 'most'} ${plural(params.limit, COUNTED[what]!)}`,
      `has ${count}`,
    ];
  }
  if (params.comparison) return [`must be ${BOUNDS[params.comparison]} ${params.limit}`, `is ${data}`];
  switch (keyword) {
    case 'type': {
      const types = [params.type].flat().flatMap((each) => each.split(','));
      const isQuoted =
        typeof data === 'string' &&
        types.some((type) =>
          (type === 'boolean'
            ? /^(true|false)$/
            : type === 'integer'
              ? /^-?[1-9]\d{0,14}$/
              : type === 'number'
                ? /^-?(0|[1-9]\d{0,14})(\.\d+)?$/
                : undefined
          )?.test(data),
        );
      return [
        `must be ${list(
          types.map((type) => (type === 'null' ? type : article(type))),
          'or',
        )}`,
        is,
        isQuoted ? 'Remove the quotes.' : undefined,
      ];
    }
    case 'enum':
      return [
        `must be ${list(params.allowedValues.map(shown), 'or')}`,
        is,
        didYouMean(
          typeof data === 'object' ? '' : String(data),
          params.allowedValues.filter((each: unknown) => typeof each === 'string'),
        ).hint,
      ];
    case 'const':
      return [`must be ${shown(params.allowedValue)}`, is];
    case 'pattern':
      return [`must match ${quote(params.pattern)}`, is];
    case 'format':
      return [
        `must have the format ${params.format}`,
        is,
        Object.hasOwn(FORMATS, params.format) ? `Write it like "${FORMATS[params.format]}".` : undefined,
      ];
    case 'multipleOf':
      return [`must be a multiple of ${schema}`, `is ${data}`];
    case 'uniqueItems':
      return [
        'must have no item twice',
        `items ${Math.min(params.i, params.j) + 1} and ${Math.max(params.i, params.j) + 1} are equal`,
      ];
    case 'items':
    case 'additionalItems':
    case 'unevaluatedItems':
      return [`must have at most ${plural(params.limit, 'item')}`, `has ${(data as unknown[]).length}`];
    case 'contains': {
      const { minContains = 1, maxContains } = parentSchema!;
      return [
        `must have ${maxContains === undefined ? `at least ${minContains}` : `${minContains} to ${maxContains}`} of the items that the schema asks for`,
      ];
    }
    case 'oneOf':
    case 'anyOf':
      return [
        `must fit ${keyword === 'oneOf' ? 'exactly one' : 'one'} of ${(schema as unknown[]).length} forms`,
        params.passing ? `fits both form ${params.passing[0] + 1} and form ${params.passing[1] + 1}` : 'fits none',
      ];
    case 'not':
      return ['has a form that the schema rules out'];
    default:
      return ['is not allowed here'];
  }
}

function faultOf(error: ErrorObject): Fault {
  const { params, instancePath: pointer, parentSchema, propertyName } = error;
  const keyword = error.keyword === 'false schema' ? 'false' : error.keyword;
  const subject = subjectOf(pointer);
  const within = /^(The document|An item$)/.test(subject) ? '' : subject.replace(/^An/, 'an');
  if (params.missingProperty !== undefined) {
    const since = params.property === undefined ? '' : `, and is needed beside ${params.property}`;
    return {
      keyword,
      pointer,
      missing: params.missingProperty,
      topic: `${params.missingProperty} is missing${within && ` from ${within}`}${since}`,
    };
  }
  const stray = params.additionalProperty ?? params.unevaluatedProperty ?? params.propertyName ?? propertyName;
  if (stray !== undefined) {
    const topic = `${shorten(stray)} is not allowed in ${within || 'this object'}`;
    return {
      keyword,
      pointer: pointerTo(pointer, stray),
      topic,
      ...didYouMean(stray, Object.keys(parentSchema?.properties ?? {})),
    };
  }
  const [must, but, hint] = demandOf(error);
  return { keyword, pointer, topic: `${subject} ${must}`, but, hint, format: params.format };
}

export const messageOf = ({ topic, but }: Fault): string => (but ? `${topic}, but ${but}` : topic);

/** The faults that are deepest in the value say the most. A constant that differs only marks a form that was not meant. */
function missesOf(errors: readonly ErrorObject[]): string | undefined {
  const rank = ({ instancePath, keyword }: ErrorObject): number =>
    stepsOf(instancePath).length - (keyword === 'const' ? 1.5 : keyword === 'type' ? 0.25 : 0);
  const leaves = errors
    .slice(0, 200)
    .filter(({ keyword, params }) => params.branchErrors === undefined && keyword !== 'if');
  const messages = [...new Set(leaves.toSorted((a, b) => rank(b) - rank(a)).map((error) => messageOf(faultOf(error))))];
  return messages.length > 0
    ? `By the form that is meant, one or more of these apply: ${messages.slice(0, 5).join('; ')}.`
    : undefined;
}

/** A failed choice is one fault, and not those of all its branches. */
export function faultsOf(errors: readonly ErrorObject[]): Fault[] {
  const faults: Fault[] = [];
  for (let i = errors.length - 1; i >= 0; i--) {
    const error = errors[i]!;
    // These two only repeat the errors before them.
    if (error.keyword === 'if' || (error.propertyName !== undefined && error.keyword !== 'propertyNames')) continue;
    const branches: number = error.params.branchErrors ?? 0;
    const hint =
      branches > 0 && !error.params.passing && error.keyword !== 'contains' && missesOf(errors.slice(i - branches, i));
    faults.push({ ...faultOf(error), ...(hint && { hint }), cause: error.parentSchema });
    i -= branches;
  }
  return faults.reverse();
}
