import type { Report } from '@rulegate/core';
import { grouped, plural } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { Client } from '../client.js';
import { type GateFlags, gatePath, waitFor } from './api.js';
import { exitCodeOf, printJson, printLine, tally } from './show.js';

export interface ReplayFlags extends GateFlags {
  sender?: string;
  code?: string;
  dryRun?: boolean;
}

/** The job outlives this command, so whoever stops waiting needs its id. */
const finished = (client: Client, { id }: Shape<'Job'>): Promise<Shape<'Job'>> =>
  waitFor(`the job ${id}`, async () => {
    const job = await client.call<Shape<'Job'>>('GET', `/api/validations/${id}`);
    return job.state === 'done' ? job : undefined;
  });

/** Gives the exit code. */
export async function replay(gate: string, ids: string[], flags: ReplayFlags): Promise<number> {
  const { url, output, sender, code, dryRun } = flags;
  const client = new Client(url, { isAdmin: true });
  const request: Shape<'ReplayRequest'> = { sender, code, dryRun, ...(ids.length > 0 && { ids }) };
  const job = await finished(client, await client.call('POST', gatePath(gate, 'replay'), request));
  const report = await client.call<Report>('GET', `/api/validations/${job.id}/report`);
  const { total, accepted, rejected, held, gone, superseded } = job.replay!;
  const isCutShort = accepted + rejected + held + gone < total || (report.status === 'incomplete' && held === 0);
  if (output === 'json') await printJson({ id: job.id, ...job.replay, report });
  else {
    for (const { file, code, message } of report.findings)
      await printLine(`${file ? `${file}  ` : ''}${code}: ${message}`);
    const counts = `${plural(total, 'item')}: ${tally({ accepted, rejected, held, gone })}`;
    const late = superseded ? `. Of the accepted, ${grouped(superseded)} had been superseded by a newer upload` : '';
    const caveat = isCutShort ? '. The replay did not reach its end' : '';
    await printLine(`${dryRun ? 'A dry run of' : 'Replayed'} ${counts}${late}${caveat}`);
  }
  // An item that was asked for by its id and is not there may be a slip.
  return exitCodeOf(rejected, held + (ids.length > 0 ? gone : 0) + Number(isCutShort));
}
