import { jobKey } from '../jobs/job.js';
import { isSettled, Jobs } from '../jobs/jobs.js';
import type { Service } from '../service.js';
import { isPublished, publish } from './verdicts.js';
import type { Work } from './work.js';

/** Gives nothing if there is no more to do. A job that has its report but no verdict yet gets that here. */
export async function jobWork(service: Service, id: string): Promise<Work | undefined> {
  const { inbox, store } = service;
  const jobs = new Jobs(service);
  const job = await jobs.get(id);
  const origin = { type: 'job', id } as const;
  if (!job) {
    service.telemetry.info('job has expired', { id });
    return undefined;
  }
  if (isSettled(job)) {
    if (!(await isPublished(service, origin)))
      await publish(service, origin, (await jobs.report(job))!, jobs.reportKey(job));
    return undefined;
  }
  const startedAt = job.startedAt ?? new Date().toISOString();
  const holder = job.fileOf ?? id;
  return {
    subject: { job: id },
    origin,
    name: job.filename,
    checks: job.checks,
    pins: job.pins,
    details: true,
    open: async () =>
      (await store.open(jobKey(holder, 'input'))) ??
      inbox.open({ bucket: inbox.bucket, key: `uploads/${holder}`, versionId: job.uploadVersion }),
    // Only the start may reopen a job that was abandoned. A late word of progress must not.
    progress: (progress) => jobs.change(id, { state: 'running', startedAt, progress }, progress === 0),
    async finish(report) {
      await jobs.finish(id, report);
      await publish(service, origin, report, jobs.reportKey({ id }));
    },
    async abandon(report) {
      const ended = await jobs.abandon(id, report);
      if (ended?.abandoned) await publish(service, origin, report, jobs.reportKey(ended), true);
    },
    isAbandoned: async () => job.state === 'done' && isPublished(service, origin, true),
  };
}
