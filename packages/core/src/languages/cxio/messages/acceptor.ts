import { PlainScalar, play } from '../../../json/plain-data.js';
import type { Acceptor } from '../../language.js';
import type { Member, Rule, Shape, ValueRule } from '../rules/rule.js';
import { checkValue } from '../rules/values.js';
import { fold } from '../syntax/literals.js';
import { JsonMessages } from './json-messages.js';
import { checkFor } from './message-check.js';
import { fanOut } from './sink.js';

// Tells quickly that parsed data has no fault. Wherever it is in doubt it says no, and the check of its text decides.

type Test = (value: unknown) => boolean;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A double that lies strictly between the doubles of two numbers lies between those numbers too. */
function numberTest({ type, range, bounds = [] }: ValueRule, inFull: Test): Test {
  const limit = (...words: string[]): string | undefined => bounds.find(({ word }) => words.includes(word))?.limit;
  const end = (text: string | undefined, isIncluded: boolean, outwards: number): number => {
    if (text === undefined) return outwards * Number.POSITIVE_INFINITY;
    return Number(text) + (type === 'int' && isIncluded && /^-?\d{1,15}$/.test(text) ? outwards : 0);
  };
  const low = end(range?.[0] ?? limit('min', 'above'), !limit('above'), -1);
  const high = end(range?.[1] ?? limit('max', 'below'), !limit('below'), 1);
  if (type === 'int')
    return (value) =>
      (Number.isSafeInteger(value) && (value as number) > low && (value as number) < high) || inFull(value);
  return (value) => (typeof value === 'number' && value > low && value < high) || inFull(value);
}

function valueTest(rule: ValueRule): Test {
  const { type, length = Number.POSITIVE_INFINITY, minLength = 0, enumeration, patterns } = rule;
  const inFull: Test = (value) => typeof value !== 'object' && checkValue(rule, new PlainScalar(value)) === undefined;
  if (enumeration) {
    const words = enumeration.values.filter(({ kind }) => kind === 'string').map(({ text }) => text);
    const good = new Set<unknown>(words.filter(inFull));
    return (value) => good.has(value) || inFull(value);
  }
  if (patterns.length > 0) return inFull;
  if (type === 'int' || type === 'decimal') return numberTest(rule, inFull);
  if (type === 'bool') return (value) => typeof value === 'boolean';
  if (type !== 'string') return inFull;
  // A code point takes one or two units.
  return (value) =>
    (typeof value === 'string' && value.length <= length && value.length >= 2 * minLength - 1) || inFull(value);
}

interface Field {
  name: string;
  /** 1 if it must be there, and otherwise 0. */
  needed: number;
  min: number;
  max: number;
  takesOne: boolean;
  takesArray: boolean;
  takesNull: boolean;
  test: Test;
  /** The field that came after it last time. */
  next: Field | undefined;
}

/** Makes the tests of a rule in which each member can be judged by itself. */
class ShapeTests {
  /** Whether the rule is of that kind. */
  isEnough = true;
  private readonly known = new Map<Shape, Test>();

  constructor(private readonly exact: boolean) {}

  of(shape: Shape): Test {
    if (this.known.has(shape)) return this.known.get(shape)!;
    if (shape.choices.length > 0 || shape.members.some(({ value }) => value?.unique)) this.isEnough = false;
    const fields = new Map<string, Field>();
    const test = objectTest(shape, fields);
    this.known.set(shape, test);
    for (const member of shape.members) fields.set(member.name, this.field(member));
    return test;
  }

  private field({ name, min, max, nullable, shape, value }: Member): Field {
    const { exact } = this;
    return {
      name,
      needed: min > 0 ? 1 : 0,
      min,
      max,
      takesOne: min <= 1 && max >= 1 && (!exact || max === 1),
      takesArray: !exact || max > 1,
      takesNull: nullable ? min <= 1 && max >= 1 : !exact && min === 0,
      test: shape ? this.of(shape) : valueTest(value!),
      next: undefined,
    };
  }
}

function objectTest({ members, closed, strict, byName }: Shape, fields: Map<string, Field>): Test {
  const needed = members.filter(({ min }) => min > 0).length;
  const start: Pick<Field, 'next'> = { next: undefined };
  const isFree = (key: string): boolean => !closed && (strict || !byName.has(fold(key)));
  return (object) => {
    if (!isObject(object)) return false;
    let found = 0;
    let last = start;
    for (const key in object) {
      let field = last.next;
      if (field === undefined || field.name !== key) {
        field = fields.get(key);
        if (field === undefined) {
          if (isFree(key)) continue;
          return false;
        }
        last.next = field;
      }
      last = field;
      found += field.needed;
      const value = object[key];
      if (value === null) {
        if (!field.takesNull) return false;
      } else if (typeof value === 'object' && Array.isArray(value)) {
        if (!field.takesArray || value.length < field.min || value.length > field.max) return false;
        for (let i = 0; i < value.length; i++) if (!field.test(value[i])) return false;
      } else if (!field.takesOne || !field.test(value)) return false;
    }
    return found === needed;
  };
}

/** Runs the rules as a check of the text would, without the text. */
function eventTest(rules: readonly Rule[], mustApply: boolean): Test {
  const tellsForm = rules.some(({ exact }) => exact);
  return (value) => {
    let isSound = true;
    const refuse = (): void => {
      isSound = false;
    };
    const checks = rules.map((rule) => checkFor(rule, refuse));
    play(value, new JsonMessages(fanOut(checks), tellsForm, { list: refuse, notAMessage: refuse, finished() {} }));
    return isSound && (!mustApply || checks.some(({ hasApplied }) => hasApplied));
  };
}

export function acceptorOf(rules: readonly Rule[]): Acceptor {
  const tests: Test[] = [];
  const intricate: Rule[] = [];
  for (const rule of rules) {
    const shapes = new ShapeTests(rule.exact);
    const test = shapes.of(rule.body);
    if (shapes.isEnough && !rule.Check) tests.push(test);
    else intricate.push(rule);
  }
  if (intricate.length > 0) tests.push(eventTest(intricate, tests.length === 0));
  return tests.length === 1 ? tests[0]! : (value) => tests.every((test) => test(value));
}
