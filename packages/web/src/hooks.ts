import { type Dispatch, type StateUpdater, useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { messageOf } from './api.js';

export interface Loaded<T> {
  value?: T;
  error?: string;
}

/** Runs `load` when `inputs` have stayed the same for `delay` ms. The last answer stays until the next comes. */
export function useLoaded<T>(load: () => Promise<T>, inputs: unknown[], delay = 0): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T>>({});
  useEffect(() => {
    let isCurrent = true;
    const settle = (next: Loaded<T>): void => void (isCurrent && setLoaded(next));
    const timer = setTimeout(
      () =>
        load().then(
          (value) => settle({ value }),
          (error) => settle({ error: messageOf(error) }),
        ),
      delay,
    );
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, inputs);
  return loaded;
}

/** State that lasts as long as the tab, through reloads and visits to other pages. */
export function useKept<T>(key: string, first: T): [T, Dispatch<StateUpdater<T>>] {
  const [state, setState] = useState<T>(() => JSON.parse(sessionStorage.getItem(key) ?? 'null') ?? first);
  useLayoutEffect(() => sessionStorage.setItem(key, JSON.stringify(state)), [state]);
  return [state, setState];
}
