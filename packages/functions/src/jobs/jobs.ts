import { randomUUID } from 'node:crypto';
import type { Report, Source } from '@rulegate/core';
import { failuresIn, gapsOf, skippedIn } from '@rulegate/core/coverage';
import { asBuffer, failedReport, pinsFor, Records, revisionsIn } from '@rulegate/core/internal';
import type { Service } from '../service.js';
import { sendTask } from '../workers/tasks.js';
import { type Job, jobKey } from './job.js';

/**
 * How long a job may go without a sign of life. Five tries fit within it, even if each stays hidden for 90 minutes. A job that is
 * `uploading` gets as long, since its file may be there and wait for a worker.
 */
const PATIENCE_MS = 8 * 3_600_000;

const LAST_MOMENT = 9_999_999_999_999;

const listKey = (maker: string): string => jobKey(`by-${maker}`, '');

export const isSettled = (job: Job): boolean => job.state === 'done' && !job.abandoned;

function coverageOf(report: Report): Pick<Job, 'hasGaps' | 'checked'> {
  const { schema, today } = report.checks;
  return {
    hasGaps: gapsOf(report).length > 0 || undefined,
    checked: {
      schema,
      today,
      revisions: revisionsIn(report),
      failures: failuresIn(report),
      skipped: skippedIn(report).length,
    },
  };
}

type Request = Pick<Job, 'ruleSet' | 'includeSchema' | 'filename' | 'checks'> &
  Pick<Job, 'owner' | 'uploadKeyHash' | 'replay' | 'fileOf' | 'uploadVersion' | 'pins'>;

/** The stored state of jobs. Every change is a conditional write, so repeats and races cannot undo a result. */
export class Jobs {
  private readonly records: Records<Job>;

  constructor(private readonly service: Service) {
    this.records = new Records(service.store);
  }

  async create(request: Request): Promise<Job> {
    const now = new Date().toISOString();
    const job: Job = {
      id: randomUUID(),
      ...request,
      pins: request.replay
        ? undefined
        : { ...(await pinsFor(this.service.engine.resources, request.checks)), ...request.pins },
      state: request.replay ? 'queued' : 'uploading',
      progress: 0,
      createdAt: now,
      updatedAt: now,
    };
    await this.records.put(jobKey(job.id, 'job.json'), job);
    return job;
  }

  /** Notes a job in its maker's list. The keys sort with the newest first, and expire as jobs do. */
  async enlist(maker: string, { id, createdAt }: Job): Promise<void> {
    await this.service.store.put(`${listKey(maker)}${LAST_MOMENT - Date.parse(createdAt)}_${id}`, new Uint8Array(0));
  }

  async recent(maker: string, most: number): Promise<Job[]> {
    const keys = (await this.service.store.list(listKey(maker))).sort().slice(0, most);
    return (await Promise.all(keys.map((key) => this.get(key.slice(key.lastIndexOf('_') + 1))))).filter(
      (job) => job !== undefined,
    );
  }

  /** Stores a job's file and queues the job. Only when this returns has the job been accepted. */
  async accept({ id }: Job, file: Source): Promise<Job> {
    await this.service.store.put(jobKey(id, 'input'), file.read(0, file.size));
    return this.queue(id);
  }

  async queue(id: string): Promise<Job> {
    const job = await this.change(id, { state: 'queued' });
    await sendTask(this.service, { task: 'job', id });
    return job!;
  }

  /** An upload's form can be posted again. The job keeps to the version that it first hears of. */
  async pinUpload(id: string, uploadVersion: string): Promise<void> {
    await this.records.update(jobKey(id, 'job.json'), (job) =>
      job && !job.uploadVersion ? { ...job, uploadVersion } : undefined,
    );
  }

  /** A job that has waited too long is failed here, so that none is ever seen pending for good. */
  async get(id: string): Promise<Job | undefined> {
    const job = /^[0-9a-f-]{36}$/.test(id) ? await this.records.get(jobKey(id, 'job.json')) : undefined;
    if (!job || job.state === 'done' || Date.now() - Date.parse(job.updatedAt) < PATIENCE_MS) return job;
    const message =
      job.state === 'uploading'
        ? 'The file was never uploaded, or no worker was free for it'
        : 'The job was tried, and never finished';
    // Only a worker may publish a verdict.
    if (!job.replay) await sendTask(this.service, { task: 'give-up', subject: { job: id }, reason: message });
    return this.abandon(id, failedReport(job.filename, 'abandoned', message));
  }

  change(id: string, changes: Partial<Job>, mayReopen = true): Promise<Job | undefined> {
    return this.records.update(jobKey(id, 'job.json'), (job) => {
      if (!job || isSettled(job) || (job.state === 'done' && !mayReopen)) return undefined;
      const progress = Math.max(job.state === 'done' ? 0 : job.progress, changes.progress ?? 0);
      const reopened = job.state === 'done' && {
        endedAt: undefined,
        status: undefined,
        totals: undefined,
        checked: undefined,
      };
      return { ...job, ...reopened, ...changes, progress, updatedAt: new Date().toISOString() };
    });
  }

  finish(id: string, report: Report): Promise<Job | undefined> {
    return this.end(id, report, false);
  }

  abandon(id: string, report: Report): Promise<Job | undefined> {
    return this.end(id, report, true);
  }

  reportKey({ id, abandoned }: Pick<Job, 'id' | 'abandoned'>): string {
    return jobKey(id, abandoned ? 'failure.json' : 'report.json');
  }

  async report(job: Job): Promise<Report | undefined> {
    const stored = await this.service.store.get(this.reportKey(job));
    return stored && JSON.parse(asBuffer(stored.body).toString());
  }

  /** What an earlier release did not note of a job is read from its report, so that no gap goes unseen. */
  async withCoverage(job: Job): Promise<Job> {
    const report = job.state === 'done' && !job.checked && !job.replay ? await this.report(job) : undefined;
    return report ? { ...job, ...coverageOf(report) } : job;
  }

  private async end(id: string, report: Report, abandoned: boolean): Promise<Job | undefined> {
    await this.service.store.put(this.reportKey({ id, abandoned }), Buffer.from(JSON.stringify(report)));
    const { status, totals, truncated } = report;
    return this.change(id, {
      state: 'done',
      progress: 1,
      endedAt: new Date().toISOString(),
      status,
      totals,
      truncated,
      ...coverageOf(report),
      abandoned,
    });
  }
}
