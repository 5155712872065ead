import { join } from 'node:path';
import { hashToken } from '@rulegate/functions';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { chromium } from '../support/machine.js';
import { eventually, folder, serve } from '../support/tools.js';

const rule = (name) => `rule r item ${name} ends`;
const REFERRING = '{"type": "object", "properties": {"qty": {"$ref": "qty.json"}}}';
const atMost = (most) => ({ 'qty.json': `{"type": "integer", "maximum": ${most}}` });

describe.runIf(chromium)('rulesets', () => {
  let server, page, asked;
  const ui = useBrowser();
  const { button, sees } = ui;
  const headers = { authorization: 'Bearer admin' };
  const call = async (method, path, body) =>
    (await fetch(`${server.url}/api/${path}`, { method, headers, body: JSON.stringify(body) })).json();
  const create = (slug, definition, files) => call('POST', 'rulesets', { ruleset: { slug, definition, files } });
  const update = (path, ruleset) => call('PATCH', `rulesets/${path}`, { ruleset });
  const stored = (reference) => call('GET', `rulesets/${reference}`);
  const definition = () => page.getByRole('textbox', { name: 'Definition', exact: true });
  const status = (text) => page.getByRole('status').getByText(text).waitFor();
  const link = (name) => page.getByRole('link', { name });
  const saveLive = () => button('Save and make live').click();
  async function open(slug, token = 'admin') {
    await page.goto(`${server.url}/#/rulesets/${slug}`);
    await ui.giveToken(token);
    await definition().waitFor();
  }

  beforeAll(async () => {
    const gates = join(folder({ 'gates.yml': 'gates:\n  intake: { rules: [orders] }\n' }), 'gates.yml');
    const env = { RULEGATE_ADMIN_TOKENS: `ana:${hashToken('admin')}`, RULEGATE_TOKENS: hashToken('reader') };
    server = await serve({ env, args: ['--gates', gates] });
  });
  afterAll(() => server.stop());
  beforeEach(() => {
    [page, asked] = [ui.page, []];
    page.on('dialog', (dialog) => {
      asked.push(dialog.message());
      dialog.accept();
    });
  });

  test('are created, refused with a reason, renamed with a warning and deleted', async () => {
    await open('');
    await page.getByLabel('Slug').fill('acme:one');
    await ui.retype(definition(), '<schema xmlns="http://www.w3.org/2001/XMLSchema"/>');
    await sees('takes only by name');
    await saveLive();
    await sees(/It was not saved.*This is an XML Schema/);
    await ui.expectAccessible();
    await ui.retype(definition(), rule('a'));
    await saveLive();
    await status('Saved as revision 1, which is live');
    expect(await ui.warnsOnLeaving()).toBe(false);
    await page.getByLabel('Slug').fill('acme:two');
    await status('Unsaved changes');
    await button('Save').click();
    await page.waitForURL(/acme%3Atwo/);
    expect(asked).toEqual([expect.stringContaining('Whatever names acme:one will stop working')]);
    expect(await stored('acme:two')).toMatchObject({ definition: rule('a'), newest: 1 });
    await button('Delete').click();
    await status('Not saved yet');
    expect((await stored('acme:two')).status).toBe(404);
  });

  test("a reload shows another's save, and a save that meets one loses neither text", async () => {
    await create('shared', rule('a'));
    await open('shared');
    await update('shared', { definition: rule('b') });
    await page.reload();
    expect(await definition().textContent()).toBe(rule('b'));
    await ui.retype(definition(), rule('mine'));
    await update('shared', { definition: rule('theirs'), name: 'Renamed' });
    await saveLive();
    const conflict = page.getByRole('region', { name: 'Conflict' });
    await conflict.getByText('theirs').waitFor();
    await ui.expectAccessible();
    await page.reload();
    // The browser is still restoring how far the page was scrolled, which can move a button from under a click.
    await button('Save mine as a draft').press('Enter');
    await status('Saved as revision 4, a draft. Revision 3 is live');
    expect(await stored('shared')).toMatchObject({ definition: rule('theirs'), name: 'Renamed' });
    expect((await stored('shared@4')).definition).toBe(rule('mine'));

    await ui.retype(definition(), rule('again'));
    await update('shared', { definition: rule('later') });
    await saveLive();
    await button('Go on editing mine').click();
    await saveLive();
    await status('Saved as revision 6, which is live');
    expect((await stored('shared')).definition).toBe(rule('again'));
  });

  test('each has its own Undo and its own changes, which outlast other screens and a deletion', async () => {
    await Promise.all([create('first', rule('a')), create('second', rule('b'))]);
    await open('first');
    await ui.retype(definition(), rule('changed'));
    await link('second').click();
    await sees(rule('b'));
    await definition().press('ControlOrMeta+z');
    expect(await definition().textContent()).toBe(rule('b'));
    await link('Recent').click();
    expect(await ui.warnsOnLeaving()).toBe(true);
    await fetch(`${server.url}/api/rulesets/first`, { method: 'DELETE', headers });
    await link('Rulesets').click();
    await link(/first.*Unsaved/).click();
    await sees('has been deleted or renamed');
    await saveLive();
    await status('Saved as revision 1');
    expect((await stored('first')).definition).toBe(rule('changed'));
  });

  test.each([
    ['more', rule('c')],
    ['back', rule('a')],
  ])('what is typed during a save stays (%s), and a double click saves once', async (slug, typed) => {
    await create(slug, rule('a'));
    await open(slug);
    const saves = [];
    page.on('request', (request) => request.method() === 'PATCH' && saves.push(request.postDataJSON()));
    const release = await ui.delay(/api\/rulesets/, 'PATCH');
    await ui.retype(definition(), rule('b'));
    await button('Save and make live').dblclick();
    await status('Saving…');
    await ui.retype(definition(), typed);
    release();
    await status('Unsaved changes');
    expect(await definition().textContent()).toBe(typed);
    expect(saves).toEqual([{ ruleset: { definition: rule('b'), files: {} } }]);
    await saveLive();
    await status('Saved as revision 3');
  });

  test('a draft is compared, tried at its gate, promoted and gone back from', async () => {
    await create('orders', REFERRING, atMost(10));
    await update('orders?draft=true', { files: atMost(5) });
    await call('POST', 'gates/intake', { qty: 7 });
    await eventually(async () => (await call('GET', 'gates/intake/counts')).shadow?.wouldReject);
    await eventually(async () => (await call('GET', 'gates/intake/shadow')).items.length);
    await open('orders', 'reader');
    await sees('No faults found');
    await sees('Only an admin sees');
    expect(await page.locator('dialog[open]').count()).toBe(0);
    expect(await page.getByLabel('Changes: qty.json').textContent()).toMatch(/10.*5/);
    await button('Enter an admin token').click();
    await ui.giveToken('admin');
    await sees(', by ana');
    await page.locator('dl').waitFor();
    expect(await page.locator('dl').textContent()).toContain('Checked1Would reject1Would accept0');
    await ui.expectAccessible();
    await page.getByRole('button', { name: /Would reject/ }).press('Enter');
    await sees('The message is not valid');
    await ui.retype(page.getByRole('textbox', { name: 'Message' }), '{"qty": 5}');
    await sees('The message is valid');
    await page.goBack();

    await button('Promote revision 2').waitFor();
    await page.locator('dl').waitFor();
    await update('orders?draft=true', { files: atMost(6) });
    await button('Promote revision 2').click();
    await sees('someone else has changed this ruleset');
    expect((await stored('orders')).live).toBe(1);
    await button('Promote revision 3').click();
    await status('Saved as revision 3, which is live');
    await button('Compare revision 1').click();
    await button('Go back to revision 1').click();
    await status('Saved as revision 1, which is live');
    await button('End the draft').click();
    await status('Saved as revision 4, which is live');
    expect((await stored('orders')).files).toEqual(atMost(10));
  });

  test('a save takes the files of the revision that was edited', async () => {
    await create('parts', REFERRING, atMost(10));
    await update('parts?draft=true', { files: atMost(5) });
    await open('parts');
    await button('Edit the draft').click();
    await status('Saved as revision 2, a draft');
    await ui.retype(definition(), `${REFERRING} `);
    await saveLive();
    await status('Saved as revision 3, which is live');
    await button('Compare revision 1').click();
    await button('Edit a copy').click();
    await button('Save as a draft').click();
    await status('Saved as revision 4, a draft');
    expect([(await stored('parts')).files, (await stored('parts@4')).files]).toEqual([atMost(5), atMost(10)]);
  });
});
