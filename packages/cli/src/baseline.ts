import { readFile, rename, writeFile } from 'node:fs/promises';
import { applyBaseline, baselineOf, type Report, readBaseline } from '@rulegate/core';
import { decodeText } from '@rulegate/core/internal';

export interface BaselineFlags {
  baseline?: string;
  writeBaseline?: string;
  maxFindings?: number;
}

/** A shell or an editor on Windows may have saved it again, as UTF-16. */
const textOf = (bytes: Uint8Array): string => decodeText(bytes).text;

function looksLikeBaseline(bytes: Uint8Array): boolean {
  try {
    return /^\W*formatVersion"\s*:\s*\d+,\s*"findings"/.test(textOf(bytes));
  } catch {
    return false;
  }
}

/** Reads the baseline before the check, so that a wrong path costs no time. It gives what turns a whole report into the one to show. */
export async function baselineFor({
  baseline,
  writeBaseline,
  maxFindings,
}: BaselineFlags): Promise<(report: Report) => Promise<Report>> {
  const old = writeBaseline && (await readFile(writeBaseline).catch(() => undefined));
  if (old && old.length > 0 && !looksLikeBaseline(old))
    throw new Error(`${writeBaseline} is not a baseline, and was left as it is. Name another file`);
  if (writeBaseline)
    return async (report) => {
      const text = baselineOf(report);
      await writeFile(`${writeBaseline}.new`, text);
      await rename(`${writeBaseline}.new`, writeBaseline);
      process.stderr.write(`Wrote ${writeBaseline}\n`);
      return applyBaseline(report, readBaseline(text), maxFindings);
    };
  const known = await readFile(baseline!)
    .then((bytes) => readBaseline(textOf(bytes)))
    .catch((error) =>
      Promise.reject(
        new Error(
          `${baseline}: ${error.code === 'ENOENT' ? 'There is no such file. Make it with --write-baseline' : error.message}`,
        ),
      ),
    );
  if (known.some(({ severity }) => severity === undefined))
    process.stderr.write(
      `${baseline} has the format 1, in which a known fault can hide a new one of the same code and object. Renew it with --write-baseline\n`,
    );
  return async (report) => applyBaseline(report, known, maxFindings);
}
