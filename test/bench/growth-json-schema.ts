const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const named = (count, make) => Object.fromEntries(times(count, (n) => [`d${n}`, make(n)]));
const to = (n) => ({ $ref: `#/$defs/d${n}` });

const input = (name, size, make) => ({
  name: `JSON Schema, ${name}`,
  size,
  files(count) {
    const [schema, message] = make(count).map((value) => JSON.stringify(value));
    return { 'schema.json': schema, 'message.json': message };
  },
  args: ['message.json', '-s', 'schema.json'],
});

export default [
  input('every item of the wrong type', 200_000, (count) => [{ items: { type: 'string' } }, times(count, () => 1)]),
  input('failing items behind a $ref', 50_000, (count) => [
    { items: to(0), $defs: { d0: { required: ['id'], properties: { next: to(0) } } } },
    times(count, (n) => ({ n })),
  ]),
  input('values that miss a large enum', 4000, (count) => [
    { items: { enum: times(count, (n) => `stop-${n}`) } },
    times(count, (n) => `stip-${n}`),
  ]),
  input('a chain of $refs', 220, (count) => [
    { ...to(0), $defs: named(count, (n) => (n + 1 < count ? to(n + 1) : { type: 'string' })) },
    'text',
  ]),
  input('definitions that refer to each other', 600, (count) => [
    { ...to(0), $defs: named(count, (n) => ({ properties: { a: to((n + 1) % count), b: to((n * 7) % count) } })) },
    { a: { b: { a: {} } } },
  ]),
  input('a oneOf of consts', 2000, (count) => [
    { items: { oneOf: times(count, (n) => ({ const: `c${n}`, title: `Code ${n}` })) } },
    times(count, (n) => `c${n + 1}`),
  ]),
];
