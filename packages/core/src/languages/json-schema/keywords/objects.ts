import type { Writer } from '../writer.js';
import { countOf, FEW } from './scalars.js';

/** Every object seems to have some keys, such as `constructor`, unless one looks more slowly. */
const has = (name: string, w: Writer): string =>
  name in Object.prototype ? `Object.hasOwn(v, ${w.literal(name)})` : `v[${w.literal(name)}] !== undefined`;

function dependencies(w: Writer): string[] {
  return ['dependencies', 'dependentRequired', 'dependentSchemas'].flatMap((keyword) =>
    Object.entries(w.node.keywords[keyword] ?? {}).map(([name, needs]) => {
      const demands = Array.isArray(needs)
        ? needs.map((other) => w.demand(keyword, has(other, w), w.constant([other, name]))).join('')
        : w.apply(needs);
      return `if (${has(name, w)}) { ${demands} }`;
    }),
  );
}

function properties(w: Writer): string[] {
  return Object.entries(w.node.keywords.properties ?? {}).map(([name, schema]) => {
    const key = w.literal(name);
    const work = w.descend(schema, key) + w.ifTracking(`seen.steps.add(${key});`);
    return work && `if (${has(name, w)}) { ${work} }`;
  });
}

const ofStranger = (keyword: string, w: Writer): string => {
  const schema = w.node.keywords[keyword];
  return schema === false ? w.miss(keyword, 'key') : w.descend(schema, 'key');
};

/** The keywords that go through all of an object's keys. */
function everyKey(w: Writer): string {
  const { properties = {}, patternProperties = {}, additionalProperties, propertyNames } = w.node.keywords;
  const names = Object.keys(properties);
  const isNamed =
    names.length > FEW
      ? `${w.constant(new Set(names))}.has(key)`
      : names.map((name) => `key === ${w.literal(name)}`).join(' || ');
  const stranger = additionalProperties === undefined ? '' : ofStranger('additionalProperties', w);
  const work = [
    propertyNames === undefined ? '' : w.demand('propertyNames', w.test(propertyNames, 'key'), 'key'),
    ...Object.entries(patternProperties).map(
      ([source, schema]) =>
        `if (${w.constant(w.linkage.patternOf(source))}.test(key)) { isMatched = true; ${w.descend(schema, 'key')} ${w.ifTracking('seen.steps.add(key);')} }`,
    ),
    stranger && `if (!(isMatched || ${isNamed || 'false'})) { ${stranger} }`,
  ].join('');
  return (
    (work && `for (const key in v) { let isMatched = false; ${work} }`) +
    (additionalProperties === undefined ? '' : w.ifTracking('seen.all = true;'))
  );
}

export function ofObjects(w: Writer): string[] {
  const { minProperties, maxProperties, required = [] } = w.node.keywords;
  return [
    maxProperties === undefined ? '' : w.demand('maxProperties', `Object.keys(v).length <= ${countOf(maxProperties)}`),
    minProperties ? w.demand('minProperties', `Object.keys(v).length >= ${countOf(minProperties)}`) : '',
    ...required.map((name: string) => w.demand('required', has(name, w), w.literal(name))),
    ...properties(w),
    everyKey(w),
    ...dependencies(w),
  ];
}

export const unevaluatedProperties = (w: Writer): string =>
  'unevaluatedProperties' in w.node.keywords
    ? `for (const key in v) if (!seen.has(key)) { ${ofStranger('unevaluatedProperties', w)} } seen.all = true;`
    : '';
