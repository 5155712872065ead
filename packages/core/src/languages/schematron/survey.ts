import { dirname, isAbsolute, join } from 'node:path';
import { isUrl } from '../../fetch/fetch-error.js';
import { shorten } from '../../text/wording.js';
import { tokenize } from '../../xpath/syntax/tokens.js';
import type { Demand, LaterReads, RuleDocument, Survey } from '../language.js';
import type { SchematronRule } from './rule.js';

/** The asserts and reports of the phase that runs. An abstract one counts once for each use. */
export function survey({ name, rules }: RuleDocument<SchematronRule>): Survey {
  const placed = (file: string): string =>
    file === name || isUrl(name) || isUrl(file) || isAbsolute(file) ? file : join(dirname(name), file);
  const demands = rules
    .flatMap(({ phase }) => phase.patterns)
    .flatMap((pattern) => pattern.rules)
    .flatMap(({ assertions }) => assertions)
    .map((assertion): Demand => {
      const { code, place, detail } = assertion;
      const label = `${detail.kind} ${code === detail.kind ? shorten(detail.test.trim().replace(/\s+/g, ' ')) : code}`;
      return { label, file: placed(place.file), line: place.line, cause: assertion };
    });
  return { noun: 'assert', demands };
}

const READER = /^(?:[^:]+:)?(doc|document|doc-available)$/;

/** Where an address is not written in its call, it may be in a variable, so any text of the rules may be one. */
export function readsLater(rules: readonly SchematronRule[]): LaterReads {
  const reads: LaterReads = { needed: [], possible: [], isOpen: false };
  const texts: string[] = [];
  for (const { whole } of rules) {
    reads.isOpen ||= whole.phases.get('ALL')!.patterns.some(({ documents }) => documents);
    for (const tokens of whole.written.map(tokenize))
      for (const [i, { kind, text }] of tokens.entries()) {
        if (kind === 'string') texts.push(text);
        const reader = kind === 'name' && tokens[i + 1]!.text === '(' && READER.exec(text)?.[1];
        if (!reader) continue;
        const [address, after] = tokens.slice(i + 2, i + 4);
        if (address?.kind !== 'string' || (after?.text !== ')' && after?.text !== ',')) reads.isOpen = true;
        else if (address.text !== '') reads[reader === 'doc-available' ? 'possible' : 'needed'].push(address.text);
      }
  }
  const asked = new Set(reads.possible);
  // Rules that ask whether a document is there can do without it.
  const needed = reads.needed.filter((address) => !asked.has(address));
  return { ...reads, needed, possible: reads.isOpen ? texts : reads.possible };
}
