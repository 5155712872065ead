import type { Run } from '../report/run.js';
import type { RuleDocument } from './language.js';

/** Rules are used only if they have no finding of severity `error`. */
export const isSound = ({ findings }: Pick<RuleDocument, 'findings'>): boolean =>
  findings.every(({ severity }) => severity !== 'error');

/** Reports what is wrong with a file of rules, and says whether it can be used for `file`. */
export function admit(run: Run, document: RuleDocument, file: string): boolean {
  const { name, stale, findings, text, stored } = document;
  if (stored) run.noteRevision(stored.slug, stored.revision);
  run.state.versions.set(name, text);
  if (stale) run.noteStale(name, stale);
  for (const found of findings) {
    if (found.code === 'suggestion') continue;
    const { excerpt, ...finding } = found;
    run.note(run.options.details && excerpt ? { ...finding, excerpt } : finding);
  }
  if (isSound(document)) return true;
  run.findings.mark(file, 'incomplete');
  run.skip(name, 'The rules are faulty');
  return false;
}
