import axe from 'axe-core';
import { chromium as driver } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { chromium } from './machine.js';

export const file = (name, text) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(text) });

/**
 * Gives each test of a suite a new tab, as `ui.page`. A test fails if a script throws, the content policy refuses
 * something, or a request leaves loopback.
 */
export function useBrowser() {
  let browser, context, complaints;
  const ui = {
    page: undefined,
    /** Another tab of the same browser. */
    async tab() {
      const page = await context.newPage();
      page.setDefaultTimeout(30_000);
      page.on('pageerror', (error) => complaints.push(error.message));
      page.on('console', (line) => /Content Security Policy/.test(line.text()) && complaints.push(line.text()));
      page.on(
        'request',
        (request) => /^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url()) || complaints.push(request.url()),
      );
      return page;
    },
    button: (name, page = ui.page) => page.getByRole('button', { name, exact: true }),
    sees: (text, page = ui.page) => page.getByText(text).first().waitFor(),
    /** Replaces an editor's text. `fill` selects it behind the editor's back, which may undo that before the text comes. */
    async retype(editor, text) {
      await editor.press('ControlOrMeta+a');
      await (text ? editor.page().keyboard.insertText(text) : editor.press('Backspace'));
    },
    async giveToken(token, page = ui.page) {
      await page.getByLabel('Token', { exact: true }).fill(token);
      await page.keyboard.press('Enter');
    },
    /** Holds back the answers to some requests, until what this gives is called. */
    async delay(url, method, page = ui.page) {
      let release;
      const released = new Promise((resolve) => {
        release = resolve;
      });
      await page.route(url, async (route) => {
        if (route.request().method() !== method) return route.fallback();
        const response = await route.fetch();
        await released;
        await route.fulfill({ response });
      });
      return release;
    },
    /** Whether the browser would ask before it closes the tab. */
    warnsOnLeaving: (page = ui.page) =>
      page.evaluate("!dispatchEvent(new Event('beforeunload', { cancelable: true }))"),
    /** Passes axe, and at 375 px is no wider than the screen. */
    async expectAccessible(page = ui.page) {
      await page.evaluate(axe.source);
      const { violations, passes } = await page.evaluate('axe.run()');
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
      expect(passes).not.toEqual([]);
      const usual = page.viewportSize();
      await page.setViewportSize({ width: 375, height: 700 });
      await expect.poll(() => page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(375);
      await page.setViewportSize(usual);
    },
  };
  beforeAll(async () => {
    browser = await driver.launch({ executablePath: chromium, args: ['--disable-background-networking'] });
  });
  afterAll(() => browser.close());
  beforeEach(async () => {
    [context, complaints] = [await browser.newContext(), []];
    ui.page = await ui.tab();
  });
  afterEach(async () => {
    await context.close();
    expect(complaints).toEqual([]);
  });
  return ui;
}
