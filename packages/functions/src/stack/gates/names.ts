import { createHash } from 'node:crypto';
import type { Gate } from '../../gates/config/gate.js';
import { type OwnQueue, ownQueuesOf } from '../../gates/config/places.js';
import { arnOf } from '../template.js';

/** What all the gates of a stack share. */
export interface GateSettings {
  /** The name of the stack. */
  stack: string;
  alarmActions: unknown[];
  memory: number;
  atOnce: number;
}

/** The logical id of the replay machine. */
export const REPLAYS = 'Replays';

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** A logical id has at most 255 characters, and that of an event source holds the gate's twice. */
const MAX_ID_LENGTH = 100;

/** How a gate's logical ids begin. A name has no capitals, so no two gates get the same. */
export function idOf({ name }: Gate): string {
  const id = `Gate${capitalised(name).replaceAll('-', 'Dash').replaceAll('_', 'Underscore')}`;
  if (id.length <= MAX_ID_LENGTH) return id;
  const mark = `X${createHash('sha256').update(name).digest('hex').slice(0, 12)}`;
  return id.slice(0, MAX_ID_LENGTH - mark.length) + mark;
}

export const functionIdOf = (gate: Gate): string => `${idOf(gate)}LambdaFunction`;

export const queueIdOf = (gate: Gate, queue: OwnQueue): string => `${idOf(gate)}${capitalised(queue)}Queue`;

export const sourceOf = (gate: Gate): unknown => gate.from ?? arnOf(queueIdOf(gate, 'in'));

/** The queues that a gate's function empties beside its source. */
export const sideQueuesOf = (gate: Gate): ('dead' | 'notices')[] =>
  ownQueuesOf(gate).filter((queue) => queue === 'dead' || queue === 'notices');
