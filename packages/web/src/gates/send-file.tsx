import { signal } from '@preact/signals';
import type { Report } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { json, messageOf } from '../api.js';
import { Alert, Failure, number, Progress } from '../parts.js';
import { linkTo } from '../state/address.js';
import { guarded, kept } from '../state/kept.js';
import { isLost, refresh, useAnswer, whileWell } from '../state/server.js';
import { type Grant, postFile } from '../transfer.js';
import { Faults } from './faults.js';
import { type Gate, type Outcome, pathOf, TITLES } from './types.js';

interface Answer {
  id: string;
  outcome: Outcome | 'pending';
  file?: { path: string; location?: string; superseded?: true; rows?: { total: number; bad: number } };
  report?: Report;
}

interface Sending {
  file?: File;
  progress?: { label: string; share?: number };
  error?: string;
}

/** Both are by gate, and go on while another screen is shown. */
const sendings = signal<Record<string, Sending>>({});
const tickets = kept<Record<string, string>>('tickets', {});
const sender = kept('sender', '');

const sendingAt = ({ name }: Gate): Sending => sendings.value[`/${name}`] ?? {};

function update(gate: Gate, changes: Sending): void {
  sendings.value = { ...sendings.value, [`/${gate.name}`]: { ...sendingAt(gate), ...changes } };
}

function noteTicket({ name }: Gate, ticket: string): void {
  tickets.value = { ...tickets.value, [`/${name}`]: ticket };
}

async function send(gate: Gate): Promise<void> {
  const { file, progress } = sendingAt(gate);
  if (progress) return;
  if (!file) return update(gate, { error: 'Choose a file.' });
  update(gate, { error: '', progress: { label: 'Starting' } });
  noteTicket(gate, '');
  try {
    const asked = JSON.stringify({ path: file.name, sender: sender.value.trim() || undefined });
    const { ticket, upload } = await json<{ ticket: string; upload: Grant }>('POST', pathOf(gate, 'uploads'), asked);
    let isSent = false;
    await postFile(upload, file, (label, share) => {
      isSent = share === 1;
      update(gate, { progress: { label, share } });
    }).catch((error) => {
      // Only the answer may have been lost, and then the ticket gets one.
      if (isLost(error) && isSent) noteTicket(gate, ticket);
      throw error;
    });
    noteTicket(gate, ticket);
    update(gate, { progress: undefined, ...(sendingAt(gate).file === file && { file: undefined }) });
  } catch (error) {
    update(gate, {
      progress: undefined,
      error: `${isLost(error) ? 'It may not have arrived' : 'It was not sent'}. ${messageOf(error)}`,
    });
  }
}

function Ruling({ gate, answer: { id, outcome, file, report } }: { gate: Gate; answer: Answer }): JSX.Element {
  const { path, location, superseded, rows } = file!;
  const isKept = outcome !== 'accepted' || !!rows?.bad;
  return (
    <>
      <p role="status" class={rows?.bad ? 'held' : outcome}>
        <span class="badge">{TITLES[outcome as Outcome]}</span> {path}
        {rows?.bad ? `, without ${number(rows.bad)} of its ${number(rows.total)} rows` : ''}.{' '}
        {superseded && 'A newer upload has its place. '}
        {isKept && gate.reads !== 'nothing' && <a href={linkTo(['gates', gate.name, id])}>Open it in quarantine</a>}
      </p>
      {location && <p class="quiet">The copy is at {location}</p>}
      <Faults report={report!} />
    </>
  );
}

export function SendFile({ gate }: { gate: Gate }): JSX.Element {
  const { file, progress, error } = sendingAt(gate);
  const ticket = tickets.value[`/${gate.name}`];
  const answer = useAnswer<Answer>(pathOf(gate, `uploads/${ticket}`), {
    enabled: !!ticket,
    refetchInterval: whileWell<Answer>(700, ({ outcome }) => outcome === 'pending'),
  });
  const ruled = answer.data?.outcome === 'pending' ? undefined : answer.data;
  useEffect(
    () => void (ruled && Promise.all(['counts', 'quarantine'].map((rest) => refresh(pathOf(gate, rest))))),
    [ruled?.id],
  );
  const submit = (event: Event): void => {
    event.preventDefault();
    void guarded(send(gate));
  };
  return (
    <form class="panel" aria-label="Send a file" onSubmit={submit}>
      <h2>Send a file</h2>
      <p class="quiet">
        This is no trial: what is accepted goes on. Messages go to {gate.send.url}, or to the queue {gate.send.queue}.
      </p>
      <div class="row">
        <label class="field">
          <span>File</span>
          <input
            key={ticket || undefined}
            type="file"
            onChange={(event) => update(gate, { file: event.currentTarget.files?.[0], error: '' })}
          />
        </label>
        {gate.reads !== 'own' && (
          <label class="field">
            <span>Send it as</span>
            <input
              value={sender.value}
              pattern="[^\/\\]*"
              placeholder="A sender's name, unless your token has one"
              onInput={(event) => {
                sender.value = event.currentTarget.value;
              }}
            />
          </label>
        )}
      </div>
      <div class="actions">
        <button type="submit" class="primary" aria-disabled={!!progress}>
          {file ? `Send ${file.name}` : 'Send'}
        </button>
      </div>
      <Alert text={error} />
      <Failure of={answer} />
      {progress && <Progress {...progress} />}
      {ticket && !ruled && !answer.error && <Progress label="The gate is checking it" />}
      {ruled && <Ruling gate={gate} answer={ruled} />}
    </form>
  );
}
