import type { Ruleset } from '@rulegate/core';
import { parseReference, pinKeyOf } from '@rulegate/core/internal';
import type { Gate } from './gate.js';

/** The gates that would lose their rules. One that names a ruleset by its id does not mind a rename. */
export function gatesNaming(
  gates: readonly Gate[],
  { id, slug }: Pick<Ruleset, 'id' | 'slug'>,
  change: 'delete' | 'rename',
): string[] {
  const lost = [slug, ...(change === 'delete' ? [id] : [])].map(pinKeyOf);
  const isLost = (source: unknown): boolean =>
    typeof source === 'string' && lost.includes(pinKeyOf(parseReference(source.split('#')[0]!).address));
  return gates.filter(({ checks }) => [checks.rules, checks.schema].flat().some(isLost)).map(({ name }) => name);
}
