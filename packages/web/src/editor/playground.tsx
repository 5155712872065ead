import type { JSX } from 'preact';
import type { Schema } from '../api.js';
import { Failure, Select } from '../parts.js';
import { useAnswer } from '../state/server.js';
import { useChecked } from './checking.js';
import { Editor } from './editor.js';
import { EXAMPLES } from './examples.js';
import { NO_FAULTS } from './faults.js';
import { startFrom, type Work, work } from './playground-state.js';
import { askedBy, type Outcome, tryOut } from './trial.js';

function change(changes: Partial<Work>): void {
  work.value = { ...work.value, ...changes };
}

function detailOf({ format, gaps }: Outcome): string {
  const read = format && format !== 'unknown' ? [`read as ${format === 'netex' ? 'NeTEx' : format.toUpperCase()}`] : [];
  return [...read, ...gaps].join('; ').replace(/^./, (first) => first.toUpperCase());
}

function Trying(): JSX.Element {
  const { rule, message } = work.value;
  const checked = useChecked('trial', askedBy(work.value), tryOut);
  const { result, isStale, error } = checked;
  const current = isStale ? undefined : result;
  return (
    <>
      <p class={`outcome ${current?.tone ?? ''}`} role="status">
        {current?.verdict ?? (error ? 'Nothing was checked' : 'Checking…')}
        <small>{current && detailOf(current)}</small>
      </p>
      <Failure of={checked} />
      <div class="side-by-side">
        <Editor
          label="Rule"
          text={rule}
          faults={result?.inRule ?? NO_FAULTS}
          isStale={isStale}
          onChange={(text) => change({ rule: text })}
        />
        <Editor
          label="Message"
          text={message}
          faults={result?.inMessage ?? NO_FAULTS}
          isStale={isStale}
          onChange={(text) => change({ message: text })}
        />
      </div>
    </>
  );
}

export function Playground(): JSX.Element {
  const { example = '', opened, schema = '', turn } = work.value;
  // Only those that are installed, since typing must set off no download.
  const schemas = useAnswer<Schema[]>('api/schemas').data?.filter(({ installed }) => installed) ?? [];
  const starts = Object.keys(EXAMPLES).map((name): [string, string] => [name, name]);
  if (!example) starts.unshift(['', opened.name ?? opened.ruleset ?? 'What you opened']);
  const choose = (name: string): void => {
    // Drawing again puts the list back to what is still open.
    if (!startFrom(EXAMPLES[name] ?? opened, name)) change({});
  };
  return (
    <>
      <h1>Playground</h1>
      <p class="lead">Write a rule and a message. Faults are marked as you type, and the service stores neither.</p>
      <div class="row starts">
        <Select label="Start from" value={example} options={starts} onChange={choose} />
        {(schemas.length > 0 || schema) && (
          <Select
            label="XML Schema"
            value={schema}
            options={[['', 'None'], ...schemas.map(({ name }): [string, string] => [name, name])]}
            onChange={(name) => change({ schema: name })}
          />
        )}
      </div>
      {opened.ruleset && (
        <p class="quiet">
          The rule is a copy of {opened.ruleset}, and can include the files that are stored with that.
        </p>
      )}
      <Trying key={turn} />
    </>
  );
}
