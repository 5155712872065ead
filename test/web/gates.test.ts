import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashToken } from '@rulegate/functions';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { file, useBrowser } from '../support/browser.js';
import { chromium } from '../support/machine.js';
import { folder, serve } from '../support/tools.js';

const rule = (most) => `rule order item ref string once item qty int once max ${most} ends`;
const order = (qty) => `{"ref": "<b>é🚆</b>", "qty": ${qty}}`;
const GATES = {
  orders: { rules: 'orders' },
  mended: { rules: 'mended' },
  wrapped: { rules: 'orders', unwrap: 'sns' },
  tables: { rules: './table.cxio', split: '50%' },
};

describe.runIf(chromium)('the screens for gates and tokens', () => {
  const ui = useBrowser();
  const { button, sees, giveToken, expectAccessible } = ui;
  const data = folder();
  let server;
  const call = async (method, path, body, token = 'admin') =>
    fetch(`${server.url}/api/${path}`, {
      method,
      body: body?.constructor === Object ? JSON.stringify(body) : body,
      headers: { authorization: `Bearer ${token}` },
    });
  const sent = async (gate, body) => (await (await call('POST', `gates/${gate}`, body)).json()).id;
  const passed = (gate) => readdirSync(join(data, `queues/${gate}-out`)).filter((name) => name[0] !== '.').length;
  const items = () => ui.page.locator('.items li');

  async function open(place, token = 'admin') {
    await ui.page.goto(`${server.url}/#/${place}`);
    await giveToken(token);
  }

  beforeAll(async () => {
    const gates = join(folder({ 'gates.yml': JSON.stringify({ gates: GATES }), 'table.cxio': rule(9) }), 'gates.yml');
    const env = { RULEGATE_ADMIN_TOKENS: hashToken('admin'), RULEGATE_TOKENS: `north:${hashToken('north')}` };
    server = await serve({ data, args: ['--gates', gates], env });
    for (const slug of ['orders', 'mended']) await call('POST', 'rulesets', { ruleset: { slug, definition: rule(9) } });
    await call(
      'POST',
      'gates/orders/batch?sender=south',
      [...Array(60).fill(order(10)), ...Array(37).fill(order(1))].join('\n'),
    );
    await call('POST', 'gates/orders/batch', [order('"x"'), order(1), order(2)].join('\n'), 'north');
  });
  afterAll(() => server.stop());

  test('says what came, from whom and for what, and narrows the quarantine by that', async () => {
    const { page } = ui;
    await open('gates/orders?days=2');
    await expect
      .poll(() => page.locator('.outcomes li').allTextContents(), { timeout: 20_000 })
      .toEqual(['100 came', '39 accepted', '61 rejected', '0 held', '61.0% refused']);
    expect(await page.getByLabel('From whom').getByRole('button').allTextContents()).toEqual([
      'south 60 of 97 refused',
      'north 1 of 3 refused',
    ]);
    expect(await page.locator('.columns .rejected').count()).toBeGreaterThan(0);
    await items().nth(49).waitFor();
    expect(await items().count()).toBe(50);
    await expectAccessible();
    await button('Show older ones').click();
    await items().nth(60).waitFor();

    await button('type 1 time').focus();
    await page.keyboard.press('Enter');
    await items().nth(1).waitFor({ state: 'detached' });
    await page.reload();
    await items().first().getByRole('link').focus();
    await page.keyboard.press('Enter');
    expect(await page.locator('.marked mark').textContent()).toBe('"qty"');
    expect(await page.locator('.marked').textContent()).toContain(order('"x"'));
    await expectAccessible();
    const [download] = await Promise.all([page.waitForEvent('download'), button('Download').click()]);
    expect(readFileSync(await download.path(), 'utf8')).toBe(order('"x"'));
    await button('Try it in the playground').click();
    await sees('qty must be');
    expect(await page.getByLabel('Rule', { exact: true }).textContent()).toBe(rule(9));
  });

  test('marks the faults of a message inside its envelope, and releases or deletes it once', async () => {
    const { page } = ui;
    const wrapped = JSON.stringify({ Type: 'Notification', Message: order(10) });
    const [first, second] = [await sent('wrapped', wrapped), await sent('wrapped', wrapped)];
    page.on('dialog', (dialog) => dialog.accept());
    await open(`gates/wrapped/${first}`);
    expect(await page.locator('.marked mark').textContent()).toBe('"qty"');
    const answer = await ui.delay('**/release', 'POST');
    await button('Release').dblclick({ force: true });
    answer();
    await sees('It was released');
    await page.goto(`${server.url}/#/gates/wrapped/${second}`);
    await button('Delete').click();
    await sees('It was deleted');
    await page.reload();
    await sees('It is not in quarantine');
    expect(passed('wrapped')).toBe(1);
  });

  test('replays only after a dry run of the same items', async () => {
    const { page } = ui;
    await call('POST', 'gates/mended/batch', [order(10), order(11), order('"x"')].join('\n'));
    await call('PATCH', 'rulesets/mended', { ruleset: { definition: rule(20) } });
    await open('gates/mended');
    await button('Try a replay of all').click();
    await sees('Of 3 items, 2 would go on, and 1 would still be rejected');
    await page.getByLabel('Code').fill('range');
    await button('Replay them now').waitFor({ state: 'detached' });
    await button('Try a replay of these').click();
    await sees('Of 2 items, 2 would go on');
    expect(passed('mended')).toBe(0);
    await page.reload();
    await button('Replay them now').click();
    await sees('Of 2 items, 2 went on');
    await sees('No item has just this');
    expect(passed('mended')).toBe(2);
  });

  test("sends a file as its token's sender, who sees only its own items", async () => {
    const { page } = ui;
    await open('gates/tables', 'north');
    await sees('Counts, replay and release need an admin token');
    await page.getByLabel('File', { exact: true }).setInputFiles(file('a.csv', 'ref,qty\na,1\nb,2\nc,10\nd,3\n'));
    const answer = await ui.delay('**/uploads', 'POST');
    await button('Send a.csv').click();
    await page.getByRole('link', { name: 'Recent' }).click();
    expect(await ui.warnsOnLeaving()).toBe(true);
    answer();
    await page.goBack();
    await sees('north/a.csv, without 1 of its 4 rows');
    expect([await ui.warnsOnLeaving(), existsSync(join(data, 'accepted/tables/north/a.csv'))]).toEqual([false, true]);
    await expectAccessible();
    await page.reload();
    await page.getByRole('link', { name: 'Open it in quarantine' }).click();
    expect(await page.locator('.marked .faulty').textContent()).toBe('4c,10');
    expect(await button('Release').count()).toBe(0);
    await page.goto(`${server.url}/#/gates/orders`);
    await items().first().waitFor();
    expect(await items().count()).toBe(1);
  });

  test('recovers after Cancel, and keeps a good token when another is mistyped', async () => {
    const { page } = ui;
    await page.goto(`${server.url}/#/gates/orders`);
    await button('Cancel').click();
    await button('Enter a token').click();
    await giveToken('north');
    await button('Enter one').click();
    await giveToken('admni');
    await page.locator('dialog[open]').getByText('not known').waitFor();
    await page.keyboard.press('Escape');
    await button('Enter a token').waitFor();
    await page.reload();
    await sees('Your items in quarantine');
    await button('Enter one').click();
    await giveToken('admin');
    await sees('From whom');
    await button('Forget my token').click();
    await page.locator('.outcomes').waitFor({ state: 'detached' });
  });

  test('makes a token once, keeps it until it is taken, and revokes it', async () => {
    const { page } = ui;
    page.on('dialog', (dialog) => dialog.accept());
    await open('tokens');
    await page.getByLabel(/^Name/).fill('acme');
    await page.getByLabel('tables').check();
    await button('Make the token').dblclick({ force: true });
    const token = await page.getByLabel(/^The token of acme/).inputValue();
    await button('Revoke acme').waitFor();
    await expectAccessible();
    expect([await page.getByRole('alert').count(), await ui.warnsOnLeaving()]).toEqual([0, true]);
    await page.reload();
    await button('I have it').click();
    expect(await ui.warnsOnLeaving()).toBe(false);
    expect((await (await call('GET', 'gates', undefined, token)).json()).map(({ name }) => name)).toEqual(['tables']);
    await button('Revoke acme').click();
    await sees('acme is revoked');
    expect((await call('GET', 'gates', undefined, token)).status).toBe(401);
  });

  test('says how to make a gate where there is none', async () => {
    const bare = await serve();
    try {
      await ui.page.goto(`${bare.url}/#/gates`);
      await sees('gates.yml');
      await expectAccessible();
    } finally {
      await bare.stop();
    }
  });
});
