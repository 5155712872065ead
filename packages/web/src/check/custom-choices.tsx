import type { RuleInfo } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { json, type Ruleset } from '../api.js';
import { useLoaded } from '../hooks.js';
import { Select } from '../parts.js';
import { type Choices, isTicked } from './choices.js';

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

export function CustomChoices({ choices, rules, change }: Props): JSX.Element {
  const { value: rulesets = [] } = useLoaded(() => json<Ruleset[]>('GET', 'api/rulesets'), []);
  const tickAll = (value: boolean): void =>
    change({ ticked: Object.fromEntries(rules.map(({ name, byDefault }) => [name, value && byDefault])) });
  return (
    <>
      <div class="row">
        <Select
          label="A stored ruleset"
          value={choices.ruleset}
          options={[['', 'None'], ...rulesets.map(({ slug, name }): [string, string] => [slug, name])]}
          onChange={(ruleset) => change({ ruleset })}
        />
        <label class="field">
          <span>A profile or rules of your own</span>
          <input
            type="file"
            onChange={async (event) => change({ own: (await event.currentTarget.files?.[0]?.text()) ?? '' })}
          />
        </label>
      </div>
      <fieldset>
        <legend>NeTEx rules</legend>
        <p class="quiet">A profile of your own takes the place of this list.</p>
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
