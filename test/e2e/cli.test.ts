import { describe, expect, test } from 'vitest';
import { cli, node24 } from '../support/machine.js';
import { folder, rulegate, run } from '../support/tools.js';

describe('validate', () => {
  test('shows the source line with a caret', async () => {
    const cwd = folder({ 'm.cxio': 'rule r item qty int ends\ninfo order uses rule r\n\tqty: "12"\nends\n' });
    expect(await rulegate(['validate', 'm.cxio'], { cwd })).toEqual({
      code: 1,
      stderr: '',
      stdout: [
        'error[r/type]: qty must be an int, but is the string "12"',
        '  --> m.cxio:3:2  order/qty',
        '   3 |  qty: "12"',
        '     |  ^',
        '  hint: Remove the quotes.',
        '',
        'rules    r',
        'invalid: 1 error, 0 warnings in 1 file\n',
      ].join('\n'),
    });
  });

  test.each([
    [['examples/parcel.cxio'], 0],
    [['-i', 'examples/parcel-faulty.cxio'], 1],
    [['examples/orders/order.json', '-r', 'examples/orders/order-rules.cxio'], 0],
    [['examples/orders/orders-faulty.jsonl', '-r', 'examples/orders/order-rules.cxio'], 1],
    [['examples/orders/order.json'], 0],
    [['examples/orders/order.json', '--fail-on', 'warning'], 1],
    [['examples/orders/order.json', '-r', 'no-such-rules'], 2],
    [['examples/orders/order-rules.cxio'], 1],
    [['no-such-file'], 2],
    [['examples/parcel.cxio', '-o', 'yaml'], 2],
    [['examples/parcel.cxio', '--max-findings', 'x'], 2],
  ])('%j exits %i', async (args, code) => {
    expect((await rulegate(['validate', ...args])).code).toBe(code);
  });

  test('reads standard input, and caps findings with exact counts', async () => {
    const input = `rule r item a int ends info m uses rule r ${'a: "x" '.repeat(7)} ends`;
    const report = JSON.parse(
      (await rulegate(['validate', '-', '-o', 'json', '--max-findings', '2'], { input })).stdout,
    );
    expect(report).toMatchObject({ totals: { error: 7 }, truncated: true, findings: [{ column: 43 }, { column: 50 }] });
  });

  test('prints nothing with --silent', async () => {
    expect(await rulegate(['validate', 'examples/parcel-faulty.cxio', '--silent'])).toEqual({
      code: 1,
      stdout: '',
      stderr: '',
    });
  });
});

test('lint passes sound rules, and places the faults of others', async () => {
  expect((await rulegate(['lint', 'examples/orders/order-rules.cxio'])).code).toBe(0);
  const { code, stdout } = await rulegate(['lint', '-'], { input: 'rule r\n  item a integer\nends' });
  expect([code, stdout]).toEqual([1, expect.stringMatching(/-:2:10[\s\S]*Did you mean `int`/)]);
});

test("it gives the same report on a Node that has no use for the build's bytecode", async () => {
  const args = ['validate', 'examples/netex/faulty', '-s', 'none', '-o', 'json'];
  const usual = await rulegate(args);
  expect(usual).toMatchObject({ code: 1, stderr: '' });
  expect(await run(node24, [cli, ...args])).toEqual(usual);
  expect(await run(process.execPath, ['--max-lazy', cli, ...args])).toEqual(usual);
});

test.runIf(process.platform !== 'win32')('rules may come from a pipe', async () => {
  const cwd = folder({ 'm.json': '{"a": "x"}' });
  const script = '"$0" "$1" validate m.json -r <(echo "rule r item a int ends")';
  expect((await run('bash', ['-c', script, process.execPath, cli], { cwd })).stdout).toContain('a must be an int');
});
