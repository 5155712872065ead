import { hashToken } from '@rulegate/functions';
import { describe, expect, onTestFinished, test } from 'vitest';
import { file, useBrowser } from '../support/browser.js';
import { example } from '../support/datasets.js';
import { deploy, httpEvent } from '../support/deployment.js';
import { chromium, hasData } from '../support/machine.js';
import { schemaMirror } from '../support/mirror.js';
import { uncovered } from '../support/rights.js';
import { resources } from '../support/template.js';
import { eventually, listen, serve } from '../support/tools.js';

/** Stands in for API Gateway, before one instance of the packaged function. */
const gateway = (api) =>
  listen(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    const answer = await api
      .invoke(
        httpEvent(request.method, request.url, { headers: request.headers, body: body.length > 0 ? body : undefined }),
      )
      .catch(() => ({ statusCode: 502 }));
    response
      .writeHead(answer.statusCode, answer.headers)
      .end(Buffer.from(answer.body ?? '', answer.isBase64Encoded ? 'base64' : 'utf8'));
  });

describe.runIf(chromium)('through the page', () => {
  const ui = useBrowser();
  const { button, sees } = ui;
  const text = (selector) => ui.page.locator(selector).first().innerText();

  test.runIf(hasData)(
    'a schema that fails to download is no error in the data, and is had at the next try',
    async () => {
      let isUp = false;
      const mirror = await schemaMirror({ meddle: (_, response) => !isUp && response.writeHead(404).end() });
      onTestFinished(mirror.close);
      const server = await serve({ env: { RULEGATE_SCHEMA_MIRROR: mirror.url, RULEGATE_RETRY_SECONDS: '0' } });
      onTestFinished(server.stop);
      const { page } = ui;
      await page.goto(server.url);
      await page.getByLabel('Files to check').setInputFiles(file('stops.xml', example('netex/clean/stops.xml')));
      await page.getByRole('radio', { name: /Schema only/ }).check();
      await page.getByLabel('XML Schema').selectOption('epip@1.1.2');
      await button('Check').click();
      expect([await text('.verdict h1'), await text('.totals strong')]).toEqual(['Not fully checked', '0']);
      expect(await text('.failures')).toContain('schema-fetch');
      expect(await page.locator('.card').count()).toBe(0);
      await ui.expectAccessible();
      await page.getByRole('link', { name: 'Recent' }).click();
      expect(await text('.recent li')).toContain('0 errors · 0 warnings · 1 failure of the check itself');

      await page.goBack();
      isUp = true;
      await button('Try the check again').click();
      await sees('Not valid');
      expect(await text('.check-settings')).toContain('epip@1.1.2');
      expect(await text('.findings')).toContain('GeneralFrame is not allowed');
      expect(mirror.asked.at(-1)).toContain('/tar.gz/');
    },
  );

  test('a large file goes straight to S3, and is checked again from there for its owner alone', async () => {
    const aws = await deploy();
    onTestFinished(aws.stop);
    const settings = {
      RULEGATE_TOKENS: `north:${hashToken('north')},south:${hashToken('south')}`,
      RULEGATE_ADMIN_TOKENS: hashToken('admin'),
    };
    const [api, files] = ['Api', 'Files'].map((name) => aws.start(name, settings));
    const front = await gateway(api);
    onTestFinished(front.close);
    const { page } = ui;
    const work = () =>
      eventually(async () => {
        await aws.pump('WorkQueue', files);
        return page.locator('.verdict').count();
      });
    // The emulator does not enforce the bucket's CORS rule, so the request is held against it here.
    const [cors] = resources().InboxBucket.Properties.CorsConfiguration.CorsRules;
    const uploads = [];
    await page.route(/\/inboxbucket/, async (route) => {
      uploads.push([route.request().method(), route.request().headers().authorization]);
      await route.continue();
    });
    await page.goto(front.url);
    await ui.giveToken('north');
    await page.getByLabel('Files to check').setInputFiles(file('large.json', '{"qty": "x"}'.padEnd(5e6)));
    await button('Check').click();
    await work();
    expect(uploads).toEqual([[cors.AllowedMethods[0], undefined]]);
    expect(await text('.verdict')).toMatch(/not fully checked[\s\S]*5\.0 MB/);

    await page.reload();
    await page.getByRole('link', { name: 'Check again with other settings' }).click();
    await page.getByRole('radio', { name: /My own choice/ }).check();
    await page.getByLabel('A profile or rules of your own').setInputFiles(file('r.cxio', 'rule r item qty int ends'));
    await sees('r.cxio');
    await button('Check').click();
    await work();
    expect([await text('.verdict h1'), uploads.length]).toEqual(['Not valid', 1]);

    const call = (token, method, path) =>
      api.invoke(
        httpEvent(method, `/api/validations/${path}`, {
          token,
          body: method === 'POST' ? '{"validation": {}}' : undefined,
        }),
      );
    const id = page.url().split('/').at(-1);
    expect((await call('south', 'POST', `${id}/again`)).statusCode).toBe(404);
    const byAdmin = JSON.parse((await call('admin', 'POST', `${id}/again`)).body);
    await aws.pump('WorkQueue', files);
    expect((await call('south', 'GET', byAdmin.id)).statusCode).toBe(404);
    expect(JSON.parse((await call('north', 'GET', byAdmin.id)).body).status).toBe('invalid');
    expect(uncovered(aws.calls)).toEqual([]);
  });
});
