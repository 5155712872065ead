import { effect, untracked } from '@preact/signals';
import { QueryClient, type UseQueryOptions, type UseQueryResult, useQuery } from '@tanstack/preact-query';
import { useEffect, useState } from 'preact/hooks';
import { ApiError, json } from '../api.js';
import { token } from './token.js';

// This cache owns all that the service has said. A screen reads it by path, and copies none of it.

/** What the service has refused, it will refuse again. */
export const mayPass = (error: unknown): boolean =>
  !(error instanceof ApiError) || error.status === 0 || error.status >= 500;

export const server = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: 'always',
      retry: (failures, error) => failures < 2 && mayPass(error),
      retryDelay: 300,
      refetchOnWindowFocus: ({ state }) => state.status === 'success',
    },
    // A write is never repeated unasked.
    mutations: { networkMode: 'always', retry: false },
  },
});

let known = token.peek();
effect(() => {
  if (token.value === known) return;
  known = token.value;
  // What was refused may be allowed now, and what the last token could read must not stay in view once it is forgotten.
  untracked(() => void (known ? server.invalidateQueries(undefined, { cancelRefetch: false }) : server.resetQueries()));
});

export type Answer<T> = UseQueryResult<T>;

export function useAnswer<T>(path: string, options: Omit<UseQueryOptions<T>, 'queryKey' | 'queryFn'> = {}): Answer<T> {
  return useQuery<T>({ queryKey: [path], queryFn: () => json<T>('GET', path), ...options });
}

/** Has everything whose key begins with this path read again. */
export const refresh = (path: string): Promise<void> =>
  server.invalidateQueries({ predicate: ({ queryKey }) => String(queryKey[0]).startsWith(path) });

/** The value once it has stayed the same for a moment, so that not every key press is a request. */
export function useSettled<T>(value: T, milliseconds = 250): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), milliseconds);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
