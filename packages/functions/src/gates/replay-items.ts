import type { Finding } from '@rulegate/core';
import type { ReplayTotals } from '../jobs/job.js';
import { sendTask } from '../workers/tasks.js';
import { held, type Ruling } from './examiner.js';
import { awaitResult } from './files/results.js';
import type { GateMessage } from './message.js';
import type { OpenGate } from './open-gate.js';
import type { Filter, Item } from './quarantine.js';
import { inRounds } from './rounds.js';
import { isFinal, Judge } from './rulings.js';

export interface Progress {
  totals: ReplayTotals;
  /** The groups in which an item was held, whose later items must not overtake it. */
  stopped: string[];
  /** The first fault of the first items that still fail. Each has its item's id as its file. */
  examples: Finding[];
  /** The files that the workers have been asked to replay, and when. */
  errands?: { ids: string[]; since: number };
}

const MAX_EXAMPLES = 20;
/** Five tries of a file fit within this. */
const ERRAND_PATIENCE_MS = 8 * 3_600_000;
/** With so many groups held, the destination is down for all. */
const MAX_STOPPED = 1000;

interface Entry {
  item: Item;
  message: GateMessage;
}

async function entryOf({ quarantine }: OpenGate, item: Item): Promise<Entry | undefined> {
  const message = await quarantine.messageOf(item);
  return message && { item, message };
}

function note({ totals, examples }: Progress, id: string, ruling: Ruling): void {
  totals[ruling.outcome]++;
  if (ruling.outcome === 'accepted' || examples.length >= MAX_EXAMPLES) return;
  const { findings, counts } = ruling.report;
  const isError = ({ severity }: { severity: string }): boolean => severity === 'error';
  const first = findings.find(isError) ?? { ...(counts.find(isError) ?? counts[0]!), message: 'This still fails' };
  examples.push({ ...first, file: id });
}

async function sendErrands({ gate, service }: OpenGate, job: string, files: Item[], progress: Progress): Promise<void> {
  const action = progress.totals.dryRun ? 'dry-run' : 'replay';
  for (const { id } of files) await sendTask(service, { task: 'errand', errand: { gate: gate.name, id, job, action } });
  if (files.length > 0) progress.errands = { ids: files.map(({ id }) => id), since: Date.now() };
}

/** Notes the results of errands that come by `until`. */
export async function gatherErrands(
  { service }: OpenGate,
  job: string,
  progress: Progress,
  until: number,
): Promise<void> {
  const { totals } = progress;
  const { ids, since } = progress.errands!;
  for (; ids.length > 0; ids.shift()) {
    const id = ids[0]!;
    const result = await awaitResult(service, { job, id }, until);
    if (!result && Date.now() < since + ERRAND_PATIENCE_MS) return;
    if (result?.outcome === 'gone') totals.gone++;
    else note(progress, id, result ?? held('timeout', 'No worker came to an end with it'));
    if (result?.outcome === 'accepted' && result.file.superseded) totals.superseded = 1 + (totals.superseded ?? 0);
  }
  progress.errands = undefined;
}

/** Checks some items again, oldest first. What now passes goes on and leaves the quarantine, and the rest gets its new reason. */
export async function replayItems(
  open: OpenGate,
  job: string,
  cursors: string[],
  filter: Filter,
  progress: Progress,
  signal: AbortSignal,
): Promise<void> {
  const { totals, stopped } = progress;
  const items = (await Promise.all(cursors.map((cursor) => open.quarantine.at(cursor, filter)))).filter(
    (item) => item !== undefined,
  );
  const files = items.filter(({ file }) => file);
  await sendErrands(open, job, files, progress);
  const entries = (await Promise.all(items.filter(({ file }) => !file).map((item) => entryOf(open, item)))).filter(
    (entry) => entry !== undefined,
  );
  const isStopped = ({ item: { group } }: Entry): boolean =>
    group !== undefined && (stopped.length >= MAX_STOPPED || stopped.includes(group));
  const judge = new Judge(open, signal);
  const rulings = new Map<Entry, Ruling>();
  await inRounds(
    entries.filter((entry) => !isStopped(entry)),
    { groupOf: ({ item }) => item.group, signal },
    async (round) => {
      const messages = round.map(({ message }) => message);
      const ruled = await (totals.dryRun
        ? Promise.all(messages.map((message) => judge.foresee(message)))
        : judge.pass(messages));
      const ending = round.map(async (entry, index) => {
        const ruling = ruled[index]!;
        rulings.set(entry, ruling);
        // A fault of ours that may pass says nothing of the item, which keeps its reason.
        if (totals.dryRun || !isFinal(ruling)) return;
        await (ruling.outcome === 'accepted'
          ? open.quarantine.remove(entry.item)
          : open.quarantine.revise(entry.item.id, ruling));
      });
      await Promise.all(ending);
      return ruled.map(isFinal);
    },
  );
  totals.gone += cursors.length - files.length - entries.length;
  for (const entry of entries) {
    const ruling =
      rulings.get(entry) ??
      held('undeliverable', 'It was not tried, since time ran out or an earlier message of its group was held');
    note(progress, entry.item.id, ruling);
    if (!isFinal(ruling) && entry.item.group !== undefined && !isStopped(entry)) stopped.push(entry.item.group);
  }
}
