import type { Report } from '@rulegate/core';
import type { Shape } from '../http/shapes.js';
import type { Job } from './job.js';
import { settingsOf } from './settings.js';

// Jobs and findings as the API shows them, in the shapes that Chouette Valid's clients read.

function userStatus({ state, status, totals }: Job): Shape<'Job'>['user_status'] {
  if (state !== 'done') return 'pending';
  return status !== 'valid' ? 'failed' : totals?.warning ? 'warning' : 'successful';
}

export function jobView(job: Job): Shape<'Job'> {
  const { id, filename, state, progress, status, totals, truncated } = job;
  return {
    id,
    rule_set: job.ruleSet,
    user_status: userStatus(job),
    include_schema: job.includeSchema,
    created_at: job.createdAt,
    updated_at: job.updatedAt,
    started_at: job.startedAt ?? job.endedAt,
    ended_at: job.endedAt,
    ...{ filename, state, progress, status, totals, truncated },
    has_gaps: job.hasGaps,
    settings: job.replay ? undefined : settingsOf(job),
    checked: job.checked,
    replay: job.replay,
  };
}

export function messagesOf(report: Report): Shape<'JobMessage'>[] {
  const messages = report.findings.map(
    ({ code, message, hint, severity, resource, file, line, column }): Shape<'JobMessage'> => ({
      code,
      message: hint ? `${message}. ${hint}` : message,
      criticity: severity === 'info' ? 'information' : severity,
      resource: {
        id: resource?.id ?? null,
        class: resource?.class ?? null,
        line: line ?? null,
        column: column ?? null,
        filename: file,
      },
    }),
  );
  if (!report.truncated) return messages;
  const { error, warning, info } = report.totals;
  const total = error + warning + info;
  const message = `${total - messages.length} of ${total} findings were left out. The job's report has the exact counts.`;
  const resource = { id: null, class: null, line: null, column: null, filename: '' };
  return [...messages, { code: 'truncated', message, criticity: 'information', resource }];
}
