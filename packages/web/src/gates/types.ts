import type { Report } from '@rulegate/core/types';

// What the routes of gates answer, as far as the page uses it.

export const OUTCOMES = ['accepted', 'rejected', 'held'] as const;

export type Outcome = (typeof OUTCOMES)[number];
export type Totals = Record<Outcome, number>;

export const TITLES: Record<Outcome, string> = { accepted: 'Accepted', rejected: 'Rejected', held: 'Held' };

export interface Gate {
  name: string;
  checks: { rules?: unknown; schema?: unknown; profile?: unknown };
  formats?: string[];
  split?: number;
  keepDays: number;
  send: { url: string; queue: string };
  reads: 'all' | 'own' | 'nothing';
}

export interface Counts extends Totals {
  since: string;
  byHour: Record<string, Totals>;
  bySender: Record<string, Totals>;
  byCode: Record<string, number>;
  shadow: { revisions: Record<string, number>; checked: number; wouldReject: number; wouldAccept: number } | null;
}

export interface Summary {
  id: string;
  outcome: Outcome;
  sender: string;
  codes: string[];
  receivedAt: string;
  path?: string;
}

export interface Item extends Summary {
  attributes: Record<string, string | { value: string }>;
  bytes: number;
  link?: string;
  payload?: string;
  file?: { rows?: { total: number; bad: number }; lines?: [first: number, last: number][] };
  report: Report;
}

export interface Filter {
  sender: string;
  code: string;
}

export const pathOf = (gate: Pick<Gate, 'name'>, rest = ''): string => `api/gates/${gate.name}/${rest}`;

export const withoutBlanks = (fields: object): Record<string, string> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value));
