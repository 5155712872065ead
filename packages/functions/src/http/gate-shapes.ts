import { z } from 'zod';
import { ENVELOPES, GATE_FORMATS } from '../gates/config/gate.js';
import { PAGE_SIZE } from '../gates/replay.js';
import { count, report } from './report-shape.js';

const totals = z.object({ accepted: count, rejected: count, held: count });

const outcome = z.enum(['accepted', 'rejected', 'held']);

export const uploadGrant = z.object({
  method: z.literal('POST'),
  url: z.string(),
  fields: z.record(z.string(), z.string()),
  max_bytes: count,
  expires_at: z.iso.datetime(),
});

const fileNews = report.pick({ status: true, totals: true }).extend({
  gate: z.string(),
  id: z.string(),
  sender: z.string(),
  path: z.string(),
  outcome,
  codes: z.array(z.string()),
  location: z.string().optional(),
  versionId: z.string().optional(),
  bytes: count.optional(),
  rows: z.object({ total: count, passed: count, bad: count }).optional(),
  released: z.literal(true).optional(),
  superseded: z.literal(true).optional(),
});

const answer = z.object({
  id: z.string(),
  outcome,
  file: fileNews.optional(),
  report: report.optional().describe('Unless it is a message that is accepted.'),
  dryRun: z.literal(true).optional(),
});

const item = z.object({
  id: z.string(),
  outcome: z.enum(['rejected', 'held']),
  sender: z.string(),
  codes: z.array(z.string()),
  receivedAt: z.iso.datetime(),
  path: z.string().optional().describe('Only a file has one.'),
});

const difference = item.omit({ outcome: true }).extend({ would: z.enum(['reject', 'accept']) });

export const replayTotals = totals.extend({
  gate: z.string(),
  dryRun: z.boolean(),
  total: count,
  gone: count,
  superseded: count.optional(),
});

export const gateShapes = {
  Gate: z.object({
    name: z.string(),
    checks: z.record(z.string(), z.unknown()),
    formats: z.array(z.enum(GATE_FORMATS)).optional(),
    unwrap: z.enum(ENVELOPES).optional(),
    fifo: z.boolean(),
    keepDays: count,
    split: z.number().optional().describe('In percent.'),
    send: z.object({ url: z.string(), batch: z.string(), uploads: z.string(), queue: z.string() }),
    reads: z.enum(['all', 'own', 'nothing']).describe('Which of its items this token may read.'),
    to: z.string().optional().describe('Only for an admin, as are the next three.'),
    copyTo: z.string().optional(),
    notify: z.string().optional(),
    webhookSecret: z.string().optional(),
  }),
  GateRules: z.object({
    name: z.string(),
    text: z.string(),
    stored: z.string().optional().describe('As SLUG@REVISION.'),
  }),
  GateAnswer: answer,
  GateAnswers: z.object({ results: z.array(answer) }),
  UploadRequest: z.strictObject({
    path: z.string().min(1),
    sender: z
      .string()
      .regex(/^[^/\\]+$/)
      .optional()
      .describe("A token's name overrules it."),
  }),
  UploadTicket: z.object({ ticket: z.uuid(), upload: uploadGrant }),
  Pending: z.object({ id: z.string().optional(), outcome: z.literal('pending') }),
  Counts: totals.extend({
    since: z.iso.datetime(),
    byHour: z.record(z.string(), totals),
    bySender: z.record(z.string(), totals),
    byCode: z.record(z.string(), count),
    shadow: z
      .object({
        revisions: z.record(z.string(), count),
        checked: count,
        wouldReject: count,
        wouldAccept: count,
        failed: count,
        skipped: count,
        byCode: z.record(z.string(), count),
      })
      .nullable(),
  }),
  Differences: z.object({ items: z.array(difference) }),
  Difference: difference.extend({ report: report.describe('Of the rules that reject it.') }),
  QuarantinePage: z.object({ items: z.array(item), next: z.string().nullable() }),
  QuarantineItem: item.extend({
    attributes: z.record(z.string(), z.union([z.string(), z.object({ type: z.string(), value: z.string() })])),
    group: z.string().optional(),
    bytes: count,
    link: z.string().optional().describe('Where a large body can be had for some minutes, with no token.'),
    payload: z
      .string()
      .optional()
      .describe("What was checked of a message in an envelope. The report's places are in this."),
    file: z
      .object({
        path: z.string(),
        rows: z.object({ total: count, bad: count }).optional(),
        lines: z
          .array(z.tuple([count, count]))
          .optional()
          .describe('The first runs of the bad lines.'),
      })
      .optional(),
    report,
  }),
  ReplayRequest: z
    .strictObject({
      sender: z.string(),
      code: z.string(),
      ids: z.array(z.string()).max(PAGE_SIZE),
      dryRun: z.boolean(),
    })
    .partial(),
};
