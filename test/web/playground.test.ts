import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { schematron } from '../support/datasets.js';
import { chromium } from '../support/machine.js';
import { serve } from '../support/tools.js';

const XSD = '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="a" type="xs:int"/></xs:schema>';

describe.runIf(chromium)('the playground', () => {
  let server, page;
  const ui = useBrowser();
  const { button, sees } = ui;
  const box = (name) => page.getByRole('textbox', { name });
  const outcome = (tone, text) => page.locator(`.outcome.${tone}`, { hasText: text }).waitFor();
  async function write(rule, message) {
    await ui.retype(box('Rule'), rule);
    await ui.retype(box('Message'), message);
  }

  beforeAll(async () => {
    server = await serve();
  });
  afterAll(() => server.stop());
  beforeEach(async () => {
    page = ui.page;
    await page.goto(`${server.url}/#/playground`);
  });

  test('marks faults as they are typed, and gives their mends', async () => {
    const examples = page.getByLabel('Start from');
    await examples.waitFor();
    for (const name of await examples.locator('option').allTextContents()) {
      await examples.selectOption(name);
      await outcome('invalid');
    }
    await write('rule r item qty int once ends', '{"qty": "12"}');
    await sees('Remove the quotes.');
    await expect.poll(() => page.locator('.cm-lintRange-error').allTextContents()).toEqual(['"qty"']);
    await ui.expectAccessible();
    await ui.retype(box('Rule'), 'rule r item qty: int ends');
    await sees('Remove the colon: `item qty`.');
    await outcome('incomplete', 'The rule cannot be used');
  });

  test('is not green for what no rule has read', async () => {
    await write('', '{"a": 1}');
    await outcome('incomplete', 'no rule applied');
    await sees('Write a rule for it.');
    await write(schematron('order', '<assert test="qty">No qty</assert>'), '<invoice/>');
    await sees('No Schematron rule has a context in this file');
    await outcome('incomplete', 'not fully checked');
  });

  test('reads a lone value as JSON, and pasted XML whatever encoding it declares', async () => {
    await write('{"type": "integer"}', '42');
    await outcome('valid', 'Read as JSON');
    await ui.retype(box('Message'), '"42"');
    await outcome('invalid', 'Read as JSON');
    for (const encoding of ['ISO-8859-1', 'UTF-16']) {
      const declaration = `<?xml version="1.0" encoding="${encoding}"?>`;
      const rule = schematron('a', `<assert test=". = 'Tromsø' and string-length(.) = 6">Elsewhere</assert>`);
      await write(declaration + rule, `${declaration}<a>Tromsø</a>`);
      await outcome('valid', 'Read as XML');
    }
  });

  test('never shows the verdict of an earlier text', async () => {
    await write('rule r item qty int ends', '{"qty": 1}');
    await outcome('valid');
    const release = await ui.delay(/api\/validate/, 'POST');
    await Promise.all([page.waitForRequest(/api\/validate/), ui.retype(box('Message'), '{"qty": "x"}')]);
    expect(await page.locator('.outcome').textContent()).toBe('Checking…');
    release();
    await outcome('invalid');
    await page.route(/api\/validate/, (route) => route.abort());
    await ui.retype(box('Message'), '{"qty": 2}');
    await sees('Nothing was checked');
    await page.unrouteAll();
    await button('Try again').click();
    await outcome('valid');
  });

  test('says why it takes no XML Schema as a rule, and checks against one that is installed', async () => {
    await write(XSD, '<a>x</a>');
    await sees(/This is an XML Schema.*rulegate schemas add/);
    await outcome('incomplete');
    expect((await fetch(`${server.url}/api/schemas/mine@1`, { method: 'PUT', body: XSD })).ok).toBe(true);
    await ui.retype(box('Rule'), '');
    await page.reload();
    await page.getByLabel('XML Schema').selectOption('mine@1');
    await outcome('invalid');
  });

  test('says how many faults are not shown, and shows them', async () => {
    await write('rule r item a int ends', `<m>${'<a>x</a>'.repeat(130)}</m>`);
    await sees('130 findings, of which 80 are not shown');
    await button('Show 80 more').click();
    await expect.poll(() => page.getByLabel('Faults: Message').locator('li').count()).toBe(130);
    await ui.retype(
      box('Rule'),
      `rule r ${Array.from({ length: 120 }, (_, n) => `item a${n} in e${n}`).join(' ')} ends`,
    );
    await button('Show 70 more').waitFor();
  });

  test('types XML as it is typed, over coloured text too', async () => {
    await box('Rule').press('ControlOrMeta+a');
    await page.keyboard.type('<a><b>1</b></a>');
    expect(await box('Rule').textContent()).toBe('<a><b>1</b></a>');
  });

  test('keeps its work, and asks before that is lost', async () => {
    await outcome('invalid');
    expect(await ui.warnsOnLeaving()).toBe(false);
    await ui.retype(box('Rule'), 'rule mine ends');
    await page.getByRole('link', { name: 'Recent' }).click();
    expect(await ui.warnsOnLeaving()).toBe(true);
    await page.getByRole('link', { name: 'Playground' }).click();
    const examples = page.getByLabel('Start from');
    await examples.selectOption('An order in XML');
    await expect.poll(() => examples.inputValue()).toBe('An order in CXIO');
    page.on('dialog', (dialog) => dialog.accept());
    await page.reload();
    expect(await box('Rule').textContent()).toBe('rule mine ends');
    await examples.selectOption('An order in XML');
    await sees('<order');
    await box('Rule').press('ControlOrMeta+z');
    expect(await box('Rule').textContent()).not.toContain('mine');
  });
});
