import type { Finding, Group, RuleInfo, Severity } from '@rulegate/core/types';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { number } from '../parts.js';
import { explanationOf, ruleOf } from './explanations.js';
import { Plot } from './plot.js';

export const SEVERITY_NAMES: Record<Severity, string> = { error: 'Error', warning: 'Warning', info: 'Note' };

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

function Occurrence({ finding, title }: { finding: Finding; title: string }): JSX.Element {
  const { file, line, resource, path, message, points } = finding;
  return (
    <div class="occurrence">
      <p class="place">
        <strong>{[file, line && `line ${number(line)}`].filter(Boolean).join(', ') || 'The whole dataset'}</strong>{' '}
        <span class="quiet">{resource ? `${resource.class} ${resource.id}` : path}</span>
      </p>
      {message !== title && <p>{message}</p>}
      <Source {...finding} />
      {points && points.length > 0 && <Plot points={points} />}
    </div>
  );
}

/** A fault with its examples. They are drawn only once it is opened. */
export function GroupCard({ group, rules, isOpen }: { group: Group; rules: RuleInfo[]; isOpen: boolean }): JSX.Element {
  const [open, setOpen] = useState(isOpen);
  const { severity, title, count, examples } = group;
  const explanation = explanationOf(group, rules);
  const hints = [...new Set(examples.flatMap(({ hint }) => hint ?? []))];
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
            <Occurrence key={finding} finding={finding} title={title} />
          ))}
          {count > examples.length && <p class="quiet">And {number(count - examples.length)} more like this.</p>}
          <p class="explanation">
            <code>{ruleOf(group)}</code> {explanation}
          </p>
        </div>
      )}
    </details>
  );
}

const PAGE = 50;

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
        <button type="button" onClick={() => setShown(shown + 2 * PAGE)}>
          Show more ({number(items.length - shown)} left)
        </button>
      )}
    </>
  );
}
