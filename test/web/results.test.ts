import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { file, useBrowser } from '../support/browser.js';
import { example } from '../support/datasets.js';
import { chromium } from '../support/machine.js';
import { finished, form, serve } from '../support/tools.js';

const RULE = 'rule r item a int ends';
const faults = (count, value = 'x') => `<m>\n${`<a>${value}</a>\n`.repeat(count)}</m>`;
const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));

describe.runIf(chromium)('checks and their results', () => {
  let server, page;
  const ui = useBrowser();
  const { button, sees, expectAccessible } = ui;
  const text = (selector) => page.locator(selector).first().innerText();
  const tally = () => text('.tally p');
  const go = (name) => page.getByRole('link', { name, exact: true }).click();
  const choose = (...files) => page.getByLabel('Files to check').setInputFiles(files);
  const chosen = () => page.locator('.file-rows .chosen-file > :first-child').allTextContents();
  const jobId = () => /jobs\/([\w-]+)/.exec(page.url())?.[1];
  const settings = async () => (await text('.verdict .check-settings')).replace(/\s+/g, ' ');

  async function open(name, content, fields = {}) {
    const all = Object.entries({ ...fields, file: new File([content], name) });
    const body = form(Object.fromEntries(all.map(([key, value]) => [`validation[${key}]`, value])));
    const { id } = await (await fetch(`${server.url}/api/validations`, { method: 'POST', body })).json();
    await finished(server.url, id);
    await page.evaluate(`localStorage.jobs = '${id}'; location.hash = '#/jobs/${id}'`);
    await page.locator('.verdict').waitFor();
    return id;
  }

  /** Presses a button that starts a job, and waits for that job's result. */
  async function start(name) {
    await button(name).waitFor();
    const before = await page
      .locator('.verdict')
      .count()
      .then((count) => count && page.locator('.verdict').elementHandle());
    await button(name).click();
    await (before || undefined)?.waitForElementState('hidden');
    await page.locator('.verdict').waitFor();
  }

  async function download(group, format) {
    const pressed = page.getByRole('group', { name: group }).getByRole('button', { name: format }).click();
    const [saved] = await Promise.all([page.waitForEvent('download'), pressed]);
    return readFileSync(await saved.path(), 'utf8');
  }

  beforeAll(async () => {
    server = await serve();
  });
  afterAll(() => server.stop());
  beforeEach(async () => {
    page = ui.page;
    await page.goto(server.url);
  });

  test('a recent check shows its gaps, though an earlier release did not note them', async () => {
    const id = await open('plain.json', '{}', { today: '2030-01-02' });
    const path = join(server.data, 'jobs', id, 'job.json');
    writeFileSync(
      path,
      JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), hasGaps: undefined, checked: undefined }),
    );
    await go('Recent');
    expect(await text('.recent .badge')).toBe('No errors found, but not fully checked');
    expect(await text('.recent .check-settings')).toContain('2030-01-02');
    await expectAccessible();
  });

  test('a result names its stored revision, and a repeat keeps to it', async () => {
    const save = (method, path, definition) =>
      fetch(`${server.url}/api/rulesets${path}`, {
        method,
        body: JSON.stringify({ ruleset: { slug: 'counts', definition } }),
      });
    await save('POST', '', RULE);
    await open('a.xml', faults(120), { rule_set: 'counts' });
    expect(await settings()).toContain('Rules counts Stored rules counts@1');
    expect((await save('PUT', '/counts', 'rule r item a ends')).ok).toBe(true);
    await page.reload();
    await start('Check again, and list all');
    expect([await tally(), await page.locator('.left-out').count()]).toEqual(['120 findings', 0]);
    expect(await settings()).toContain('counts@1');
  });

  test('the French profile has its day, its codes and their meanings', async () => {
    const line = example('netex/clean/line.xml')
      .replaceAll('9999-', '2098-')
      .replace(/<(Name|TransportMode)>[^<]*<\/\1>/g, '');
    await open('fr.zip', zip({ 'line.xml': line, 'stops.xml': example('netex/clean/stops.xml') }), {
      profile: 'france',
      schema: 'none',
      today: '2099-01-01',
    });
    expect(await settings()).toMatch(/Profile france .*As of 2099-01-01/);
    expect(await page.locator('.glance text.today').textContent()).toMatch(/^As of 2099-01-01, .* days after/);
    await sees('As of 2099-01-01 the service has ended');
    await page.locator('.bar', { hasText: 'line-transport-mode-mandatory' }).click();
    expect(await page.getByLabel('Rule or code').inputValue()).toBe('france/line-transport-mode-mandatory');
    expect(await page.locator('.bar').count()).toBeGreaterThan(1);
    await expect.poll(() => text('.explanation')).toMatch(/^line-transport-mode-mandatory .*TransportMode/);
    await expectAccessible();
  });

  test('every file has its true count, and all of its findings can be reached', async () => {
    const others = Array.from({ length: 130 }, (_, i) => [`f${i}.xml`, faults(100)]);
    await open('set.zip', zip({ ...Object.fromEntries(others), 'z.xml': faults(2980), 'good.xml': faults(1, 1) }), {
      definition: RULE,
    });
    const listed = await page.getByLabel(/^File/).locator('option').allTextContents();
    expect(listed).toHaveLength(133);
    expect(listed).toEqual(expect.arrayContaining(['z.xml (2,980)', 'good.xml (0)']));
    await page.getByLabel(/^File/).selectOption('z.xml');
    await expect.poll(tally).toBe('2,980 of 15,980 findings');
    await start('Check again, and list all of this file');
    expect([await tally(), await page.locator('.left-out').count()]).toEqual(['2,980 of 15,980 findings', 0]);
    expect((await download(/What is shown/, 'CSV')).match(/,z\.xml,/g)).toHaveLength(2980);
    await page.getByLabel('Search').fill('a[2980]');
    await sees('z.xml, line 2,981');
  });

  test('a search finds words, ids and codes, and both downloads say what they hold', async () => {
    await open(
      'set.zip',
      zip({ 'line.xml': example('netex/faulty/line.xml'), 'stops.xml': example('netex/faulty/stops.xml') }),
    );
    const whole = JSON.parse(await download('The whole report', 'JSON'));
    const { resource, code } = whole.findings.find((each) => each.resource);
    for (const search of [resource.id.toLowerCase(), code, 'QUAY stops.xml']) {
      await page.getByLabel('Search').fill(search);
      await page.getByRole('group', { name: /What is shown/ }).waitFor();
      const { findings, filtered, status } = JSON.parse(await download(/What is shown/, 'JSON'));
      expect(await tally()).toBe(`${findings.length} of ${whole.findings.length} findings`);
      expect(findings.length).toBeLessThan(whole.findings.length);
      for (const each of findings)
        expect(JSON.stringify(each).toLowerCase()).toContain(search.split(' ')[0].toLowerCase());
      expect([filtered, status]).toEqual([{ by: { search }, of: whole.findings.length }, 'invalid']);
    }
    expect(await download(/What is shown/, 'HTML')).toContain('those with search=QUAY stops.xml');
    expect(JSON.parse(await download('The whole report', 'JSON'))).toEqual(whole);
    for (const query of ['format=junit&severity=error', 'severity=grave'])
      expect((await fetch(`${server.url}/api/validations/${jobId()}/report?${query}`)).status).toBe(400);
    await page.getByLabel('Search').fill('nowhere');
    await sees('No finding fits');
    await button('Clear the filters').click();
    await expect.poll(tally).toBe(`${whole.findings.length} findings`);
  });

  test('a report that lists 100,000 findings draws few of them, and keeps its totals whole at 375 px', async () => {
    const names = [...'abcdefghij'];
    const asserts = names.map(
      (name) => `<assert id="${name}" test="false()">No ${name} in <value-of select="@n"/></assert>`,
    );
    const definition = `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="a">${asserts.join('')}</rule></pattern></schema>`;
    const rows = Array.from({ length: 10_000 }, (_, i) => `<a n="row${i}x"/>`);
    await open('many.xml', `<m>\n${rows.join('\n')}</m>`, { definition, max_findings: '10000' });
    expect([await tally(), await page.locator('.left-out').count()]).toEqual(['100,000 findings', 0]);
    const drawn = () => page.evaluate("document.querySelectorAll('*').length");
    expect(await drawn()).toBeLessThan(1000);
    await page.getByLabel(/^Show/).selectOption('single');
    await sees('Show more (99,950 left)');
    expect(await drawn()).toBeLessThan(1000);
    await page.getByLabel('Search').fill('row9876x');
    await expect.poll(tally).toBe('10 of 100,000 findings');
    await page.setViewportSize({ width: 375, height: 700 });
    await page.evaluate(
      "for (const each of document.querySelectorAll('.totals strong')) each.textContent = '1,234,567'",
    );
    for (const total of await page.locator('.totals strong').all())
      expect((await total.boundingBox()).height).toBeLessThan(35);
    await expectAccessible();
  });

  test('a check is run again with other settings after a reload, and the next new one is not changed', async () => {
    const first = await open('line.xml', example('netex/faulty/line.xml'), { schema: 'none' });
    await go('Check again with other settings');
    await page.getByRole('radio', { name: /national profile/ }).check();
    await page.getByLabel('Check as of').fill('2031-02-03');
    await page.reload();
    await page.getByLabel('Country and kind of data').selectOption('sweden');
    await expectAccessible();
    await start('Check');
    expect(await settings()).toMatch(/Profile sweden .*As of 2031-02-03/);
    await go('Check again with other settings');
    await page.getByLabel('Check as of').fill('2032-02-03');
    await start('Check');
    expect(await settings()).toMatch(/Profile sweden .*As of 2032-02-03/);
    const last = jobId();

    await go('Check files');
    await choose(file('new.json', '{}'));
    await start('Check');
    expect(await settings()).toBe('Rules the defaults Schema none used');

    rmSync(join(server.data, 'jobs', first), { recursive: true });
    await page.goto(`${server.url}/#/?again=${last}`);
    await button('Check').click();
    await sees("This job's file has expired");
  });

  test('a second drop adds, and equal names wait for a decision', async () => {
    await choose(file('a.json', '{'), file('b.json', '{}'));
    const dataTransfer = await page.evaluateHandle(
      "(t => (t.items.add(new File(['{}'], 'c.json')), t))(new DataTransfer())",
    );
    await page.locator('.drop').dispatchEvent('drop', { dataTransfer });
    await expect.poll(chosen).toEqual(['a.json', 'b.json', 'c.json']);
    await choose(file('a.json', '{}'));
    await button('Check').click();
    await sees('Two files have one name');
    await expectAccessible();
    await button('Keep the new').click();
    await choose(file('b.json', '[]'));
    await button('Keep both').click();
    await button('Remove c.json').click();
    await expect.poll(chosen).toEqual(['a.json', 'b.json', 'b (2).json']);
    await start('Check');
    expect([await text('.verdict p'), await text('.totals strong')]).toEqual([
      expect.stringContaining('3 files ·'),
      '0',
    ]);
  });

  test('files and choices outlast another screen, and a file of your own stays in view', async () => {
    await choose(file('line.xml', example('netex/faulty/line.xml')));
    await page.getByLabel('XML Schema').selectOption('none');
    await page.getByRole('radio').last().check();
    await page.getByLabel('A profile or rules of your own').setInputFiles('examples/netex/profile.json');
    await sees('profile.json is a profile');
    await go('Recent');
    await sees('You have made no checks yet');
    await go('Check files');
    await sees('profile.json is a profile');
    expect([await chosen(), await page.getByRole('checkbox').count()]).toEqual([['line.xml'], 0]);
    await expectAccessible();
    await button('Remove profile.json').click();
    await button('None').click();
    await page.getByLabel('stopPlaceQuayDistanceIsReasonable').check();
    await start('Check');
    expect(await settings()).toMatch(/^Rules stopPlaceQuayDistanceIsReasonable Schema none/);
  });

  test('leaving during an upload warns, and its end pulls no one from another screen', async () => {
    await choose(file('a.json', '{}'));
    const release = await ui.delay(/api\/validations$/, 'POST');
    await button('Check').click();
    await go('Recent');
    expect(await ui.warnsOnLeaving()).toBe(true);
    release();
    await expect.poll(() => ui.warnsOnLeaving()).toBe(false);
    expect(page.url()).toMatch(/#\/recent$/);
    await go('Check files');
    await go('See the result of a.json');
    await page.locator('.verdict').waitFor();
  });
});
