import type { NetexElement } from '../netex/rule.js';
import { list, plural, quote } from '../text/wording.js';
import { fieldNamed, kindTest } from './fields.js';
import { type Clause, isCollection } from './parse.js';
import { isPattern } from './values.js';

/** A rule that one element is enough to decide. */
export interface ElementRule {
  reads?: string[];
  counts?: string[];
  /** Gives what is wrong, in words that do not depend on the element, and then what was found. */
  test(element: NetexElement, file: string): [fault: string, found?: string] | undefined;
}

export const mustEqual = ({ value }: Clause): string =>
  isPattern(value.text) ? `must match ${value.text}` : `must be ${quote(value.text)}`;

function valueRule(clause: Clause): ElementRule {
  const { reads, value } = fieldNamed(clause.field);
  const { pattern } = clause.value;
  const passesEmpty = pattern.test('');
  const fault = `${clause.field} ${mustEqual(clause)}`;
  return {
    reads,
    test(element) {
      const text = value(element);
      return (text === '' ? passesEmpty : pattern.test(text))
        ? undefined
        : [fault, text === '' ? 'is absent or empty' : `is ${quote(text)}`];
    },
  };
}

export const ELEMENT_RULES: Partial<Record<Clause['name'], (clause: Clause) => ElementRule>> = {
  'attribute/value': valueRule,
  'attribute/match': valueRule,

  'attribute/mandatory'({ field }) {
    const { reads, isPresent } = fieldNamed(field);
    return {
      [reads.length > 1 ? 'reads' : 'counts']: reads,
      test: (element) => (isPresent(element) ? undefined : [`${field} is missing`]),
    };
  },

  'attribute/blank'({ field, expect = isCollection(field) ? 'blank' : 'filled' }) {
    const { reads, value } = fieldNamed(field);
    const isFilled = (element: NetexElement): boolean =>
      value(element).trim() !== '' || (element.get(field)?.childCount ?? 0) > 0;
    const fault = expect === 'filled' ? `${field} must have a value` : `${field} must be absent or empty`;
    return {
      [isCollection(field) ? 'counts' : 'reads']: reads,
      test: (element) => (isFilled(element) === (expect === 'filled') ? undefined : [fault]),
    };
  },

  'resource/class'({ classes }) {
    const fits = kindTest(classes);
    return {
      test: ({ name }) => (fits(name) ? undefined : [`The class must be ${list(classes, 'or')}`, `is ${name}`]),
    };
  },

  'collection/count'({ field, min = 0, max = Number.POSITIVE_INFINITY }) {
    const isWrapped = isCollection(field);
    return {
      counts: [field],
      test(element) {
        // A field that is no collection is counted by how often it is repeated.
        const count = isWrapped ? (element.get(field)?.childCount ?? 0) : element.all(field).length;
        if (count >= min && count <= max) return undefined;
        return [
          `${field} must have ${count < min ? `at least ${plural(min, 'member')}` : `at most ${plural(max, 'member')}`}`,
          `has ${count}`,
        ];
      },
    };
  },

  'tag/match': (clause) => ({
    test(element, file) {
      const text =
        clause.tag === 'filename'
          ? file.split(/[\\/]/).at(-1)!
          : ((element.frame ?? (element.is('VersionFrame') ? element : undefined))?.id ?? '');
      return clause.value.pattern.test(text) ? undefined : [`${clause.tag} ${mustEqual(clause)}`, `is ${quote(text)}`];
    },
  }),
};
