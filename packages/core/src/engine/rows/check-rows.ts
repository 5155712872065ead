import type { Input, Source } from '../../input/source.js';
import type { ValidateOptions } from '../../options.js';
import type { Report } from '../../report/report.js';
import { Check, withInventory } from '../check.js';
import { checkAll } from '../check-all.js';
import type { Engine } from '../engine.js';
import type { LineSet } from './line-set.js';
import { selectLines } from './select-lines.js';
import { RowTally } from './tally.js';

export interface Rows {
  format: 'csv' | 'jsonl';
  /** The rows of data, without blank ones. */
  total: number;
  /** The lines up to the header's last, a title and a `sep=` line included. JSON Lines has none. */
  headerLines: number;
  badRows: number;
  /** Every line of every row that has an error. */
  badLines: LineSet;
  /** The first line of each of those rows. */
  badStarts: LineSet;
}

/** A file without its bad rows. */
async function goodPartOf(source: Source, { format, badLines }: Rows): Promise<Source> {
  const chunks = (): AsyncIterable<Uint8Array> => selectLines(source, format, (line) => !badLines.has(line));
  let size = 0;
  for await (const chunk of chunks()) size += chunk.length;
  return {
    name: source.name,
    size,
    async *read(start, end) {
      let at = 0;
      for await (const chunk of chunks()) {
        if (at + chunk.length > start) yield chunk.subarray(Math.max(0, start - at), end - at);
        at += chunk.length;
        if (at >= end) return;
      }
    },
  };
}

/**
 * Checks one input as `validate` does. It gives `rows` too if that is a plain file of CSV or JSON Lines, all of it was
 * checked, each error belongs to one row, and the good rows, if there are any, are valid without the bad ones.
 */
export async function checkRows(
  engine: Engine,
  input: Input,
  options: ValidateOptions = {},
): Promise<{ report: Report; rows?: Rows }> {
  const check = await Check.start(engine.resources, { ...options, definitions: options.definitions ?? 'engine' });
  const { run } = check;
  const tally = new RowTally();
  check.files.tally = tally;
  try {
    return await withInventory(
      [input],
      engine.limits,
      async (inventory) => {
        const report = await checkAll(check, inventory);
        const { source, total, headerLines, badRows, badLines, badStarts, errors } = tally;
        const format = report.files[0]?.format;
        if (!source || (format !== 'csv' && format !== 'jsonl')) return { report };
        if (report.totals.error !== errors || [...run.state.findings.verdicts.values()].includes('incomplete'))
          return { report };
        const rows = { format, total, headerLines, badRows, badLines, badStarts };
        if (!tally.hasGuessed || badRows === 0 || badRows === total) return { report, rows };
        // A bad row may have decided how the good ones were read.
        const again = { ...options, signal: run.options.signal, details: false, onProgress: undefined };
        const alone = await engine.validate(await goodPartOf(source, rows), again);
        return alone.status === 'valid' ? { report, rows } : { report };
      },
      run.options.signal,
    );
  } finally {
    check.close();
  }
}
