import { failedReport, Records, reportOf, withinTime } from '@rulegate/core/internal';
import { type Job, jobKey, type ReplayTotals } from '../jobs/job.js';
import { Jobs } from '../jobs/jobs.js';
import type { OpenGate } from './open-gate.js';
import type { Filter } from './quarantine.js';
import { gatherErrands, type Progress, replayItems } from './replay-items.js';
import { ROUND_SIZE } from './rounds.js';

// A replay first lists its items, and then takes them oldest first, since an index can be read only from the newest. It
// goes in steps of any length, and each may run more than once.

export interface ReplayRequest extends Filter {
  ids?: string[];
  dryRun?: boolean;
}

interface State extends Progress {
  filter: Filter;
  ids?: string[];
  /** Where the listing goes on. It is `null` once that is done. */
  after?: string | null;
  /** How many pages have items that wait, and how many of the last of those are done. */
  pages: number;
  offset: number;
}

export const PAGE_SIZE = 1000;
const ROUND_MS = 15_000;

const stateKey = (job: string): string => jobKey(job, 'replay/state.json');
const pageKey = (job: string, page: number): string => jobKey(job, `replay/${page}.json`);

export async function startReplay(open: OpenGate, request: ReplayRequest, owner: string | undefined): Promise<Job> {
  const { gate, service, ports } = open;
  const { sender, code, ids, dryRun = false } = request;
  const totals: ReplayTotals = { gate: gate.name, dryRun, total: 0, accepted: 0, rejected: 0, held: 0, gone: 0 };
  const jobs = new Jobs(service);
  const job = await jobs.create({
    ruleSet: null,
    includeSchema: true,
    filename: `replay of ${gate.name}`,
    checks: {},
    owner,
    replay: totals,
  });
  const state: State = { filter: { sender, code }, ids, pages: 0, offset: 0, totals, stopped: [], examples: [] };
  await new Records<State>(service.store).put(stateKey(job.id), state);
  await ports.startReplay(gate, job.id);
  return job;
}

/** The places of items that were named, newest first. */
async function cursorsOf({ quarantine }: OpenGate, ids: string[]): Promise<string[]> {
  const items = await Promise.all(ids.map((id) => quarantine.get(id)));
  return items.flatMap((item) => (item ? [`${item.rank}_${item.id}`] : [])).sort();
}

async function listPage(open: OpenGate, job: string, state: State): Promise<void> {
  const ids = state.ids && [...new Set(state.ids)];
  const cursors = ids
    ? await cursorsOf(open, ids)
    : await open.quarantine.cursors(state.filter, state.after ?? undefined, PAGE_SIZE);
  if (cursors.length > 0) await new Records(open.service.store).put(pageKey(job, state.pages++), { cursors });
  state.totals.total += ids?.length ?? cursors.length;
  state.totals.gone += ids ? ids.length - cursors.length : 0;
  state.after = ids || cursors.length < PAGE_SIZE ? null : cursors.at(-1);
  state.ids = undefined;
}

const hasMore = ({ after, pages, errands }: State): boolean => after !== null || pages > 0 || errands !== undefined;

/** Works on a replay until `until`, as `Date.now()` counts, and says whether it is done. */
export async function replayStep(open: OpenGate, id: string, until: number): Promise<boolean> {
  const { store, engine, telemetry } = open.service;
  const [jobs, states, pages] = [
    new Jobs(open.service),
    new Records<State>(store),
    new Records<{ cursors: string[] }>(store),
  ];
  const job = await jobs.get(id);
  if (job?.replay?.gate !== open.gate.name || job.state === 'done') return true;
  const state = (await states.get(stateKey(id)))!;
  const { totals } = state;
  const tell = (): Promise<unknown> => {
    const progress = (totals.accepted + totals.rejected + totals.held + totals.gone) / Math.max(1, totals.total);
    return jobs.change(
      id,
      { state: 'running', startedAt: job.startedAt ?? job.createdAt, replay: totals, progress },
      false,
    );
  };
  // Whoever mends a rule and replays at once must get the mended one.
  engine.resources.resolver.forgetStored();
  let oldestFirst: string[] | undefined;
  do {
    if (state.errands) await gatherErrands(open, id, state, until);
    else if (state.after !== null) await listPage(open, id, state);
    else if (state.pages > 0) {
      oldestFirst ??= (await pages.get(pageKey(id, state.pages - 1)))!.cursors.reverse();
      const cursors = oldestFirst.slice(state.offset, state.offset + ROUND_SIZE);
      await withinTime(ROUND_MS, (signal) => replayItems(open, id, cursors, state.filter, state, signal));
      state.offset += cursors.length;
      if (state.offset === oldestFirst.length)
        [state.pages, state.offset, oldestFirst] = [state.pages - 1, 0, undefined];
    }
    await states.put(stateKey(id), state);
  } while (hasMore(state) && Date.now() < until);
  await tell();
  if (hasMore(state)) return false;

  await jobs.finish(
    id,
    reportOf({ name: job.filename, bytes: 0 }, state.examples, totals.held > 0 ? 'incomplete' : 'invalid'),
  );
  telemetry.info('replayed', { job: id, by: job.owner, ...totals });
  return true;
}

export async function giveUpReplay({ service }: OpenGate, id: string, cause: string): Promise<void> {
  const message = `The replay kept failing (${cause.slice(0, 100)}). What has not gone on is still in quarantine. The service's log has the cause`;
  await new Jobs(service).abandon(id, failedReport('replay', 'abandoned', message));
}
