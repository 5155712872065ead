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
  destinationFolder,
  type Gate,
  INPUT_FOLDER,
  isLoopback,
  keyOfUpload,
  localGates,
  localService,
  sourceFolder,
} from '@rulegate/functions';
import { gatesFile, loadGates } from '@rulegate/functions/gates-file';
import { LargeChecks } from './large-checks.js';
import { shadowsOf } from './role.js';
import { Workers } from './workers.js';

const EXAMPLE = 'rule r item qty int once ends info order uses rule r qty: "12" ends';

function accessAt(host: string): Access {
  const access = accessFromEnvironment();
  if (access.validateTokens.length + access.adminTokens.length > 0) return access;
  if (isLoopback(host)) return { ...access, anonymous: 'local' };
  throw new Error(`Serving on ${host} needs tokens. Make them with \`rulegate token\`, and set RULEGATE_TOKENS.`);
}

export interface ServeFlags {
  port: number;
  host: string;
  data?: string;
  gates?: string;
}

function describeGate(gate: Gate, url: string, folder: string): string[] {
  const destination = destinationFolder(gate);
  return [
    `Gate ${gate.name}`,
    `  takes ${url}/api/gates/${gate.name} and ${join(folder, sourceFolder(gate))}`,
    `  takes files in ${join(folder, keyOfUpload(gate.name, 'SENDER'))}`,
    `  passes on to ${destination ? join(folder, destination) : new URL(gate.to!).origin}`,
  ];
}

export async function serve({ port, host, data, gates: file }: ServeFlags): Promise<void> {
  const folder = resolve(data ?? homeFolder());
  const access = accessAt(host);
  const gates = await loadGates(gatesFile(file));
  const service = localService(folder, access);
  await checkSettings(service.engine);
  const ofGates = gates.flatMap((gate) =>
    [sourceFolder(gate), keyOfUpload(gate.name, ''), destinationFolder(gate) ?? []].flat(),
  );
  for (const name of ['inbox', 'reports', INPUT_FOLDER, ...ofGates])
    await mkdir(join(folder, name), { recursive: true });
  const setup = { folder, access, gates, entry: new URL('../serve-thread.js', import.meta.url).href };
  const workers = [
    new Workers(setup, { is: 'workers' }),
    ...gates.map((gate) => new Workers(setup, { is: 'gate', gate })),
  ];
  const open = localGates(service, gates, shadowsOf(setup));
  const app = createApp(
    { ...service, workersFault: () => workers.find(({ fault }) => fault)?.fault },
    async () => open,
  );
  const large = new LargeChecks(setup);
  const server = createAdaptorServer({
    fetch: (request) => large.fetch(request, () => app.fetch(request, {})),
  }) as Server;
  // An upload of many gigabytes outlasts Node's default of five minutes.
  server.requestTimeout = 3_600_000;
  server.keepAliveTimeout = 65_000;
  await once(server.listen(port, host), 'listening').catch((error) => {
    throw error.code === 'EADDRINUSE' ? new Error(`Port ${port} is in use. Choose another with --port.`) : error;
  });
  await Promise.all(workers.map((each) => each.start()));

  const shown = host === '0.0.0.0' || host === '::' ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  const url = `http://${shown}:${(server.address() as AddressInfo).port}`;
  const token = access.anonymous === 'nothing' ? ' -H "Authorization: Bearer $RULEGATE_TOKEN"' : '';
  const lines = [
    `Rulegate is at ${url}`,
    `Drop files in ${join(folder, 'inbox')}`,
    `Find reports in ${join(folder, 'reports')}`,
    `Put messages in ${join(folder, INPUT_FOLDER)}`,
    ...gates.flatMap((gate) => describeGate(gate, url, folder)),
    'Try it:',
    `  curl -s${token} --data-binary '${EXAMPLE}' ${url}/api/validate`,
  ];
  process.stdout.write(`${lines.join('\n')}\n`);
}
