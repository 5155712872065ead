import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import { listen } from '../../../../test/support/tools.js';
import { beforeShutdown } from './shutdown.js';

test('an extension is registered and made ready, and the work is done before the exit', async () => {
  const steps = [];
  const lambda = await listen(async (request, response) => {
    steps.push(
      `${request.url} ${request.headers['lambda-extension-identifier'] ?? Buffer.concat(await request.toArray())}`,
    );
    if (request.method === 'POST') response.writeHead(200, { 'lambda-extension-identifier': 'given' }).end();
    else lambda.server.emit('ready');
  });
  vi.stubEnv('AWS_LAMBDA_RUNTIME_API', new URL(lambda.url).host);
  const listening = vi.spyOn(process, 'once').mockReturnValue(process);
  const exited = new Promise((resolve) => vi.spyOn(process, 'exit').mockImplementation(resolve));
  await Promise.all([once(lambda.server, 'ready'), beforeShutdown(async () => steps.push('work'))]);
  listening.mock.calls.find(([signal]) => signal === 'SIGTERM')[1]();
  await exited;
  lambda.close();
  expect(steps).toEqual([
    '/2020-01-01/extension/register {"events": []}',
    '/2020-01-01/extension/event/next given',
    'work',
  ]);
});
