import type { JSX } from 'preact';
import { json, request } from '../api.js';
import { openInPlayground } from '../editor/playground-state.js';
import { Alert, Failure } from '../parts.js';
import { refresh, useAnswer, useWrite, type Write } from '../state/server.js';
import { saveAs } from '../transfer.js';
import { type Gate, type Item, pathOf } from './types.js';

const ENDS = {
  accepted: 'It was released, and has gone on.',
  superseded: 'It was released. A newer upload has its place, so it went aside.',
  pending: 'It is being released. It leaves the quarantine when its copy is done.',
  deleted: 'It was deleted.',
};

type Ending = Write<'release' | 'delete', keyof typeof ENDS> & { isOver: boolean; said: string | undefined };

/** The two ways in which an admin ends an item's stay. */
export function useEnding(gate: Gate, path: string): Ending {
  const write = useWrite(
    async (action: 'release' | 'delete'): Promise<keyof typeof ENDS> => {
      if (action === 'delete') return (await request('DELETE', path)) && 'deleted';
      const { outcome, file } = await json<{ outcome: 'accepted' | 'pending'; file?: { superseded?: true } }>(
        'POST',
        `${path}/release`,
      );
      return file?.superseded ? 'superseded' : outcome;
    },
    () => refresh(pathOf(gate, 'quarantine')),
  );
  return { ...write, isOver: write.result !== undefined, said: write.result && ENDS[write.result] };
}

interface Props {
  gate: Gate;
  item: Item;
  path: string;
  text: string | undefined;
  ending: Ending;
}

export function ItemActions({ gate, item, path, text, ending }: Props): JSX.Element {
  const isAdmin = gate.reads === 'all';
  const name = item.path?.split('/').at(-1);
  const rules = useAnswer<{ name: string; text: string; stored?: string }[]>(pathOf(gate, 'rules'), {
    enabled: isAdmin,
  });
  const download = useWrite(async () => {
    // A link lasts only some minutes.
    if (item.link) location.assign((await json<Item>('GET', path)).link!);
    else saveAs(await (await request('GET', `${path}/body`)).blob(), name ?? item.id);
  });
  const end = (action: 'release' | 'delete', question: string) => () =>
    ending.isPending || (confirm(question) && ending.run(action));
  return (
    <>
      <div class="actions">
        {text !== undefined &&
          rules.data?.map((rule) => (
            <button
              key={rule.name}
              type="button"
              class="primary"
              onClick={() => openInPlayground({ rule: rule.text, ruleset: rule.stored, message: text, name })}
            >
              Try it in the playground{rules.data.length > 1 ? ` with ${rule.name}` : ''}
            </button>
          ))}
        <button type="button" onClick={() => download.run(undefined)}>
          Download
        </button>
        {isAdmin && (
          <>
            <button
              type="button"
              aria-disabled={ending.isPending}
              onClick={end('release', 'Pass this on, though it is faulty? The log will say who did.')}
            >
              Release
            </button>
            <button type="button" aria-disabled={ending.isPending} onClick={end('delete', 'Delete this for good?')}>
              Delete
            </button>
          </>
        )}
        <span role="status">{(ending.isPending || download.isPending) && 'Working'}</span>
      </div>
      <Alert text={ending.failure ?? download.failure} />
      <Failure of={rules} />
    </>
  );
}
