import type { Progress, Source } from '@rulegate/core';
import { failedReport } from '@rulegate/core/internal';
import { optionsFor } from '../checks.js';
import { type Job, jobKey } from '../jobs/job.js';
import { isSettled, Jobs } from '../jobs/jobs.js';
import type { Service } from '../service.js';
import { type Attempt, isPublished, PassingFault, publish, requireVerdict } from './verdicts.js';

const PROGRESS_EVERY_MS = 1000;

async function inputOf(service: Service, { id }: Job): Promise<Source | undefined> {
  const { inbox, store } = service;
  return (await store.open(jobKey(id, 'input'))) ?? inbox.open({ bucket: inbox.bucket, key: `uploads/${id}` });
}

function progressWriter(jobs: Jobs, id: string): (progress: Progress) => void {
  let due = Date.now() + PROGRESS_EVERY_MS / 4;
  return ({ bytes, totalBytes }) => {
    if (Date.now() < due) return;
    due = Date.now() + PROGRESS_EVERY_MS;
    // Progress is a courtesy, so a write that fails is let go.
    jobs.change(id, { progress: Math.min(0.99, bytes / Math.max(1, totalBytes)) }).catch(() => undefined);
  };
}

export async function runJob(service: Service, id: string, attempt: Attempt): Promise<void> {
  const jobs = new Jobs(service);
  let job = await jobs.get(id);
  if (!job) return service.telemetry.info('job has expired', { id });
  if (!isSettled(job)) {
    const { filename: name, checks } = job;
    try {
      await jobs.change(id, { state: 'running', startedAt: job.startedAt ?? new Date().toISOString() });
      const source = await inputOf(service, job);
      const options = { ...optionsFor(checks, attempt.signal), details: true, onProgress: progressWriter(jobs, id) };
      const report = source
        ? await service.engine.validate({ ...source, name }, options)
        : failedReport(name, 'unreadable', 'The file was gone before it could be checked');
      job = (await jobs.finish(id, requireVerdict(report)))!;
    } catch (error) {
      const said = "The check failed five times. The service's log has the cause";
      if (attempt.isLast)
        await jobs.abandon(id, error instanceof PassingFault ? error.report : failedReport(name, 'abandoned', said));
      throw error;
    }
  }
  const origin = { type: 'job', id } as const;
  if (!(await isPublished(service, origin)))
    await publish(service, origin, (await jobs.report(job))!, jobs.reportKey(job));
}
