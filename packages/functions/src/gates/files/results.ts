import { Records } from '@rulegate/core/internal';
import { jobKey } from '../../jobs/job.js';
import type { Service } from '../../service.js';
import type { Errand } from '../../workers/work.js';
import type { FileAnswer } from './news.js';

// A file may take long, so what an admin asks for it is done by the workers. Whoever has asked waits for its result.

export type Result = FileAnswer | { id: string; outcome: 'gone' };

const LONGEST_PAUSE_MS = 2000;

const keyOf = ({ job, id }: Pick<Errand, 'job' | 'id'>): string => jobKey(job, `replay/files/${id}.json`);

export const keepResult = ({ store }: Service, errand: Errand, result: Result): Promise<void> =>
  new Records<Result>(store).put(keyOf(errand), result);

export const resultOf = ({ store }: Service, errand: Pick<Errand, 'job' | 'id'>): Promise<Result | undefined> =>
  new Records<Result>(store).get(keyOf(errand));

/** Gives nothing if there is none by `until`, as `Date.now()` counts. */
export async function awaitResult(
  service: Service,
  errand: Pick<Errand, 'job' | 'id'>,
  until: number,
): Promise<Result | undefined> {
  for (let pause = 50; ; pause = Math.min(LONGEST_PAUSE_MS, 1.5 * pause)) {
    const result = await resultOf(service, errand);
    if (result || Date.now() >= until) return result;
    await new Promise((resolve) => setTimeout(resolve, Math.min(pause, until - Date.now())));
  }
}
