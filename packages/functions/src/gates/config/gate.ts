import { isAbsolute, relative, resolve } from 'node:path';
import type { Checks } from '../../checks.js';

export const ENVELOPES = ['sns', 'eventbridge', 'cloudevents'] as const;
export const GATE_FORMATS = ['json', 'xml', 'netex', 'cxio', 'jsonl', 'csv', 'yaml'] as const;

export type Envelope = (typeof ENVELOPES)[number];
export type GateFormat = (typeof GATE_FORMATS)[number];

/** An owner's policy: what is checked, and where the data goes. It is plain data. */
export interface Gate {
  name: string;
  checks: Checks;
  /** Without these, it takes the formats that its rules are for. */
  formats?: GateFormat[];
  unwrap?: Envelope;
  /** The ARN of a queue. Without it, the gate has a queue of its own. */
  from?: string;
  /** The ARN of a queue, a topic or a bus, or a URL. Without it, the gate has a queue of its own. */
  to?: string;
  /** The ARN of a topic, or a URL. */
  notify?: string;
  /** Whether the queues of its own are FIFO. */
  fifo: boolean;
  keepDays: number;
  /** The percentage of a file's rows that may be bad, while the rest goes on. */
  split?: number;
  /** Where accepted files go, as `s3://BUCKET/PREFIX`. Without it, they go to the data bucket. */
  copyTo?: string;
}

/** A name is part of a function's, which has 64 characters. */
export const GATE_NAME = /^[a-z][a-z\d_-]{0,29}$/;

const isPath = (name: unknown): name is string =>
  typeof name === 'string' &&
  !/^https?:\/\/|\n|^\s*[[{<]|^rule\s/i.test(name) &&
  /[\\/]|\.(cxio|json|xsd|zip|sch|xml|ya?ml|[cm]?[jt]s)(#|$)/i.test(name);

/** A setting's value may be any text, so there only a leading dot or slash makes a path. */
const isPathInSetting = (value: unknown): value is string => typeof value === 'string' && /^\.{0,2}\//.test(value);

/** The gate with each path among its checks replaced. `replace` gets a path without its `#fragment`. */
export function withPaths(gate: Gate, replace: (path: string) => string): Gate {
  const moved = (path: string): string => path.replace(/^[^#]+/, replace);
  const each = <T>(name: T): T | string => (isPath(name) && !name.startsWith('-') ? moved(name) : name);
  const { rules, schema, profile, set } = gate.checks;
  const settings = Object.entries(set ?? {}).map(([key, value]) => [
    key,
    isPathInSetting(value) ? moved(value) : value,
  ]);
  return {
    ...gate,
    checks: {
      ...gate.checks,
      ...(rules !== undefined && { rules: [rules].flat().map(each) }),
      ...(schema !== undefined && { schema: [schema].flat().map(each) }),
      ...(profile !== undefined && { profile: each(profile) }),
      ...(set !== undefined && { set: Object.fromEntries(settings) }),
    },
  };
}

export function pathsOf(gate: Gate): string[] {
  const paths: string[] = [];
  withPaths(gate, (path) => {
    paths.push(path);
    return path;
  });
  return paths;
}

/** Makes paths that are relative to `folder` lead there from the working folder. Reports show them, so they stay short. */
export const anchored = (gate: Gate, folder: string): Gate =>
  withPaths(gate, (path) => {
    const near = relative('.', resolve(folder, path));
    return isAbsolute(near) || near.startsWith('..') ? resolve(near) : `./${near}`;
  });
