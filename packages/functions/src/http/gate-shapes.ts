import { z } from 'zod';
import { ENVELOPES, GATE_FORMATS } from '../gates/config/gate.js';
import { PAGE_SIZE } from '../gates/replay.js';
import { count, report } from './report-shape.js';

const totals = z.object({ accepted: count, rejected: count, held: count });

const answer = z.object({
  id: z.string(),
  outcome: z.enum(['accepted', 'rejected', 'held']),
  report: report.optional().describe('Unless it is accepted.'),
  dryRun: z.literal(true).optional(),
});

const item = z.object({
  id: z.string(),
  outcome: z.enum(['rejected', 'held']),
  sender: z.string(),
  codes: z.array(z.string()),
  receivedAt: z.iso.datetime(),
});

export const replayTotals = totals.extend({ gate: z.string(), dryRun: z.boolean(), total: count, gone: count });

export const gateShapes = {
  Gate: z.object({
    name: z.string(),
    checks: z.record(z.string(), z.unknown()),
    formats: z.array(z.enum(GATE_FORMATS)).optional(),
    unwrap: z.enum(ENVELOPES).optional(),
    fifo: z.boolean(),
    keepDays: count,
    send: z.object({ url: z.string(), batch: z.string(), queue: z.string() }),
    to: z.string().optional().describe('Only for an admin, as are the next two.'),
    notify: z.string().optional(),
    webhookSecret: z.string().optional(),
  }),
  GateAnswer: answer,
  GateAnswers: z.object({ results: z.array(answer) }),
  Counts: totals.extend({
    since: z.iso.datetime(),
    byHour: z.record(z.string(), totals),
    bySender: z.record(z.string(), totals),
    byCode: z.record(z.string(), count),
    shadow: z.null(),
  }),
  QuarantinePage: z.object({ items: z.array(item), next: z.string().nullable() }),
  QuarantineItem: item.extend({
    attributes: z.record(z.string(), z.union([z.string(), z.object({ type: z.string(), value: z.string() })])),
    group: z.string().optional(),
    bytes: count,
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
