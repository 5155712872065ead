import { posix } from 'node:path';
import { describeLimit, type Limits } from '../limits.js';
import { CheckFault } from '../report/faults.js';
import type { RuleFiles } from '../store/revisions.js';
import { quote } from '../text/wording.js';

// The files that are stored with a definition.

const isPlain = (path: string): boolean => path === posix.normalize(path) && !/^(\/|\.\.?(\/|$))|\/$/.test(path);

export function faultsInFiles(files: RuleFiles, limits: Limits): string[] {
  const entries = Object.entries(files);
  const bytes = entries.reduce((sum, [path, text]) => sum + Buffer.byteLength(path) + Buffer.byteLength(text), 0);
  if (bytes > limits.ruleBytes) return [`are together past ${describeLimit(limits, 'ruleBytes')}`];
  return entries.flatMap(([path]) => (isPlain(path) ? [] : [`need plain relative paths, which ${quote(path)} is not`]));
}

/** @throws CheckFault */
export function storedFile(files: RuleFiles, reference: string): string {
  const path = posix.normalize(reference);
  if (Object.hasOwn(files, path)) return files[path]!.replace(/^\uFEFF/, '');
  throw new CheckFault('rule-not-found', `Could not read ${reference}: it was not stored with these rules`, {
    hint: 'Store them with `rulegate push`, which takes along the files that they name.',
  });
}
