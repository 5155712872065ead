import { keysOfPointer } from '../../json/pointer-finder.js';
import type { Finding } from '../../report/report.js';

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly PropertyKey[];
}

export type StandardResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** Version 1 of https://standardschema.dev. */
export interface StandardSchema<T> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<T>;
    readonly types?: { readonly input: T; readonly output: T };
  };
}

/** Only the value tells an array's index from a key that is a number. A getter is not run again. */
function pathIn(root: unknown, pointer: string): PropertyKey[] {
  let value = root;
  return keysOfPointer(pointer).map((key) => {
    const step = Array.isArray(value) && /^\d+$/.test(key) ? Number(key) : key;
    value = Object.getOwnPropertyDescriptor(Object(value), key)?.value;
    return step;
  });
}

export const issuesOf = (findings: readonly Finding[], value: unknown): StandardIssue[] =>
  findings
    .filter(({ severity }) => severity === 'error')
    .map(({ message, pointer }) => ({ message, path: pointer ? pathIn(value, pointer) : [] }));
