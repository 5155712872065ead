import { isLoopback } from '../../http/loopback.js';
import type { Gate } from './gate.js';
import { ownQueueName, placeAt, prefixAt } from './places.js';
import { MAX_GATES } from './shape.js';

// What is wrong with gates that are well written.

export interface Fault {
  /** The keys that lead to it in the file. */
  path: (string | number)[];
  message: string;
  hint?: string;
}

function hasChecks({ checks: { rules = [], schema = [], profile } }: Gate): boolean {
  const isCheck = (name: unknown): boolean => typeof name !== 'string' || !/^(none|xsd|-.*)$/.test(name);
  return profile !== undefined || [rules, schema].flat().some(isCheck);
}

function leadsTo({ to, name }: Gate, other: Gate): boolean {
  const place = to ? placeAt(to) : undefined;
  if (place?.kind === 'url') {
    const { hostname, pathname } = new URL(place.url);
    return isLoopback(hostname) && name === other.name && new RegExp(`^/api/gates/${name}(/batch)?/?$`).test(pathname);
  }
  if (other.from) return to === other.from;
  // `serve` names a queue's folder by its last part, and a deployment puts its own name before that.
  return place?.kind === 'queue' && new RegExp(`^(rulegate-.+-)?${ownQueueName(other, 'in')}$`).test(place.name);
}

const takesFrom = (gate: Gate, other: Gate): boolean =>
  gate.from !== undefined && !other.to && new RegExp(`:(rulegate-.+-)?${ownQueueName(other, 'out')}$`).test(gate.from);

/** The names of the gates through which a gate's data comes back to it. */
function circleOf(start: Gate, gates: Gate[], trail: Gate[] = [start]): string[] | undefined {
  const last = trail.at(-1)!;
  for (const next of gates.filter((each) => leadsTo(last, each) || takesFrom(each, last))) {
    if (next === start) return [...trail, start].map(({ name }) => name);
    const circle = trail.includes(next) ? undefined : circleOf(start, gates, [...trail, next]);
    if (circle) return circle;
  }
  return undefined;
}

function* fileFaults({ name, formats, split, copyTo }: Gate, earlier: Gate[]): Generator<Fault> {
  if (split !== undefined && formats && !formats.some((format) => /^(csv|jsonl?)$/.test(format)))
    yield {
      path: ['gates', name, 'split'],
      message: `The gate ${name} takes neither CSV nor JSON Lines, so it has no rows to split`,
    };
  if (!copyTo) return;
  const path = ['gates', name, 'copyTo'];
  const { bucket, prefix } = prefixAt(copyTo)!;
  if (/^rulegate-.+-inbox-\d{12}-/.test(bucket))
    yield { path, message: `The gate ${name} would copy into an inbox, where each copy is checked again` };
  const rival = earlier.find((each) => {
    const other = prefixAt(each.copyTo ?? '');
    return other?.bucket === bucket && (other.prefix.startsWith(prefix) || prefix.startsWith(other.prefix));
  });
  if (rival)
    yield {
      path,
      message: `The gate ${rival.name} copies there too, so one's files could replace the other's`,
      hint: 'Give each a prefix of its own.',
    };
}

export function* senseFaults(gates: Gate[]): Generator<Fault> {
  for (const [index, gate] of gates.entries()) {
    const { name, from, to, fifo } = gate;
    const path = ['gates', name];
    if (index === MAX_GATES)
      yield { path, message: `A deployment may have ${MAX_GATES} gates, and ${name} is one more` };
    if (!hasChecks(gate))
      yield { path, message: `The gate ${name} has no checks`, hint: 'Give it rules, a schema or a profile.' };
    const circle = circleOf(gate, gates);
    if (circle)
      yield {
        path: [...path, to ? 'to' : 'from'],
        message: `The gate ${name} leads to its own source: ${circle.join(' → ')}`,
      };
    const rival = from && gates.slice(0, index).find((each) => each.from === from);
    if (rival)
      yield {
        path: [...path, 'from'],
        message: `The gate ${rival.name} reads this queue too, so each would get only some of its messages`,
      };
    if (fifo && from && to)
      yield {
        path: [...path, 'fifo'],
        message: `The gate ${name} has no queue of its own to make FIFO`,
        hint: 'Leave it out. A queue or a topic whose name ends in .fifo is taken as one.',
      };
    yield* fileFaults(gate, gates.slice(0, index));
  }
}
