import { readFileSync } from 'node:fs';
import { hashToken } from '@rulegate/functions';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { file, useBrowser } from '../support/browser.js';
import { example, inFrame } from '../support/datasets.js';
import { chromium } from '../support/machine.js';
import { serve } from '../support/tools.js';

const FAULTY = ['examples/netex/faulty/line.xml', 'examples/netex/faulty/stops.xml'];

describe.runIf(chromium)('the page', () => {
  let server, page;
  const ui = useBrowser();
  const { button, sees, expectAccessible } = ui;
  const verdict = () => page.locator('.verdict h1').textContent();
  const titles = () => page.locator('.card .title').allTextContents();

  async function check(files, choose = async () => undefined) {
    await page.getByLabel('Files to check').setInputFiles(files);
    // The automatic choice would download a schema.
    await page.getByLabel('XML Schema').selectOption('');
    await choose();
    await button('Check').click();
  }

  beforeAll(async () => {
    server = await serve({ env: { RULEGATE_MAX_BODY_BYTES: '1000000' } });
  });
  afterAll(() => server.stop());
  beforeEach(async () => {
    page = ui.page;
    await page.goto(server.url);
  });

  test('checks files, filters the findings, downloads them and survives a reload', async () => {
    await expectAccessible();
    await check(FAULTY);
    expect(await verdict()).toBe('Not valid');
    expect(await page.locator('.source .faulty').first().textContent()).toContain('<');
    await sees('No schema is installed');
    await expectAccessible();
    const all = await titles();
    await page.reload();
    expect([await verdict(), await titles()]).toEqual(['Not valid', all]);

    await page.getByLabel('Severity').selectOption('error');
    await expect
      .poll(async () => new Set(await page.locator('.card .badge').allTextContents()))
      .toEqual(new Set(['Error']));
    await page.getByLabel('Severity').selectOption('');
    await page.getByLabel(/^File/).selectOption('stops.xml');
    await expect.poll(async () => (await titles()).length).toBeLessThan(all.length);
    await page.locator('.bar', { hasText: 'stopPlaceQuayDistanceIsReasonable' }).click();
    await page.locator('.occurrence svg circle').first().waitFor();
    await expect.poll(titles).toHaveLength(1);

    const [download] = await Promise.all([page.waitForEvent('download'), button('CSV').last().click()]);
    expect(readFileSync(await download.path(), 'utf8')).toContain('stopPlaceQuayDistanceIsReasonable');
  });

  test('runs the rules and options that are picked', async () => {
    await check(FAULTY, async () => {
      await page.getByRole('radio').last().check();
      await page.getByLabel('XML Schema').selectOption('none');
      await button('None').click();
      await page.getByLabel('stopPlaceQuayDistanceIsReasonable').check();
      await page.getByLabel(/^distance/).fill('10000000');
      await expectAccessible();
    });
    expect(await verdict()).toBe('No errors found, but not fully checked');
    await sees('Nothing was found');
    await sees('1 rule');
  });

  test('offers the national profiles by country, with their options', async () => {
    await check(FAULTY, async () => {
      await page.getByRole('radio', { name: /national profile/ }).check();
      await page.getByLabel('XML Schema').selectOption('none');
      await page.getByLabel('Country and kind of data').selectOption('sweden');
      await page.getByLabel(/^Codespace/).fill('XYZ');
      await expectAccessible();
    });
    await sees('An id does not have the form');
  });

  const press = async (locator) => {
    await locator.focus();
    await page.keyboard.press('Enter');
  };

  describe.each([1280, 360])('by keyboard at a width of %i', (width) => {
    const expectFitting = async () =>
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
    beforeEach(() => page.setViewportSize({ width, height: 800 }));

    test('shows the dataset at a glance, keeps the filters, and lists the job', async () => {
      const marked = example('netex/faulty/stops.xml').replaceAll('FJORD:Quay:3', '&lt;img src=x>');
      await check([file('line.xml', example('netex/faulty/line.xml')), file('stops.xml', marked)]);
      await page.getByRole('img', { name: /Journeys on each day.*Today is/ }).waitFor();
      const stop = page.locator('.glance').getByRole('link', { name: '<img src=x>' });
      expect(await stop.getAttribute('href')).toContain('openstreetmap.org/?mlat=59.8552');
      expect(await page.locator('main img').count()).toBe(0);
      await sees('A Name or a');
      await expectFitting();
      await expectAccessible();

      await page.getByLabel('Severity').selectOption('warning');
      await page.reload();
      expect(await page.getByLabel('Severity').inputValue()).toBe('warning');
      await press(page.locator('.card summary', { hasText: 'No NeTEx schema' }));
      await sees('Check with the schema auto');
      expect((await page.locator('.hint').allTextContents()).join()).not.toMatch(/ -s |rulegate /);

      await press(page.getByRole('link', { name: 'Recent' }));
      await page.getByRole('link', { name: '2 files.zip' }).waitFor();
      await expectFitting();
      await press(page.getByRole('link', { name: '2 files.zip' }));
      expect(await verdict()).toBe('Not valid');
    });

    test('opens the rest of a group, and asks for what was left out', async () => {
      const lines = Array.from({ length: 120 }, (_, i) => `<StopPlace id="s${i}" version="1"/>`);
      await check([file('many.xml', inFrame(lines.join('\n')))]);
      await press(button('Show 50 more like this').first());
      await page.locator('.occurrence').nth(52).waitFor();
      await sees('20 more are counted');
      await press(button('Check again, and list all'));
      await page.getByText('20 more are counted').first().waitFor({ state: 'detached' });
      await sees('120×');
      expect(await page.locator('.left-out').count()).toBe(0);
      await expectFitting();
    });
  });

  test('takes a profile of your own', async () => {
    await check(FAULTY, async () => {
      await page.getByRole('radio').last().check();
      await page.getByLabel('A profile or rules of your own').setInputFiles('examples/netex/profile.json');
    });
    expect(await verdict()).toBe('Not valid');
    await sees('2 rules');
  });

  test('sends a large file to a signed address, and keeps it when that fails', async () => {
    await page.route(/upload\?/, (route) => route.abort(), { times: 1 });
    await check(file('large.xml', example('netex/faulty/line.xml').padEnd(6e6)));
    expect(await page.getByRole('alert').first().textContent()).toContain('The upload failed');
    await button('Check').click();
    expect(await verdict()).toBe('Not valid');
  });

  test('shows markup in names and values as text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    await check(file(`${markup}.cxio`, `rule r item a int ends info m uses rule r a: "${markup}" ends`));
    expect(await verdict()).toBe('Not valid');
    expect(await page.locator('.occurrence').textContent()).toContain(markup);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('draws only a few of a million faults', async () => {
    await check(file('many.xml', `<m>\n${'<a>x</a>\n'.repeat(1e6)}</m>`), async () => {
      await page.getByRole('radio').last().check();
      await page.getByLabel('A profile or rules of your own').setInputFiles(file('r', 'rule r item a int ends'));
    });
    await page.getByText('1,000,000×').waitFor({ timeout: 100_000 });
    expect(await page.locator('*').count()).toBeLessThan(1000);
  });

  test('works by keyboard', async () => {
    // A first listener makes Chromium hand over its file dialogs, and on a busy page a key press overtakes that request.
    const chooser = page.waitForEvent('filechooser');
    await page.reload();
    await page.keyboard.press('Tab');
    const tabTo = async (selector) => {
      for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
        expect(presses).toBeLessThan(30);
        await page.keyboard.press('Tab');
      }
    };
    await tabTo('input[type=file]');
    await page.keyboard.press('Space');
    await (await chooser).setFiles(FAULTY);
    await sees('2 files');
    await tabTo('select');
    await page.keyboard.press('ArrowDown');
    await tabTo('button[type=submit]');
    await page.keyboard.press('Enter');
    await verdict();
    await tabTo('.card:not([open]) summary');
    await page.keyboard.press('Enter');
    await expect.poll(() => page.locator('.card[open]').count()).toBe(2);
  });

  test('asks for a token until it gets the right one', async () => {
    const closed = await serve({ env: { RULEGATE_TOKENS: hashToken('right') } });
    try {
      await page.goto(closed.url);
      const give = async (token) => {
        await page.getByLabel('Token', { exact: true }).fill(token);
        await page.keyboard.press('Enter');
      };
      await give('wrong');
      await page.locator('dialog[open]').getByRole('alert').getByText(/./).waitFor();
      await expectAccessible();
      await give('right');
      await check(FAULTY);
      expect(await verdict()).toBe('Not valid');
    } finally {
      await closed.stop();
    }
  });
});
