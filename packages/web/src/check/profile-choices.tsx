import type { ProfileSummary } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { Failure, Select } from '../parts.js';
import { useAnswer } from '../state/server.js';
import { type Choices, HAS_OPTIONS } from './choices.js';

const OPTIONS = {
  codespace: ['Codespace', 'Your three letters. Leave it empty to take the commonest among the ids.'],
  stopRegister: [
    'Stop register',
    'The URL of its NeTEx export. Without it, the checks of distance and speed are skipped.',
  ],
  organisations: ['Register of organisations', 'Its URL. Without it, authorities are not looked up.'],
};

export function ProfileChoices({
  choices,
  change,
}: {
  choices: Choices;
  change(changes: Partial<Choices>): void;
}): JSX.Element {
  const profiles = useAnswer<ProfileSummary[]>('api/profiles');
  return (
    <fieldset>
      <legend>The profile</legend>
      <Select
        label="Country and kind of data"
        value={choices.profile}
        options={(profiles.data ?? []).map(({ name, country, title }) => [name, `${country}: ${title}`])}
        onChange={(profile) => change({ profile })}
      />
      {HAS_OPTIONS.test(choices.profile) &&
        Object.entries(OPTIONS).map(([key, [title, help]]) => (
          <label key={key} class="field">
            <span>
              {title} <small>{help}</small>
            </span>
            <input
              value={choices.set[key] ?? ''}
              onInput={(event) => change({ set: { ...choices.set, [key]: event.currentTarget.value } })}
            />
          </label>
        ))}
      <Failure of={profiles} />
    </fieldset>
  );
}
