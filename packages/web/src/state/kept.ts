import { effect, type Signal, signal } from '@preact/signals';

// What the user has typed or chosen lasts as long as the tab, through reloads and visits to other screens.

const UNSAVED = 'unsaved ';

/** The keys of work that closing the tab would lose. */
const unsaved = new Set(
  Object.keys(sessionStorage).flatMap((key) => (key.startsWith(UNSAVED) ? key.slice(UNSAVED.length) : [])),
);

addEventListener('beforeunload', (event) => {
  if (unsaved.size > 0) event.preventDefault();
});

function read<T>(key: string): T | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

function write(key: string, value: unknown, isUnsaved: boolean): void {
  if (isUnsaved) unsaved.add(key);
  else unsaved.delete(key);
  // An older copy must not come back in place of one that did not fit. The warning still guards that.
  for (const each of [key, UNSAVED + key]) sessionStorage.removeItem(each);
  try {
    sessionStorage.setItem(key, JSON.stringify(value ?? null));
    if (isUnsaved) sessionStorage.setItem(UNSAVED + key, '');
  } catch {
    sessionStorage.removeItem(key);
  }
}

/**
 * The one owner of a piece of state, to be made once in a module. While `isUnsaved` holds, the browser asks before the tab
 * is closed, on whatever screen.
 */
export function kept<T>(key: string, first: T, isUnsaved: (value: T) => boolean = () => false): Signal<T> {
  const state = signal(read<T>(key) ?? first);
  effect(() => write(key, state.value, isUnsaved(state.value)));
  return state;
}

/** Has the browser ask before the tab is closed, until `work` has ended. */
export async function guarded<T>(work: Promise<T>): Promise<T> {
  const key = `work ${Math.random()}`;
  unsaved.add(key);
  return work.finally(() => unsaved.delete(key));
}
