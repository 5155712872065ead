import type { RuleInfo } from '@rulegate/core/types';
import type { ComponentChildren, JSX } from 'preact';
import type { Schema } from '../api.js';
import { Alert, Failure, Progress, Select } from '../parts.js';
import type { Job } from '../results/job.js';
import { including } from '../results/select-options.js';
import { linkTo } from '../state/address.js';
import { type Answer, useAnswer } from '../state/server.js';
import type { OnProgress } from '../transfer.js';
import type { Choices } from './choices.js';
import { CustomChoices } from './custom-choices.js';
import { type Sending, send, sending } from './form-state.js';
import { ProfileChoices } from './profile-choices.js';

const dataOf = async <T,>(answer: Answer<T>): Promise<T> =>
  answer.data ?? (await answer.refetch({ throwOnError: true, cancelRefetch: false })).data!;

function schemaOptions(schemas: Schema[]): [string, string][] {
  const usual = schemas.find((schema) => schema.default);
  const others = schemas.map(({ name, title, installed }): [string, string] => [
    name,
    `${name}: ${title}${installed ? '' : ' (downloads)'}`,
  ]);
  return [
    ['auto', 'Automatic: the one that each file declares'],
    ['', usual ? `The service's default, ${usual.name}` : "The service's default"],
    ...others,
    ['none', 'No schema'],
  ];
}

export interface FormProps {
  address: string;
  packages: Partial<Record<Choices['package'], readonly [title: string, text: string]>>;
  choices: Choices;
  change(changes: Partial<Choices>): void;
  start(rules: RuleInfo[], schemas: Schema[], onProgress: OnProgress): Promise<Job>;
  children: ComponentChildren;
}

export function CheckForm({ address, packages, choices, change, start, children }: FormProps): JSX.Element {
  const rules = useAnswer<RuleInfo[]>('api/rules');
  const schemas = useAnswer<Schema[]>('api/schemas');
  const { progress } = sending.value ?? {};
  const { error, started } = sending.value?.from === address ? sending.value : ({} as Partial<Sending>);
  const submit = (event: Event): void => {
    event.preventDefault();
    // Without the catalogues, a choice of rules would be sent as none.
    void send(address, async (onProgress) => start(await dataOf(rules), await dataOf(schemas), onProgress));
  };
  return (
    <form class="narrow" onSubmit={submit}>
      {started && (
        <p class="panel" role="status">
          Your last upload has ended. <a href={linkTo(['jobs', started.id])}>See the result of {started.filename}</a>
        </p>
      )}
      {children}
      <fieldset>
        <legend>What to check</legend>
        <div class="packages">
          {Object.entries(packages).map(([key, [title, text]]) => (
            <label key={key} class="package">
              <input
                type="radio"
                name="package"
                checked={choices.package === key}
                onChange={() => change({ package: key as Choices['package'] })}
              />
              <strong>{title}</strong>
              <span class="quiet">{text}</span>
            </label>
          ))}
        </div>
      </fieldset>
      <Select
        label="XML Schema"
        value={choices.schema}
        options={including(choices.schema, schemaOptions(schemas.data ?? []))}
        onChange={(schema) => change({ schema })}
      />
      <label class="field">
        <span>
          Check as of <small>The result says if service has ended by this day. Leave it empty for today.</small>
        </span>
        <input type="date" value={choices.today} onInput={(event) => change({ today: event.currentTarget.value })} />
      </label>
      {choices.package === 'national' && <ProfileChoices choices={choices} change={change} />}
      {choices.package === 'custom' && <CustomChoices choices={choices} rules={rules.data ?? []} change={change} />}
      <Alert text={error} />
      <Failure of={{ error: rules.error ?? schemas.error, refetch: () => [rules.refetch(), schemas.refetch()] }} />
      {progress ? (
        <Progress {...progress} />
      ) : (
        <button type="submit" class="primary large">
          Check
        </button>
      )}
    </form>
  );
}
