import { deserialize, serialize } from 'node:v8';
import { sizeOf, type Unit } from '../../input/documents.js';
import type { Source } from '../../input/source.js';
import type { ValidateOptions } from '../../options.js';
import { InputFault } from '../../report/faults.js';
import { ENGINE_RULE, type Finding, type Report } from '../../report/report.js';
import type { RunState } from '../../report/run.js';
import { RecordError } from '../../store/records.js';
import { Check, withInventory } from '../check.js';
import type { Engine } from '../engine.js';

// The two steps of a check, for a caller that runs them in different processes.

/** A run of a zip's files. */
export interface Part {
  from: number;
  to: number;
  bytes: number;
}

/** Raise it when what a language keeps of a file changes. The merge then checks older parts again. */
const FORMAT_VERSION = 3;

/** Each file costs a request to the store, however small it is. */
const FILES_IN_A_PART = 2000;

/** Splits a zip into parts of about `partBytes` unpacked. Any other input is one part. */
export function splitIntoParts(engine: Engine, source: Source, partBytes: number): Promise<Part[]> {
  return withInventory([source], engine.limits, async ({ units, left }) => {
    // A zip that could not be read just now must not pass for a small one.
    for (const each of left) if (each.kind === 'unreadable' && !(each.error instanceof InputFault)) throw each.error;
    const parts: Part[] = [];
    for (const [i, unit] of units.entries()) {
      const last = parts.at(-1);
      if (!last || last.bytes + sizeOf(unit) > partBytes || i - last.from === FILES_IN_A_PART)
        parts.push({ from: i, to: i, bytes: 0 });
      parts.at(-1)!.to++;
      parts.at(-1)!.bytes += sizeOf(unit);
    }
    return parts;
  });
}

/** A zip that could be listed when it was split cannot be empty now, unless reading it has failed. */
function unitsOf(
  { units, left }: { units: Unit[]; left: { kind: string; error?: unknown }[] },
  { from, to }: Part,
): Unit[] {
  if (units.length < to) throw left.find(({ error }) => error)?.error ?? new Error('The input has changed');
  return units.slice(from, to);
}

/** Checks one part. It gives what was found, to be stored, and its findings, which tell whether a failure has spoilt that. */
export async function checkPart(
  engine: Engine,
  source: Source,
  part: Part,
  options: ValidateOptions,
): Promise<{ result: Uint8Array; findings: Finding[] }> {
  const check = await Check.start(engine.resources, options);
  check.sessions.isShare = true;
  await withInventory([source], engine.limits, async (inventory) => {
    for (const unit of unitsOf(inventory, part)) await check.read(unit, part.bytes);
  }).finally(() => check.close());
  const state = check.run.take();
  const findings = [...state.notes.values(), ...[...state.findings.buckets.values()].flatMap(({ kept }) => kept)];
  return { result: serialize({ formatVersion: FORMAT_VERSION, state }), findings };
}

/** Makes the report of all parts. `resultOf` gives nothing for a part that has failed. */
export async function mergeParts(
  engine: Engine,
  source: Source,
  parts: Part[],
  resultOf: (index: number) => Promise<Uint8Array | undefined>,
  options: ValidateOptions,
): Promise<Report> {
  const check = await Check.start(engine.resources, options);
  const { run } = check;
  return withInventory([source], engine.limits, async (inventory) => {
    for (const [index, part] of parts.entries()) {
      const units = unitsOf(inventory, part);
      const result = await resultOf(index);
      if (result) {
        const { formatVersion, state } = deserialize(result) as { formatVersion: number; state: RunState };
        if (formatVersion > FORMAT_VERSION) throw new RecordError(`Part ${index + 1} was checked by a later release`);
        if (formatVersion === FORMAT_VERSION) check.sessions.absorb(state);
        else for (const unit of units) await check.read(unit, part.bytes);
        continue;
      }
      const names = units.length > 1 ? `${units[0]!.name} to ${units.at(-1)!.name}` : units[0]!.name;
      const message = `Part ${index + 1} of ${parts.length} (${names}) kept failing, and was not checked`;
      run.state.isPartial = true;
      for (const unit of units) {
        run.state.files.push({ name: unit.name, format: 'unknown', bytes: sizeOf(unit), status: 'incomplete' });
        run.fail({ rule: ENGINE_RULE, code: 'part-failed', message, file: units[0]!.name }, unit.name);
      }
    }
    return check.report(inventory);
  }).finally(() => check.close());
}
