import type { ProfileInfo, RuleInfo, Ruleset } from '@rulegate/core';
import { type CheckOption, fieldOf, SENDER_OPTIONS } from '@rulegate/core/internal';
import { z } from 'zod';
import { gateShapes, replayTotals, uploadGrant } from './gate-shapes.js';
import { describeOption } from './options.js';
import { count, position, report, severity, status, totals } from './report-shape.js';
import type { TokenInfo } from './tokens.js';

// The JSON that the API takes and gives. Routes name these shapes, and load this file only when they parse one.

const time = z.iso.datetime();
const rulesetFields = z.object({
  name: z.string().max(500),
  slug: z.string(),
  definition: z.string(),
  files: z
    .record(z.string(), z.string())
    .optional()
    .describe('What the definition includes or refers to, by relative path.'),
});
const revision = z.int().min(1);
const misplacedDraft = z.never({ error: 'belongs in the query, as ?draft=true' }).optional();
const flag = z.union([z.boolean(), z.stringbool()]);

const texts = z.union([z.string(), z.array(z.string())]);
const numeric = z.union([z.number(), z.string()]).nullable();

/** Each may be text too, which is then read as at every other door. */
const IN_JSON = {
  texts,
  text: z.string(),
  settings: z.union([...texts.options, z.record(z.string(), z.string())]),
  boolean: z.union([z.boolean(), z.string()]),
  integer: numeric,
  number: numeric,
};

const optionFields = (shapeOf: (option: CheckOption) => z.ZodType): object =>
  Object.fromEntries(
    SENDER_OPTIONS.map((option) => [fieldOf(option), shapeOf(option).describe(describeOption(option))]),
  );

export const jobFields = z
  .looseObject({
    rule_set: z.string().nullable().describe("A stored ruleset's slug or id. With it, only the named rules run."),
    include_schema: flag.describe('Whether XML is checked against its schema. The default is true.'),
    ...optionFields(({ type }) => IN_JSON[type.json]),
    definitions: z
      .array(z.object({ name: z.string().max(500), text: z.string() }))
      .describe('As definition, with names. Only in JSON.'),
    definition: z.string().describe('The text of more rules, for this job alone.'),
    filename: z.string().min(1).max(500).describe('Without a file, this asks for an upload.'),
  })
  .partial();

const profileSummary = z.object({ name: z.string(), country: z.string(), title: z.string(), schema: z.string() });
const ruleOptions = z.record(z.string(), z.object({ default: z.unknown(), description: z.string() }));
const examples = z.object({ bad: z.string(), good: z.string() });
const token = z.object({ name: z.string(), gates: z.array(z.string()).optional(), created_at: time });

