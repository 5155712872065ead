const ARGS = ['message.json', '-r', 'rules.cxio'];
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const files = (rules, message) => ({ 'rules.cxio': rules, 'message.json': JSON.stringify(message) });
const ROW = 'item qty int once item price decimal once';

export default [
  {
    name: 'CXIO, values that miss an enum of as many',
    size: 4000,
    files: (size) =>
      files(`rule r item code in (${times(size, (i) => `"code-${i}"`)}) ends`, {
        code: times(size, (i) => `coda-${i}`),
      }),
    args: ARGS,
  },
  {
    name: 'CXIO, rows that each check a sum over all rows',
    size: 4000,
    files: (size) =>
      files(`rule r exact line row many ${ROW} check qty * price <= sum(row, qty * price) ends ends`, {
        row: times(size, (i) => ({ qty: 1 + (i % 9), price: 2.5 })),
      }),
    args: ARGS,
  },
  {
    name: 'CXIO, one sum over rows of 22 bytes',
    size: 34_000,
    files: (size) =>
      files(`rule r exact item total decimal once line row many ${ROW} ends check total = sum(row, qty * price) ends`, {
        total: 5 * size,
        row: times(size, () => ({ qty: 2, price: 2.5 })),
      }),
    args: ARGS,
  },
];
