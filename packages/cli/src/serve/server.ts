import { once } from 'node:events';
import { mkdir } from 'node:fs/promises';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { createAdaptorServer } from '@hono/node-server';
import { homeFolder } from '@rulegate/core/internal';
import {
  type Access,
  accessFromEnvironment,
  checkSettings,
  createApp,
  INPUT_FOLDER,
  isLoopback,
  localService,
} from '@rulegate/functions';
import { LargeChecks } from './large-checks.js';
import { Workers } from './workers.js';

const EXAMPLE = 'rule r item qty int once ends info order uses rule r qty: "12" ends';

function accessAt(host: string): Access {
  const access = accessFromEnvironment();
  if (access.validateTokens.length + access.adminTokens.length > 0) return access;
  if (isLoopback(host)) return { ...access, anonymous: 'local' };
  throw new Error(`Serving on ${host} needs tokens. Make them with \`rulegate token\`, and set RULEGATE_TOKENS.`);
}

export async function serve({ port, host, data }: { port: number; host: string; data?: string }): Promise<void> {
  const folder = resolve(data ?? homeFolder());
  const access = accessAt(host);
  const service = localService(folder, access);
  await checkSettings(service.engine);
  for (const name of ['inbox', 'reports', INPUT_FOLDER]) await mkdir(join(folder, name), { recursive: true });
  const workers = new Workers(folder, access);
  const app = createApp({ ...service, workersFault: () => workers.fault });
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
  await workers.start();

  const shown = host === '0.0.0.0' || host === '::' ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  const url = `http://${shown}:${(server.address() as AddressInfo).port}`;
  const token = access.anonymous === 'nothing' ? ' -H "Authorization: Bearer $RULEGATE_TOKEN"' : '';
  const lines = [
    `Rulegate is at ${url}`,
    `Drop files in ${join(folder, 'inbox')}`,
    `Find reports in ${join(folder, 'reports')}`,
    `Put messages in ${join(folder, INPUT_FOLDER)}`,
    'Try it:',
    `  curl -s${token} --data-binary '${EXAMPLE}' ${url}/api/validate`,
  ];
  process.stdout.write(`${lines.join('\n')}\n`);
}
