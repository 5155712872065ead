import type { JSX } from 'preact';
import { json, request } from '../api.js';
import { Alert, Failure, moment } from '../parts.js';
import { kept } from '../state/kept.js';
import { refresh, useAnswer, useWrite } from '../state/server.js';

interface Token {
  name: string;
  gates?: string[];
  created_at: string;
}

const PATH = 'api/tokens';
const BLANK = { name: '', gates: [] as string[] };

const form = kept('token form', BLANK);
/** The service shows a token only once, so it stays here until the user has it. */
const fresh = kept<{ name: string; token: string }[]>('new tokens', [], (tokens) => tokens.length > 0);

function dismiss(name: string): void {
  fresh.value = fresh.value.filter((each) => each.name !== name);
}

function Fresh({ name, token }: { name: string; token: string }): JSX.Element {
  const copy = useWrite(() => navigator.clipboard.writeText(token).then(() => true));
  return (
    <section class="panel" aria-label={`The new token ${name}`}>
      <label class="field">
        <span>
          The token of {name} <small>Copy it now. The service keeps only its hash, and cannot show it again.</small>
        </span>
        <input readOnly value={token} onFocus={(event) => event.currentTarget.select()} />
      </label>
      <div class="actions">
        <button type="button" class="primary" onClick={() => copy.run(undefined)}>
          Copy
        </button>
        <button type="button" onClick={() => dismiss(name)}>
          I have it
        </button>
        <span role="status">
          {copy.result ? 'Copied' : copy.failure && 'The browser would not copy it. Select it, and copy it yourself.'}
        </span>
      </div>
    </section>
  );
}

async function make(): Promise<void> {
  const asked = form.value;
  const body = JSON.stringify({ name: asked.name.trim(), gates: asked.gates.length > 0 ? asked.gates : undefined });
  const { name, token } = await json<{ name: string; token: string }>('POST', PATH, body);
  fresh.value = [{ name, token }, ...fresh.value];
  if (form.value === asked) form.value = BLANK;
  await refresh(PATH);
}

function NewToken(): JSX.Element {
  const gates = useAnswer<{ name: string }[]>('api/gates');
  const making = useWrite(make);
  const { name, gates: chosen } = form.value;
  const change = (changes: Partial<typeof BLANK>): void => {
    form.value = { ...form.value, ...changes };
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    making.run(undefined);
  };
  return (
    <form class="panel" aria-label="A new token" onSubmit={submit}>
      <h2>A new token</h2>
      <label class="field">
        <span>
          Name <small>At a gate, this is the sender.</small>
        </span>
        <input required value={name} onInput={(event) => change({ name: event.currentTarget.value })} />
      </label>
      <Failure of={gates} />
      {!!gates.data?.length && (
        <fieldset>
          <legend>Only for these gates</legend>
          <p class="quiet">With none ticked, it may check data and send to any gate.</p>
          {gates.data.map(({ name: gate }) => (
            <label key={gate} class="tick">
              <input
                type="checkbox"
                checked={chosen.includes(gate)}
                onChange={(event) =>
                  change({
                    gates: event.currentTarget.checked ? [...chosen, gate] : chosen.filter((each) => each !== gate),
                  })
                }
              />
              {gate}
            </label>
          ))}
        </fieldset>
      )}
      <Alert text={making.failure} />
      <div class="actions">
        <button type="submit" class="primary" aria-disabled={making.isPending}>
          Make the token
        </button>
      </div>
    </form>
  );
}

export function Tokens(): JSX.Element {
  const tokens = useAnswer<Token[]>(PATH);
  const revoking = useWrite(async (name: string) => {
    await request('DELETE', `${PATH}/${encodeURIComponent(name)}`);
    dismiss(name);
    await refresh(PATH);
    return name;
  });
  return (
    <div class="narrow">
      <h1>Tokens</h1>
      <p class="lead">Each lets one sender check data and use gates. Those in the service's settings are not listed.</p>
      <Failure of={tokens} />
      {fresh.value.map((each) => (
        <Fresh key={each.name} {...each} />
      ))}
      {tokens.data && <NewToken />}
      <Alert text={revoking.failure} />
      <p role="status">{revoking.result ? `${revoking.result} is revoked.` : tokens.isLoading && 'Loading'}</p>
      <ul class="tokens">
        {tokens.data?.map(({ name, gates, created_at: created }) => (
          <li key={name} class="panel">
            <p>
              <strong>{name}</strong>
              <small>{`${gates ? `Only for ${gates.join(', ')}` : 'For checks and all gates'} · ${moment(created)}`}</small>
            </p>
            <button
              type="button"
              aria-label={`Revoke ${name}`}
              onClick={() => confirm(`Revoke ${name}? Whoever uses it is shut out at once.`) && revoking.run(name)}
            >
              Revoke
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
