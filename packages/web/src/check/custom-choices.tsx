import type { RuleInfo } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Ruleset } from '../api.js';
import { Failure, Select } from '../parts.js';
import { including } from '../results/select-options.js';
import { useAnswer } from '../state/server.js';
import { type Choices, isProfile, isTicked } from './choices.js';

interface Props {
  choices: Choices;
  rules: RuleInfo[];
  change(changes: Partial<Choices>): void;
}

const shown = (value: unknown): string => String((value as { default?: number } | null)?.default ?? value);

function RuleChoice({ rule, choices, change }: Omit<Props, 'rules'> & { rule: RuleInfo }): JSX.Element {
  const { name, summary, options } = rule;
  const typed = choices.options[name] ?? {};
  return (
    <li>
      <label class="tick">
        <input
          type="checkbox"
          checked={isTicked(choices, rule)}
          onChange={(event) => change({ ticked: { ...choices.ticked, [name]: event.currentTarget.checked } })}
        />
        <span>
          {summary} <small>{name}</small>
        </span>
      </label>
      {isTicked(choices, rule) &&
        Object.entries(options).map(([key, option]) => (
          <label key={key} class="field option">
            <span>
              {key} <small>{option.description}</small>
            </span>
            <input
              value={typed[key] ?? ''}
              placeholder={shown(option.default)}
              onInput={(event) =>
                change({ options: { ...choices.options, [name]: { ...typed, [key]: event.currentTarget.value } } })
              }
            />
          </label>
        ))}
    </li>
  );
}

function OwnFile({ choices: { own }, change }: Omit<Props, 'rules'>): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const pick = async (): Promise<void> => {
    const [file] = picker.current!.files!;
    // The picker forgets its file when it is drawn anew, so the line below is the one place that names it.
    picker.current!.value = '';
    if (file) change({ own: { name: file.name, text: await file.text() } });
  };
  const remove = (): void => {
    change({ own: undefined });
    picker.current!.focus();
  };
  return (
    <>
      <label class="field own-picker">
        <span>A profile or rules of your own</span>
        <input ref={picker} type="file" onChange={pick} />
      </label>
      {own && (
        <div class="chosen-file panel">
          <span role="status">
            <strong>{own.name}</strong>{' '}
            {isProfile(own.text)
              ? 'is a profile. It takes the place of a stored ruleset and of the ticked rules.'
              : 'runs beside the rules that are chosen below.'}
          </span>
          <button type="button" aria-label={`Remove ${own.name}`} onClick={remove}>
            Remove
          </button>
        </div>
      )}
    </>
  );
}

function PickedRules({ choices, rules, change }: Props): JSX.Element {
  const rulesets = useAnswer<Ruleset[]>('api/rulesets');
  const stored = (rulesets.data ?? []).map(({ slug, name }): [string, string] => [slug, name]);
  const tickAll = (value: boolean): void =>
    change({ ticked: Object.fromEntries(rules.map(({ name, byDefault }) => [name, value && byDefault])) });
  return (
    <>
      <Select
        label="A stored ruleset"
        value={choices.ruleset}
        options={including(choices.ruleset, [['', 'None'], ...stored])}
        onChange={(ruleset) => change({ ruleset })}
      />
      <Failure of={rulesets} />
      <fieldset>
        <legend>NeTEx rules</legend>
        <div class="actions">
          <button type="button" onClick={() => tickAll(true)}>
            The defaults
          </button>
          <button type="button" onClick={() => tickAll(false)}>
            None
          </button>
        </div>
        <ul class="rules">
          {rules.map((rule) => (
            <RuleChoice key={rule.name} rule={rule} choices={choices} change={change} />
          ))}
        </ul>
      </fieldset>
    </>
  );
}

export function CustomChoices(props: Props): JSX.Element {
  return (
    <>
      <OwnFile {...props} />
      {!isProfile(props.choices.own?.text ?? '') && <PickedRules {...props} />}
    </>
  );
}
