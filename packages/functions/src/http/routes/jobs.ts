import type { Report } from '@rulegate/core';
import type { Job } from '../../jobs/job.js';
import { Jobs } from '../../jobs/jobs.js';
import { jobView, messagesOf } from '../../jobs/views.js';
import type { Service } from '../../service.js';
import type { Caller } from '../access.js';
import { makerOf } from '../maker.js';
import { Problem } from '../problem.js';
import { FORMAT_QUERY, formatOf, respondReport, respondText } from '../respond.js';
import { type Route, type RouteContext, withoutJson } from '../route.js';
import type { Shape } from '../shapes.js';

const mayRead = ({ name, isAdmin }: Caller, { owner }: Job): boolean =>
  isAdmin || owner === undefined || owner === name;

async function addressed(c: RouteContext, service: Service): Promise<Job> {
  const job = await new Jobs(service).get(withoutJson(c.req.param('id')!));
  if (job && mayRead(c.get('caller'), job)) return job;
  throw new Problem(404, 'There is no job with this id that this token may read. Old jobs expire.');
}

async function reportOf(job: Job, service: Service): Promise<Report> {
  if (job.state !== 'done') throw new Problem(409, 'The job has not finished yet.', { 'retry-after': '1' });
  return (await new Jobs(service).report(job)) ?? Promise.reject(new Problem(404, "The job's report has expired."));
}

const viewOf = async (job: Job, service: Service): Promise<Shape<'Job'>> =>
  jobView(await new Jobs(service).withCoverage(job));

const FILTER_QUERY = {
  severity: 'Only the findings of this severity: error, warning or info.',
  rule: 'Only the findings of this rule, code or RULE/CODE.',
  file: 'Only the findings of this file.',
  search: 'Only the findings that have all these words in their message, code, rule, file, path, class or id.',
};

/** The others are read by programs, which would take a rule whose findings were left out for one that has passed. */
const FILTERED_FORMATS = ['json', 'csv', 'html', 'pretty'];

async function filtered(c: RouteContext, report: Report): Promise<Report> {
  const by = Object.fromEntries(
    Object.entries(c.req.query()).filter(([name, value]) => value && Object.hasOwn(FILTER_QUERY, name)),
  );
  if (Object.keys(by).length === 0) return report;
  if (by.severity && !Object.hasOwn(report.totals, by.severity))
    throw new Problem(400, 'severity must be one of: error, warning, info');
  if (!FILTERED_FORMATS.includes(formatOf(c)))
    throw new Problem(400, `With a filter, format must be one of: ${FILTERED_FORMATS.join(', ')}`);
  return (await import('@rulegate/core/filter')).filterReport(report, by);
}

const read = { method: 'get', right: 'validate' } as const;

const RECENT = 20;

export const jobRoutes: Route[] = [
  {
    ...read,
    path: '/api/validations',
    summary: `List the ${RECENT} newest jobs that this token has made`,
    responses: { 200: ['The jobs, newest first', ['Job']] },
    async handle(c, service) {
      const maker = makerOf(c);
      const recent = maker ? await new Jobs(service).recent(maker, RECENT) : [];
      return c.json(await Promise.all(recent.map((job) => viewOf(job, service))));
    },
  },
  {
    method: 'post',
    path: '/api/validations',
    right: 'validate',
    summary: 'Start a job from an uploaded file, or ask for an upload for a large one',
    body: { 'multipart/form-data': 'JobForm', 'application/json': 'JobRequest' },
    responses: { 201: ['The job, with `upload` if no file came', 'Job'], 422: ['A field is wrong', 'FieldErrors'] },
    handle: async (c, service) => (await import('./job-intake.js')).startJob(c, service),
  },
  {
    method: 'post',
    path: '/api/validations/:id/again',
    right: 'validate',
    summary:
      "Start a job on this job's file. Settings that are not given stay as they were, and an empty one is taken away",
    body: { 'application/json': 'JobRequest' },
    responses: {
      201: ['The new job', 'Job'],
      409: ['The job has no file', 'Problem'],
      410: ['The file has expired', 'Problem'],
      422: ['A field is wrong', 'FieldErrors'],
    },
    handle: async (c, service) => (await import('./job-intake.js')).repeatJob(c, service, await addressed(c, service)),
  },
  {
    method: 'post',
    path: '/api/validations/:id/upload',
    right: 'public',
    summary: "Take a job's upload where there is no S3. The key that the job handed out stands in for a token",
    query: { key: "The job's upload key." },
    body: { 'multipart/form-data': 'bytes' },
    responses: { 204: ['The job is queued'] },
    handle: async (c, service) => (await import('./job-intake.js')).takeUpload(c, service),
  },
  {
    ...read,
    path: '/api/validations/:id',
    summary: "Get a job's state",
    responses: { 200: ['The job', 'Job'] },
    handle: async (c, service) => c.json(await viewOf(await addressed(c, service), service)),
  },
  {
    ...read,
    path: '/api/validations/:id/messages',
    summary: "Get a finished job's findings as a flat list",
    responses: { 200: ['The findings that the report keeps', ['JobMessage']] },
    handle: async (c, service) =>
      respondText(c, service, JSON.stringify(messagesOf(await reportOf(await addressed(c, service), service))), {
        'content-type': 'application/json',
      }),
  },
  {
    ...read,
    path: '/api/validations/:id/report',
    summary: "Get a finished job's report",
    query: { ...FORMAT_QUERY, ...FILTER_QUERY },
    responses: { 200: ['The report', 'Report'] },
    async handle(c, service) {
      const job = await addressed(c, service);
      return respondReport(c, service, await filtered(c, await reportOf(job, service)), {
        name: job.filename,
        date: job.endedAt?.slice(0, 10),
      });
    },
  },
];
