import { useQuery } from '@tanstack/preact-query';
import type { JSX } from 'preact';
import { ApiError, request } from '../api.js';
import { textOf } from '../editor/text.js';
import { Failure, moment, number, size } from '../parts.js';
import { linkTo, useParameters } from '../state/address.js';
import { useAnswer } from '../state/server.js';
import { Faults } from './faults.js';
import { ItemActions, useEnding } from './item-actions.js';
import { MarkedText } from './marked-text.js';
import { Replay } from './replay.js';
import { type Gate, type Item, pathOf, TITLES } from './types.js';

const MAX_SHOWN_BYTES = 1_000_000;
/** An item lists no more runs of its bad lines than this, so past it they cannot be numbered. */
const MAX_RUNS = 1000;

function Kept({
  gate,
  item,
  path,
  ending,
}: {
  gate: Gate;
  item: Item;
  path: string;
  ending: ReturnType<typeof useEnding>;
}): JSX.Element {
  const { outcome, sender, receivedAt, bytes, payload, file, attributes, report } = item;
  const body = useQuery({
    queryKey: [`${path}/body`, bytes],
    queryFn: async () => textOf(new Uint8Array(await (await request('GET', `${path}/body`)).arrayBuffer())) ?? null,
    enabled: payload === undefined && bytes <= MAX_SHOWN_BYTES && (file?.lines?.length ?? 0) < MAX_RUNS,
  });
  const text = payload ?? body.data ?? undefined;
  return (
    <>
      <p class={outcome}>
        <span class="badge">{TITLES[outcome]}</span> From {sender} · {moment(receivedAt)} · {size(bytes)}
      </p>
      {file?.rows && (
        <p>
          These are {number(file.rows.bad)} of the file's {number(file.rows.total)} rows. The others have gone on.
        </p>
      )}
      <ItemActions gate={gate} item={item} path={path} text={text} ending={ending} />
      <div class="side-by-side">
        <section class="panel">
          <h2>Why</h2>
          <Faults report={report} hasExcerpts={text === undefined} />
          {Object.keys(attributes).length > 0 && <h2>Attributes</h2>}
          {Object.entries(attributes).map(([name, value]) => (
            <p key={name} class="quiet">{`${name}: ${typeof value === 'string' ? value : value.value}`}</p>
          ))}
        </section>
        <section class="panel">
          <h2>{payload === undefined ? 'Its text' : 'The text in its envelope'}</h2>
          <Failure of={body} />
          {body.isLoading && <p role="status">Loading</p>}
          {text !== undefined && <MarkedText text={text} findings={report.findings} runs={file?.lines} />}
          {text === undefined && !body.isLoading && !body.error && (
            <p class="quiet">It is packed, or too large to show here. Download it to see it.</p>
          )}
        </section>
      </div>
    </>
  );
}

export function ItemPage({ gate, id }: { gate: Gate; id: string }): JSX.Element {
  const [{ sender, code }] = useParameters({ sender: '', code: '' });
  const path = pathOf(gate, `quarantine/${encodeURIComponent(id)}`);
  const item = useAnswer<Item>(path);
  const ending = useEnding(gate, path);
  const isGone = ending.isOver || (item.error instanceof ApiError && item.error.status === 404);
  return (
    <>
      <p>
        <a href={linkTo(['gates', gate.name], { sender, code })}>Back to the gate {gate.name}</a>
      </p>
      <h1>{item.data?.path ?? 'An item in quarantine'}</h1>
      <p role="status">
        {ending.said ??
          (isGone ? 'It is not in quarantine. It has gone on, been deleted or expired.' : item.isLoading && 'Loading')}
      </p>
      {!isGone && <Failure of={item} />}
      {!isGone && item.data && <Kept gate={gate} item={item.data} path={path} ending={ending} />}
      {gate.reads === 'all' && (
        <Replay gate={gate} request={{ ids: [id] }} label="Try a replay" isOffered={!isGone && !!item.data} />
      )}
    </>
  );
}
