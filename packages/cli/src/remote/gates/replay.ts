import { setTimeout as sleep } from 'node:timers/promises';
import type { Report } from '@rulegate/core';
import { plural } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { Client } from '../client.js';
import { type GateFlags, gatePath } from './api.js';
import { exitCodeOf, printJson, printLine, tally } from './show.js';

export interface ReplayFlags extends GateFlags {
  sender?: string;
  code?: string;
  dryRun?: boolean;
}

const QUIET_MS = 3000;

async function waitFor(client: Client, started: Shape<'Job'>): Promise<Shape<'Job'>> {
  // The job outlives this command, so whoever stops waiting needs its id.
  const notice = setTimeout(() => process.stderr.write(`Waiting for the job ${started.id}\n`), QUIET_MS);
  let job = started;
  try {
    for (let wait = 100; job.state !== 'done'; wait = Math.min(3000, wait * 1.5)) {
      await sleep(wait);
      job = await client.call('GET', `/api/validations/${job.id}`);
    }
  } finally {
    clearTimeout(notice);
  }
  return job;
}

/** Gives the exit code. */
export async function replay(gate: string, ids: string[], flags: ReplayFlags): Promise<number> {
  const { url, output, sender, code, dryRun } = flags;
  const client = new Client(url, { isAdmin: true });
  const request: Shape<'ReplayRequest'> = { sender, code, dryRun, ...(ids.length > 0 && { ids }) };
  const job = await waitFor(client, await client.call('POST', gatePath(gate, 'replay'), request));
  const report = await client.call<Report>('GET', `/api/validations/${job.id}/report`);
  const { total, accepted, rejected, held, gone } = job.replay!;
  const isCutShort = accepted + rejected + held + gone < total || (report.status === 'incomplete' && held === 0);
  if (output === 'json') await printJson({ id: job.id, ...job.replay, report });
  else {
    for (const { file, code, message } of report.findings)
      await printLine(`${file ? `${file}  ` : ''}${code}: ${message}`);
    const counts = `${plural(total, 'item')}: ${tally({ accepted, rejected, held, gone })}`;
    const caveat = isCutShort ? '. The replay did not reach its end' : '';
    await printLine(`${dryRun ? 'A dry run of' : 'Replayed'} ${counts}${caveat}`);
  }
  // An item that was asked for by its id and is not there may be a slip.
  return exitCodeOf(rejected, held + (ids.length > 0 ? gone : 0) + Number(isCutShort));
}
