import { Records } from '@rulegate/core/internal';
import type { OpenGate } from '../open-gate.js';
import type { Item, Reason } from '../quarantine.js';
import { type Content, copy } from './depot.js';
import { excerptOf, markOf, type RowSet, restored, type StoredRows, stored } from './rows.js';
import type { Upload } from './upload.js';

// Files in quarantine. The whole of a split file is kept too, since a row may be bad only beside the others.

const RUNS_SHOWN = 1000;

/** Stores the rows that are to wait, and gives what their item says of them. */
export async function storeRows(
  { quarantine, ports, service }: OpenGate,
  { id, path, event }: Upload,
  whole: Content,
  rows: RowSet,
): Promise<Pick<Item, 'file' | 'bytes'>> {
  const mark = markOf(id, rows);
  const { text, numbers } = quarantine.rowKeys(id, mark);
  const { bytes } = await copy(
    ports.depot,
    { key: text },
    excerptOf(whole, rows, (line) => rows.lines.has(line)),
  );
  await new Records<StoredRows>(service.store).put(numbers, stored(rows));
  const lines: [number, number][] = [];
  for (const run of rows.lines.ranges()) if (lines.push(run) === RUNS_SHOWN) break;
  return { bytes, file: { path, event, rows: { total: rows.total, bad: rows.starts.size, mark, lines } } };
}

/** Puts a file into quarantine, or else some of its rows. */
export async function keepFile(
  open: OpenGate,
  upload: Upload,
  whole: Content,
  reason: Reason,
  rows?: RowSet,
): Promise<void> {
  const { quarantine, ports } = open;
  const { id, sender, path, event } = upload;
  const { bytes } = await copy(ports.depot, { key: quarantine.bodyKey(id) }, whole);
  const kept = rows ? await storeRows(open, upload, whole, rows) : { bytes, file: { path, event } };
  await quarantine.add({ id, sender, attributes: {}, isText: false, ...kept }, reason);
}

export async function waitingRows({ quarantine, service }: OpenGate, { id, file }: Item): Promise<RowSet | undefined> {
  if (!file?.rows) return undefined;
  const rows = await new Records<StoredRows>(service.store).get(quarantine.rowKeys(id, file.rows.mark).numbers);
  if (!rows) throw new Error(`The item ${id} is being changed`);
  return restored(rows);
}
