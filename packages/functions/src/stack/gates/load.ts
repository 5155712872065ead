import { readFileSync } from 'node:fs';
import { decodeText } from '@rulegate/core/internal';
import type { Gate } from '../../gates/config/gate.js';
import { loadGates } from '../../gates/config/load.js';
import { parseGates } from '../../gates/config/parse.js';
import { placeAt } from '../../gates/config/places.js';

/** @throws Error with each fault and its place, also of those that only a deployment in `region` has */
export async function gatesFor(region: string, file: string): Promise<Gate[]> {
  const gates = await loadGates(file);
  const { findingOf } = parseGates(decodeText(readFileSync(file)).text, file);
  const faults = gates.flatMap(({ name, from }) => {
    const place = from ? placeAt(from) : undefined;
    if (place?.kind !== 'queue' || place.region === region) return [];
    const { line, column, message } = findingOf({
      path: ['gates', name, 'from'],
      message: `The gate ${name} reads a queue in ${place.region}, and the deployment is in ${region}. Lambda takes messages only from its own region.`,
    });
    return `${file}:${line}:${column}: ${message}`;
  });
  if (faults.length > 0) throw new Error(faults.join('\n'));
  return gates;
}
