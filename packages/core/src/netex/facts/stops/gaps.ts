import { distanceBetween } from '../../../geo/geometry.js';
import { type ByMode, forMode } from '../../model/modes.js';
import { labelled, metres, nameAndId } from '../../phrases.js';
import type { RuleFinding } from '../../rule.js';
import type { Stop } from './written.js';

const MODES_BY_TYPE: Record<string, string> = {
  railStation: 'rail',
  airport: 'air',
  ferryPort: 'water',
  harbourPort: 'water',
  ferryStop: 'water',
};

/** A stop's transport mode, or else the one that its type implies. */
export const modeOf = ({ mode, type = '' }: Stop): string | undefined =>
  mode ?? (Object.hasOwn(MODES_BY_TYPE, type) ? MODES_BY_TYPE[type] : undefined);

/**
 * Describes the gap between two stops, if it is wider than the limit for their modes. Each may be several objects with one
 * id, and then one pair that is near enough will do.
 */
export function gapBetween(
  from: readonly Stop[],
  to: readonly Stop[],
  limit: ByMode,
  ...modes: (string | undefined)[]
): Pick<RuleFinding, 'message' | 'hint' | 'points'> | undefined {
  let nearest: { distance: number; a: Stop; b: Stop } | undefined;
  for (const a of from) {
    for (const b of to) {
      const distance = a.position && b.position && distanceBetween(a.position, b.position);
      if (distance !== undefined && (!nearest || distance < nearest.distance)) nearest = { distance, a, b };
    }
  }
  if (!nearest) return undefined;
  const { distance, a, b } = nearest;
  const allowed = forMode(limit, modeOf(a), modeOf(b), ...modes);
  if (distance <= allowed) return undefined;
  const swapped =
    distanceBetween({ latitude: a.position!.longitude, longitude: a.position!.latitude }, b.position!) <= allowed;
  const name = ({ at, id, name }: Stop): string => `${at.resource?.class ?? 'Stop'} ${nameAndId(name, id)}`;
  return {
    message: `${name(a)} is ${metres(distance)} from ${name(b)}, and the limit is ${metres(allowed)}`,
    hint: swapped ? 'One of them has its latitude and longitude swapped.' : undefined,
    points: [a, b].map((stop) => labelled(name(stop), stop.position!)),
  };
}
