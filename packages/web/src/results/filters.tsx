import type { Report } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { number, Select } from '../parts.js';
import { SEVERITY_NAMES } from './findings.js';
import { including } from './select-options.js';
import { type Entry, fileOptions } from './tallies.js';

export const NO_FILTER = { search: '', severity: '', rule: '', file: '' };
export type Filter = typeof NO_FILTER;

interface Props {
  report: Report;
  entries: Entry[];
  filter: Filter & { view: string };
  change(changes: Partial<Props['filter']>): void;
}

const orAll = (value: string, options: [string, string][]): [string, string][] =>
  including(value, [['', 'All'], ...options]);

export function Filters({ report, entries, filter, change }: Props): JSX.Element {
  const { search, severity, rule, file, view } = filter;
  // There may be many thousands of files, which a key press must not draw again.
  const files = useMemo(
    () => (
      <Select
        label="File"
        value={file}
        options={orAll(file, fileOptions(report))}
        onChange={(file) => change({ file })}
      />
    ),
    [report, file],
  );
  return (
    <div class="filters">
      <label class="field search">
        <span>Search</span>
        <input
          type="search"
          value={search}
          placeholder="A word, an id or a code"
          onInput={(event) => change({ search: event.currentTarget.value })}
        />
      </label>
      <Select
        label="Severity"
        value={severity}
        options={orAll(severity, Object.entries(SEVERITY_NAMES))}
        onChange={(severity) => change({ severity })}
      />
      <Select
        label="Rule or code"
        value={rule}
        options={orAll(
          rule,
          entries.map(({ key, label, total }) => [key, `${label} (${number(total)})`]),
        )}
        onChange={(rule) => change({ rule })}
      />
      {files}
      <Select
        label="Show"
        value={view}
        options={[
          ['groups', 'Grouped'],
          ['single', 'One by one'],
        ]}
        onChange={(view) => change({ view })}
      />
    </div>
  );
}
