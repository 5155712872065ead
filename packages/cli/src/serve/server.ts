import { once } from 'node:events';
import { mkdir } from 'node:fs/promises';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { createAdaptorServer } from '@hono/node-server';
import { homeFolder } from '@rulegate/core/internal';
import { type Access, accessFromEnvironment, createApp, isLoopback, localService } from '@rulegate/functions';
import { LargeChecks } from './large-checks.js';

const EXAMPLE = 'rule r item qty int once ends info order uses rule r qty: "12" ends';

function accessAt(host: string): Access {
  const access = accessFromEnvironment();
  if (access.validateTokens.length + access.adminTokens.length > 0) return access;
  if (isLoopback(host)) return { ...access, anonymous: 'local' };
  throw new Error(`Serving on ${host} needs tokens. Make them with \`rulegate token\`, and set RULEGATE_TOKENS.`);
}

/** The workers get a thread of their own, so that a job never holds up a request. A thread that dies is replaced. */
function startWorkers(folder: string, access: Access): void {
  const thread = new Worker(new URL('../serve-thread.js', import.meta.url), { workerData: { folder, access } });
  thread.on('error', (error) => process.stderr.write(`The workers stopped, and are started again: ${error.message}\n`));
  thread.on('exit', () => setTimeout(startWorkers, 1000, folder, access));
}

export async function serve({ port, host, data }: { port: number; host: string; data?: string }): Promise<void> {
  const folder = resolve(data ?? homeFolder());
  const access = accessAt(host);
  for (const name of ['inbox', 'reports']) await mkdir(join(folder, name), { recursive: true });
  const app = createApp(localService(folder, access));
  const large = new LargeChecks(folder, access);
  const server = createAdaptorServer({
    fetch: (request) => large.fetch(request, () => app.fetch(request, {})),
  }) as Server;
  // An upload of many gigabytes outlasts Node's default of five minutes.
  server.requestTimeout = 3_600_000;
  server.keepAliveTimeout = 65_000;
  await once(server.listen(port, host), 'listening').catch((error) => {
    throw error.code === 'EADDRINUSE' ? new Error(`Port ${port} is in use. Choose another with --port.`) : error;
  });
  startWorkers(folder, access);

  const shown = host === '0.0.0.0' || host === '::' ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  const url = `http://${shown}:${(server.address() as AddressInfo).port}`;
  const token = access.anonymous === 'nothing' ? ' -H "Authorization: Bearer $RULEGATE_TOKEN"' : '';
  const lines = [
    `Rulegate is at ${url}`,
    `Drop files in ${join(folder, 'inbox')}`,
    `Find reports in ${join(folder, 'reports')}`,
    'Try it:',
    `  curl -s${token} --data-binary '${EXAMPLE}' ${url}/api/validate`,
  ];
  process.stdout.write(`${lines.join('\n')}\n`);
}
