import type { Access, Gate } from '@rulegate/functions';

/** What every thread of `serve` is started with. */
export interface Setup {
  folder: string;
  access: Access;
  gates: Gate[];
}

export type Role = { is: 'workers' } | { is: 'large-checks' } | { is: 'gate'; gate: Gate };
