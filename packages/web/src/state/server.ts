import { effect, untracked } from '@preact/signals';
import { QueryClient, type UseQueryOptions, type UseQueryResult, useMutation, useQuery } from '@tanstack/preact-query';
import { useEffect, useRef, useState } from 'preact/hooks';
import { ApiError, json, messageOf } from '../api.js';
import { guarded } from './kept.js';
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

/** Has an answer read again and again while `goesOn` holds. A refusal ends that, or the user would be asked for a token each time. */
export const whileWell =
  <T>(milliseconds: number, goesOn: (data: T) => boolean = () => true) =>
  ({ state: { data, error } }: { state: { data?: T; error: unknown } }): number | false =>
    (error ? mayPass(error) : data !== undefined && goesOn(data)) && milliseconds;

export const isLost = (error: unknown): boolean => error instanceof ApiError && error.status === 0;

export interface Write<Input, Result> {
  /** Does nothing while the last run is under way, so a double click writes once. */
  run(input: Input): void;
  isPending: boolean;
  result: Result | undefined;
  failure: string | undefined;
}

/** `onDone` is that of the latest render, and is not called once the screen has been left. */
export function useWrite<Input, Result>(
  write: (input: Input) => Promise<Result>,
  onDone?: (result: Result) => unknown,
): Write<Input, Result> {
  const { mutate, isPending, data, error } = useMutation({
    mutationFn: (input: Input) => guarded(write(input)),
    // With no answer the write may have been made all the same.
    onError: (failure) => void (mayPass(failure) && refresh('api/')),
  });
  const [isRunning, latest] = [useRef(false), useRef(onDone)];
  latest.current = onDone;
  const run = (input: Input): void => {
    if (isRunning.current) return;
    isRunning.current = true;
    const onSettled = (): void => {
      isRunning.current = false;
    };
    mutate(input, { onSuccess: (result) => latest.current?.(result), onSettled });
  };
  return {
    run,
    isPending,
    result: data,
    failure: error ? messageOf(error) + (isLost(error) ? ' It may have been done all the same.' : '') : undefined,
  };
}
