import { heldOf } from '@rulegate/core/filter';
import type { Finding, Group, Report, RuleInfo, Severity } from '@rulegate/core/types';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { number } from '../parts.js';
import { explanationOf, forPage } from './explanations.js';
import { Plot } from './plot.js';

export const SEVERITY_NAMES: Record<Severity, string> = { error: 'Error', warning: 'Warning', info: 'Note' };

const FIRST = 3;
const PAGE = 50;

function Source({ excerpt = [], line: faulty }: Finding): JSX.Element | null {
  if (excerpt.length === 0) return null;
  const indent = Math.min(...excerpt.filter(({ text }) => text.trim()).map(({ text }) => text.search(/\S/)));
  return (
    <pre class="source">
      {excerpt.map(({ line, column, text }) => (
        <span key={line} class={line === faulty ? 'line faulty' : 'line'}>
          <span class="number">{line}</span>
          {column > 1 ? '…' : ''}
          {text.slice(indent)}
        </span>
      ))}
    </pre>
  );
}

function Occurrence({ finding, title, told }: { finding: Finding; title: string; told: string[] }): JSX.Element {
  const { file, line, resource, path, message, points } = finding;
  const hint = forPage(finding.hint ?? '');
  return (
    <div class="occurrence">
      <p class="place">
        <strong>{[file, line && `line ${number(line)}`].filter(Boolean).join(', ') || 'The whole dataset'}</strong>{' '}
        <span class="quiet">{resource ? `${resource.class} ${resource.id}` : path}</span>
      </p>
      {message !== title && <p>{message}</p>}
      <Source {...finding} />
      {hint && !told.includes(hint) && <p class="hint">{hint}</p>}
      {points && points.length > 0 && <Plot points={points} />}
    </div>
  );
}

/** A fault with its examples. They are drawn only once it is opened. */
export function GroupCard({
  group,
  report,
  rules,
  isOpen,
}: {
  group: Group;
  report: Report;
  rules: RuleInfo[];
  isOpen: boolean;
}): JSX.Element {
  const [open, setOpen] = useState(isOpen);
  const [most, setMost] = useState(FIRST);
  const { severity, title, count } = group;
  const held = open ? heldOf(report, group) : [];
  // The steps grow, so that the end of thousands is a few clicks away.
  const step = Math.max(PAGE, most - FIRST);
  const examples = held.slice(0, most);
  const explanation = explanationOf(group, report, rules);
  const hints = [...new Set(examples.slice(0, FIRST).flatMap(({ hint }) => (hint && forPage(hint)) || []))];
  return (
    <details class={`card ${severity}`} open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <span class="badge">{SEVERITY_NAMES[severity]}</span>
        <span class="title">{title}</span>
        {count > 1 && <span class="count">{number(count)}×</span>}
      </summary>
      {open && (
        <div class="body">
          {hints.map((hint) => (
            <p key={hint} class="hint">
              {hint}
            </p>
          ))}
          {examples.map((finding) => (
            <Occurrence key={finding} finding={finding} title={title} told={hints} />
          ))}
          {held.length > most && (
            <button type="button" onClick={() => setMost(most + step)}>
              Show {number(Math.min(step, held.length - most))} more like this
            </button>
          )}
          {count > held.length && <p class="quiet">{number(count - held.length)} more are counted, but not listed.</p>}
          <p class="explanation">
            <code>{group.code}</code> {explanation}
          </p>
        </div>
      )}
    </details>
  );
}

export function Paged<T>({
  items,
  children,
}: {
  items: T[];
  children(item: T, index: number): ComponentChildren;
}): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      {items.slice(0, shown).map(children)}
      {items.length > shown && (
        <button type="button" onClick={() => setShown(shown + Math.max(2 * PAGE, shown))}>
          Show more ({number(items.length - shown)} left)
        </button>
      )}
    </>
  );
}
