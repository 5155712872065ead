import { computed, signal } from '@preact/signals';

// The address owns where the user is, and whatever should travel with a link, such as filters.

const hash = signal(location.hash);
addEventListener('hashchange', () => {
  hash.value = location.hash;
});

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** The part before `?`. */
export const place = computed(() => hash.value.split('?')[0]!);

/** The parts of `#/gates/orders`. */
export const route = computed(() => place.value.split('/').slice(1).map(decoded));

const queryOf = (parameters: Record<string, string | undefined>): string => {
  const query = new URLSearchParams(
    Object.entries(parameters).filter((entry): entry is [string, string] => !!entry[1]),
  );
  return query.size > 0 ? `?${query}` : '';
};

/** Empty parameters are left out. */
export const linkTo = (parts: string[], parameters: Record<string, string | undefined> = {}): string =>
  `#/${parts.map(encodeURIComponent).join('/')}${queryOf(parameters)}`;

/** With `replace`, going back passes over the present address. */
export function goTo(link: string, { replace = false } = {}): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', link);
  hash.value = location.hash;
}

/** The parameters after `?`, and what changes some of them. */
export function useParameters<T extends Record<string, string>>(defaults: T): [T, (changes: Partial<T>) => void] {
  const current = (): T => ({
    ...defaults,
    ...Object.fromEntries(new URLSearchParams(hash.value.replace(/^[^?]*/, ''))),
  });
  const change = (changes: Partial<T>): void => {
    const changed = Object.entries({ ...current(), ...changes }).filter(([key, value]) => value !== defaults[key]);
    goTo(`${place.value || '#/'}${queryOf(Object.fromEntries(changed))}`, { replace: true });
  };
  return [current(), change];
}
