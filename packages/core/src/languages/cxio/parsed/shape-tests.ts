import { PlainScalar } from '../../../json/plain-data.js';
import type { Choice, Member, Shape, ValueRule } from '../rules/rule.js';
import { fold } from '../syntax/literals.js';
import { isObject, ownValue } from './parsed-part.js';
import { type Test, valueTest } from './value-tests.js';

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

/** Makes the tests of a rule's declarations. They leave its `check`s and `when`s alone. */
export class ShapeTests {
  private readonly known = new Map<Shape, Test>();
  /** For each `unique` item, its values in the whole message. */
  private readonly seen: Set<unknown>[] = [];

  constructor(private readonly exact: boolean) {}

  of(shape: Shape): Test {
    if (this.known.has(shape)) return this.known.get(shape)!;
    const fields = new Map<string, Field>();
    const ofMembers = objectTest(shape, fields);
    const test: Test =
      shape.choices.length === 0
        ? ofMembers
        : (object) => ofMembers(object) && shape.choices.every((choice) => isMade(choice, object as object));
    this.known.set(shape, test);
    for (const member of shape.members) fields.set(member.name, this.field(member));
    return test;
  }

  /** Is called after each message. */
  forget(): void {
    for (const values of this.seen) values.clear();
  }

  private itemTest(rule: ValueRule): Test {
    const test = valueTest(rule);
    if (!rule.unique) return test;
    // A key has several spellings for one value.
    if (rule.key && rule.type !== 'string' && rule.type !== 'char' && rule.type !== 'int') return () => false;
    const values = new Set<unknown>();
    this.seen.push(values);
    return (value) =>
      test(value) && values.size < values.add(typeof value === 'string' ? new PlainScalar(value).text() : value).size;
  }

  private field({ name, min, max, nullable, shape, value, choice }: Member): Field {
    const { exact } = this;
    return {
      name,
      needed: min > 0 && !choice ? 1 : 0,
      min,
      max,
      takesOne: min <= 1 && max >= 1 && (!exact || max === 1),
      takesArray: !exact || max > 1,
      takesNull: nullable ? min <= 1 && max >= 1 : !exact && min === 0,
      test: shape ? this.of(shape) : this.itemTest(value!),
      next: undefined,
    };
  }
}

/** Its members have passed their own tests. */
function isMade({ members, isList, min, max }: Choice, object: object): boolean {
  let [keys, count] = [0, 0];
  for (const { name, nullable } of members) {
    const value = ownValue(object, name);
    if (value === undefined) continue;
    keys++;
    count += Array.isArray(value) ? value.length : value !== null || nullable ? 1 : 0;
  }
  return count >= min && (isList ? count <= max : keys <= 1);
}

function objectTest({ members, closed, strict, byName, conditional }: Shape, fields: Map<string, Field>): Test {
  const needed = members.filter(({ min, choice }) => min > 0 && !choice).length;
  const start: Pick<Field, 'next'> = { next: undefined };
  const isFree = (key: string): boolean => {
    const folded = strict ? key : fold(key);
    return !byName.has(folded) && (!closed || conditional?.has(folded) === true);
  };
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
