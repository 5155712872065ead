import type { Report } from '@rulegate/core';
import { z } from 'zod';

export const severity = z.enum(['error', 'warning', 'info']);
export const status = z.enum(['valid', 'invalid', 'incomplete']);
export const count = z.int().min(0);
export const position = z.int().min(1);
const optionalText = z.string().optional();
const kind = { rule: z.string(), code: z.string(), severity };
export const totals = z.object({ error: count, warning: count, info: count });

const finding = z.object({
  ...kind,
  message: z.string(),
  hint: z.string().optional(),
  file: z.string().describe('Empty for a finding about the whole input.'),
  line: position.optional(),
  column: position.optional().describe('In code points.'),
  path: z.string().optional(),
  pointer: z.string().optional().describe('For a finding about JSON, a JSON Pointer into its document or line.'),
  resource: z.object({ class: z.string(), id: z.string() }).optional(),
  points: z.array(z.object({ label: z.string(), latitude: z.number(), longitude: z.number() })).optional(),
  retryable: z.literal(true).optional().describe('The check itself failed, in a way that may pass.'),
  excerpt: z.array(z.object({ line: position, column: position, text: z.string() })).optional(),
  schematron: z
    .object({
      kind: z.enum(['assert', 'report']),
      ...{ test: z.string(), context: z.string(), location: z.string() },
      ...{ pattern: optionalText, flag: optionalText, role: optionalText, see: optionalText },
      diagnostics: z.array(z.object({ id: z.string(), language: optionalText, text: z.string() })),
      properties: z.array(z.object({ id: z.string(), text: z.string(), xml: z.string() })),
    })
    .optional()
    .describe('What SVRL says of it.'),
});

const summary = z.object({
  objects: z.record(z.string(), count).describe('The number of different ids, by class.'),
  modes: z.array(z.string()),
  operators: z.array(z.string()),
  bounds: z.object({ south: z.number(), west: z.number(), north: z.number(), east: z.number() }).optional(),
  stops: z
    .array(
      z.object({
        latitude: z.number(),
        longitude: z.number(),
        label: optionalText,
        faulty: z.literal(true).optional(),
      }),
    )
    .optional(),
  service: z
    .object({
      firstDay: z.iso.date(),
      lastDay: z.iso.date(),
      runs: count.describe('The sum over all days of the journeys that run.'),
      perDay: z.array(count).describe('From firstDay on, for at most three years.'),
    })
    .optional(),
});

export const report = z.object({
  reportVersion: z.literal(1),
  status,
  totals,
  checks: z.object({
    schema: z.string().nullable(),
    rules: z.array(z.string()),
    skipped: z.array(z.object({ rule: z.string(), reason: z.string() })),
    revisions: z
      .record(z.string(), z.int().min(1))
      .optional()
      .describe('By slug, the revision of each stored ruleset.'),
    strict: z.literal(true).optional().describe('Whether what no named check has read was an error.'),
    today: z.iso
      .date()
      .optional()
      .describe('The day against which service was judged, if a rule or the summary used it.'),
    adjusted: z.array(z.object({ name: z.string(), to: z.enum([...severity.options, 'off']) })).optional(),
  }),
  summary: summary.optional().describe('What a NeTEx dataset holds.'),
  files: z.array(
    z.object({
      name: z.string(),
      format: z.enum(['cxio', 'json', 'jsonl', 'csv', 'xml', 'netex', 'archive', 'unknown']),
      bytes: count,
      status: z.enum([...status.options, 'skipped']),
      schema: z.string().optional(),
      reason: z.string().optional(),
    }),
  ),
  counts: z.array(z.object({ ...kind, count })).describe('Exact, however many findings were left out.'),
  findings: z.array(finding),
  truncated: z.boolean(),
  omitted: count.optional().describe('How many findings were left out.'),
  baseline: z
    .object({
      known: count,
      mended: z.array(
        z.object({
          rule: z.string(),
          code: z.string(),
          object: z.string(),
          severity: kind.severity.optional(),
          message: z.string().optional(),
          count,
        }),
      ),
    })
    .optional(),
  glossary: z.array(z.object({ rule: z.string(), code: z.string(), means: z.string(), mend: z.string() })).optional(),
  groups: z
    .array(
      z.object({ ...kind, count, title: z.string(), examples: z.array(finding), findings: z.array(count).optional() }),
    )
    .optional(),
  countsByFile: z
    .array(z.object({ ...kind, files: z.array(z.tuple([z.string(), count])) }))
    .optional()
    .describe('With details: the exact count of each kind in each file.'),
  filtered: z
    .object({
      by: z.object({ severity: optionalText, rule: optionalText, file: optionalText, search: optionalText }),
      of: count,
    })
    .optional()
    .describe(
      'Set if the findings and counts are only those that a filter has picked. The status is that of the whole.',
    ),
}) satisfies z.ZodType<Report>;
