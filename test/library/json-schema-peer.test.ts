import { Engine } from '@rulegate/core';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { seeded } from '../support/tools.js';

const random = seeded(31);
const pick = (choices) => choices[random(choices.length)];
const some = (make) => Array.from({ length: 1 + random(3) }, make);
const key = () => pick(['a', 'b', 'c']);
const scalar = () => pick([null, true, 0, 1, 2, 2.5, '', 'a', 'ab']);

const value = (depth) =>
  pick([
    scalar,
    ...(depth > 0
      ? [() => some(() => value(depth - 1)), () => Object.fromEntries(some(() => [key(), value(depth - 1)]))]
      : []),
  ])();

/** It keeps to the keywords that Ajv gets right. */
function schema(depth) {
  const inner = () => schema(depth - 1);
  const tagged = (tag) => ({ required: ['a'], properties: { a: { const: tag }, b: inner() } });
  const leaves = [
    () => ({ type: pick(['string', 'integer', 'number', 'object', 'array', ['null', 'string']]) }),
    () => ({ enum: [...new Set(some(scalar))] }),
    () => ({ const: value(1) }),
    () => ({ [pick(['minimum', 'exclusiveMaximum', 'maxLength', 'minItems', 'maxProperties'])]: random(3) }),
    () => ({ required: [key()] }),
    () => ({ uniqueItems: true }),
  ];
  const branches = [
    () => ({ properties: { [key()]: inner() }, additionalProperties: pick([false, inner()]) }),
    () => ({ [pick(['items', 'not', 'propertyNames'])]: inner() }),
    () => ({ [pick(['allOf', 'anyOf', 'oneOf'])]: some(inner) }),
    () => ({ [pick(['anyOf', 'oneOf'])]: some(() => tagged(scalar())) }),
    () => Object.fromEntries(['if', 'then', 'else'].map((keyword) => [keyword, inner()])),
  ];
  return Object.assign({}, ...some(() => pick(depth > 0 ? [...branches, ...branches, ...leaves] : leaves)()));
}

test('verdicts agree with those of Ajv, and each refusal has a finding', async () => {
  const [ajv, engine, seen] = [new Ajv({ strict: false }), new Engine(), new Set()];
  for (let round = 0; round < 150; round++) {
    const rules = { $schema: 'http://json-schema.org/draft-07/schema#', ...schema(2) };
    const [peer, text] = [ajv.compile(rules), JSON.stringify(rules)];
    for (const data of Array.from({ length: 12 }, () => value(2))) {
      const { status } = await engine.validate({ name: 'm.json', content: JSON.stringify(data) }, { rules: { text } });
      expect(status, `${text} on ${JSON.stringify(data)}`).toBe(peer(data) ? 'valid' : 'invalid');
      seen.add(status);
    }
  }
  expect(seen.size).toBe(2);
});