export const shapes = {
  Report: report,
  ...gateShapes,
  Problem: z.object({ type: z.string(), title: z.string(), status: z.int(), detail: z.string() }),
  FieldErrors: z.record(z.string(), z.array(z.string())),
  Health: z.object({ status: z.literal('ok'), version: z.string(), tokenNeeded: z.boolean(), maxBodyBytes: count }),
  Ruleset: rulesetFields.extend({
    id: z.uuid(),
    created_at: time,
    updated_at: time,
    revision: revision.describe('The one whose definition this is.'),
    live: revision.nullable(),
    newest: revision,
    etag: z.string(),
  }) satisfies z.ZodType<Ruleset>,
  Revision: z.object({
    revision,
    created_at: time,
    by: z.string().optional().describe('Only for an admin.'),
    live: z.boolean(),
  }),
  Promotion: z.strictObject({
    revision: z.union([revision, z.literal('next')], { error: 'must be the number of a revision, or "next"' }),
  }),
  Schema: z.object({
    name: z.string(),
    title: z.string(),
    installed: z.boolean(),
    default: z.boolean(),
    repository: z.string().optional(),
    commit: z.string().optional(),
  }),
  Rule: z.object({
    name: z.string(),
    aliases: z.array(z.string()),
    summary: z.string(),
    description: z.string(),
    byDefault: z.boolean(),
    codes: z.record(z.string(), severity),
    options: ruleOptions,
    examples: examples.optional(),
  }) satisfies z.ZodType<RuleInfo>,
  ProfileSummary: profileSummary,
  Profile: profileSummary.extend({
    description: z.string(),
    options: ruleOptions,
    rules: z.array(z.string()),
    codes: z.array(
      z.object({ code: z.string(), severity, subject: z.string(), summary: z.string(), hint: z.string(), examples }),
    ),
  }) satisfies z.ZodType<ProfileInfo>,
  RulesetRequest: z.object({
    ruleset: rulesetFields.partial().extend({ draft: misplacedDraft }),
    draft: misplacedDraft,
  }),
  TokenRequest: z.strictObject({ name: z.string(), gates: z.array(z.string()).min(1).optional() }),
  Token: token satisfies z.ZodType<TokenInfo>,
  NewToken: token.extend({ token: z.string() }),
  ValidateForm: z.object({
    file: z.array(z.file()),
    ...optionFields(() => z.string().optional()),
    rules: z.string().optional().describe('As in ?rules=, or a file of rules.'),
    definition: z.string().optional().describe('The text of rules, for this request alone.'),
  }),
  JobRequest: z.object({ validation: jobFields }),
  JobForm: z.object({
    'validation[file]': z.file(),
    ...Object.fromEntries(Object.keys(jobFields.shape).map((field) => [`validation[${field}]`, z.string().optional()])),
  }),
  Job: z.object({
    id: z.uuid(),
    rule_set: z.string().nullable(),
    user_status: z.enum(['pending', 'successful', 'warning', 'failed']),
    include_schema: z.boolean(),
    created_at: time,
    updated_at: time,
    started_at: time.optional(),
    ended_at: time.optional(),
    filename: z.string(),
    state: z.enum(['uploading', 'queued', 'running', 'done']),
    progress: z.number().min(0).max(1),
    status: status.optional(),
    totals: totals.optional(),
    truncated: z.boolean().optional(),
    has_gaps: z.literal(true).optional().describe('Some of the data met no check or no schema.'),
    settings: z
      .object({
        rules: z.array(z.string()),
        schema: z.array(z.string()),
        profile: z.string().optional(),
        own_profile: z.string().optional().describe('The name of a profile that came as JSON. It may be empty.'),
        set: z.record(z.string(), z.string()),
        strict: z.boolean().optional(),
        today: z.string().optional(),
        max_findings: count.optional(),
        findings_of: z.string().optional(),
      })
      .optional()
      .describe('What was asked for. Rules that came as text are only named.'),
    checked: z
      .object({
        schema: z.string().nullable(),
        today: z.string().optional(),
        revisions: z.array(z.string()).describe('Each stored ruleset that was used, as SLUG@REVISION.'),
        failures: count.describe('How many of the errors are failures of the check, and not faults of the data.'),
        skipped: count.describe('How many checks and files were passed over.'),
      })
      .optional(),
    replay: replayTotals.optional(),
    upload: uploadGrant.optional(),
  }),
  JobMessage: z.object({
    code: z.string(),
    message: z.string(),
    criticity: z.enum(['error', 'warning', 'information']),
    resource: z.object({
      id: z.string().nullable(),
      class: z.string().nullable(),
      line: position.nullable(),
      column: position.nullable(),
      filename: z.string(),
    }),
  }),
};

export type ShapeName = keyof typeof shapes;
export type Shape<Name extends ShapeName> = z.infer<(typeof shapes)[Name]>;

/** The input side of a shape allows more fields than it names, as a report must: fields are added over time. */
export const jsonSchemaOf = (name: ShapeName): Record<string, unknown> => z.toJSONSchema(shapes[name], { io: 'input' });
