const SCHEMA = JSON.stringify({ items: { properties: { qty: { type: 'integer' } } }, type: ['array', 'object'] });
const times = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('');

const row = (name: string, size: number, yaml: (size: number) => string) => ({
  name,
  size,
  files: (count: number): Record<string, string> => ({ 's.json': SCHEMA, 'm.yaml': yaml(count) }),
  args: ['m.yaml', '-s', 's.json'],
});

export default [
  row('YAML: a stream of documents', 10_000, (size) => times(size, (i) => `---\nid: ${i}\nqty: 1\n`)),
  row('YAML: the keys of one mapping', 10_000, (size) => times(size, (i) => `key${i}: ${i}\n`)),
  row('YAML: aliases of a faulty item, between other faults', 5000, (size) => {
    return `- &first {qty: x}\n${times(size, () => '- *first\n- qty: y\n')}`;
  }),
];
