import { availableParallelism } from 'node:os';
import { sizeOf } from '../input/documents.js';
import type { Inventory } from '../input/units.js';
import type { Report } from '../report/report.js';
import type { Check } from './check.js';

/** A thread takes about as long to start and warm up as this much takes to check. */
const BYTES_WORTH_A_THREAD = 40_000_000;
/** From this size on, one file is checked sooner on two threads. */
const BYTES_WORTH_A_SPLIT = 100_000_000;
const MAX_THREADS = 16;

/** Reads all units on as many threads as pay, and makes the report. */
export async function checkAll(check: Check, inventory: Inventory): Promise<Report> {
  const { units } = inventory;
  const sizes = units.map(sizeOf);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  const { threads } = check.run.options;
  const allowed = threads ?? (total < BYTES_WORTH_A_THREAD ? 1 : Math.min(availableParallelism(), MAX_THREADS));
  // A file that is most of the input takes two threads, and no number of others gets under its time.
  const isSplit = allowed > 1 && largest >= BYTES_WORTH_A_SPLIT && largest > (2 / 3) * total;
  const worthwhile = threads ?? 1 + Math.floor((total - largest) / BYTES_WORTH_A_THREAD);
  const readers = Math.min(allowed - Number(isSplit), worthwhile, units.length);
  check.files.hasOneUnit = units.length === 1;
  check.files.largeUnit = isSplit ? units[sizes.indexOf(largest)] : undefined;
  if (readers > 1) await (await import('./merge/thread-pool.js')).readInThreads(check, units, total, readers);
  else for (const unit of units) await check.read(unit, total);
  return check.report(inventory);
}
