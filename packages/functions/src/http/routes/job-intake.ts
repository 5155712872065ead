import { NoSuchRevision } from '@rulegate/core';
import { type CheckOption, didYouMean, fieldOf, SENDER_OPTIONS, senderOption } from '@rulegate/core/internal';
import { type Job, UPLOAD_SECONDS } from '../../jobs/job.js';
import { Jobs } from '../../jobs/jobs.js';
import { jobView } from '../../jobs/views.js';
import type { Service, UploadGrant } from '../../service.js';
import { hashToken, newToken } from '../access.js';
import { isMultipart } from '../body.js';
import { type Part, textOf, withForm, withUploadedFile } from '../form.js';
import { conform, jsonBody } from '../json-body.js';
import { makerOf } from '../maker.js';
import { RequestChoice } from '../options.js';
import { Problem } from '../problem.js';
import type { RouteContext } from '../route.js';
import { findRuleset } from '../ruleset-access.js';
import { jobFields, type Shape, shapes } from '../shapes.js';

const FIELDS = Object.keys(jobFields.shape);

function refuseQuery(c: RouteContext): void {
  const misplaced = Object.keys(c.req.query()).find((name) => didYouMean(name, FIELDS).hint);
  if (misplaced)
    throw new Problem(
      400,
      `A job takes no parameter "${misplaced}". Send its settings in the body, as validation[NAME].`,
    );
}

export async function startJob(c: RouteContext, service: Service): Promise<Response> {
  refuseQuery(c);
  const choice = new RequestChoice();
  if (!isMultipart(c)) {
    const { validation } = await jsonBody(c, service.maxBodyBytes, shapes.JobRequest);
    readJsonOptions(validation, choice);
    return create(c, service, { validation }, choice);
  }
  return withForm(c, service.inbox.presign ? service.maxBodyBytes : service.maxUploadBytes, async (parts) => {
    const validation: Record<string, string> = {};
    const files: Part[] = [];
    for (const part of parts) {
      const field = /^validation\[(\w+)\](\[\])?$/.exec(part.field)?.[1] ?? part.field;
      const option = senderOption(field);
      if (field === 'file') files.push(part);
      else if (option) choice.readField(option, await textOf(part));
      else if (part.size > 0)
        validation[field] = joined(
          field,
          Object.hasOwn(validation, field) ? validation[field] : undefined,
          await textOf(part),
        );
    }
    if (files.length > 1) return c.json({ file: ['must be one file: put several in a zip'] }, 422);
    return create(c, service, conform({ validation }, shapes.JobRequest), choice, files[0]);
  });
}

/** An empty text stands for a field that was left out, as the command line and the page send it. */
function readJsonOptions(fields: Record<string, unknown>, choice: RequestChoice): void {
  for (const option of SENDER_OPTIONS) {
    const value = fields[fieldOf(option)];
    if (value === undefined || value === null || value === '') continue;
    if (Array.isArray(value)) for (const item of value.length > 0 ? value : ['']) choice.read(option, item);
    else if (typeof value === 'object') choice.add(option, value);
    else choice.read(option, String(value));
  }
}

/** The value of a field that may have come before. Only a flag may be overruled, as a form's checkbox does its hidden twin. */
function joined(field: string, before: string | undefined, value: string): string {
  if (before === undefined || before === value || field === 'include_schema' || !FIELDS.includes(field)) return value;
  throw new Problem(400, `The field "${field}" is given twice.`);
}

/** Other clients may send fields that mean nothing here. But one that is nearly ours would leave the data unchecked. */
function refuseMisspelt(fields: string[]): void {
  for (const field of fields.filter((each) => !FIELDS.includes(each))) {
    const { hint } = didYouMean(field, FIELDS);
    if (hint) throw new Problem(400, `There is no field "${field}". ${hint}`);
  }
}

type Fields = Shape<'JobRequest'>['validation'];

/** Adds the fields that are no options to the choice. It gives what is wrong with `rule_set`, if anything is. */
async function readOwnFields(service: Service, fields: Fields, choice: RequestChoice): Promise<string | undefined> {
  const { rule_set: ruleSet, include_schema: includeSchema = true, definition, definitions = [] } = fields;
  const ruleset = ruleSet
    ? await findRuleset(service, ruleSet).catch((error) =>
        error instanceof NoSuchRevision ? error : Promise.reject(error),
      )
    : undefined;
  if (ruleset instanceof NoSuchRevision) return `must exist, but ${ruleset.message}`;
  if (ruleSet && !ruleset) return 'must exist';

  // By its id, since a slug such as `default` would be taken for the built-in rules.
  if (ruleset) choice.addRules(ruleSet?.includes('@') ? `${ruleset.id}@${ruleset.revision}` : ruleset.id);
  if (definition) choice.addRules({ name: 'rules', text: definition });
  for (const each of definitions) choice.addRules(each);
  if (!includeSchema) choice.read(senderOption('schema')!, 'none');
  return undefined;
}

async function announce(c: RouteContext, jobs: Jobs, job: Job): Promise<void> {
  const maker = makerOf(c);
  if (maker) await jobs.enlist(maker, job);
  c.header('location', `/api/validations/${job.id}`);
}

/** A field that is given takes the place of the earlier job's, and an empty one takes it away. */
export async function repeatJob(c: RouteContext, service: Service, earlier: Job): Promise<Response> {
  refuseQuery(c);
  const { validation } = await jsonBody(c, service.maxBodyBytes, shapes.JobRequest);
  refuseMisspelt(Object.keys(validation));
  if (earlier.replay || earlier.state === 'uploading') throw new Problem(409, 'This job has no file to check again.');
  const jobs = new Jobs(service);
  const fileOf = earlier.fileOf ?? earlier.id;
  if (!(await jobs.get(fileOf))) throw new Problem(410, "This job's file has expired. Send it again.");
  const choice = new RequestChoice();
  readJsonOptions(validation, choice);
  const fault = await readOwnFields(service, validation, choice);
  if (fault) return c.json({ rule_set: [fault] }, 422);

  const gives = (...fields: string[]): boolean => fields.some((field) => field in validation);
  const hasRules = gives('rules', 'rule_set', 'definition', 'definitions');
  const hasSchema = gives('schema', 'include_schema');
  const isKept = (option: CheckOption): boolean =>
    !(option.key === 'rules' ? hasRules : option.key === 'schema' ? hasSchema : gives(fieldOf(option)));
  const keptKeys = new Set<string>(SENDER_OPTIONS.filter(isKept).map(({ key }) => key));
  const kept = Object.entries(earlier.checks).filter(([key]) => keptKeys.has(key));
  const job = await jobs.create({
    ruleSet: hasRules ? validation.rule_set || null : earlier.ruleSet,
    includeSchema: hasSchema ? (validation.include_schema ?? true) : earlier.includeSchema,
    filename: validation.filename ?? earlier.filename,
    // The file stays its owner's, also when an admin asks.
    owner: earlier.owner ?? c.get('caller').name,
    checks: { ...choice.options, ...Object.fromEntries(kept) },
    pins: hasRules ? undefined : earlier.pins,
    fileOf,
    uploadVersion: earlier.uploadVersion,
  });
  await announce(c, jobs, job);
  return c.json(jobView(await jobs.queue(job.id)), 201);
}

async function create(
  c: RouteContext,
  service: Service,
  { validation }: Shape<'JobRequest'>,
  choice: RequestChoice,
  file?: Part,
): Promise<Response> {
  refuseMisspelt(Object.keys(validation));
  const { rule_set: ruleSet, include_schema: includeSchema = true } = validation;
  const filename = validation.filename ?? (file && (file.isFile ? file.name : 'upload'));
  if (!filename) return c.json({ file: ["can't be blank"] }, 422);
  const fault = await readOwnFields(service, validation, choice);
  if (fault) return c.json({ rule_set: [fault] }, 422);
  const jobs = new Jobs(service);
  const key = file || service.inbox.presign ? undefined : newToken();
  const job = await jobs.create({
    ruleSet: ruleSet || null,
    includeSchema,
    filename,
    owner: c.get('caller').name,
    checks: choice.options,
    uploadKeyHash: key && hashToken(key),
  });
  await announce(c, jobs, job);
  if (file) return c.json(jobView(await jobs.accept(job, file)), 201);

  const target = await service.inbox.presign?.(`uploads/${job.id}`, service.maxUploadBytes, UPLOAD_SECONDS);
  const upload: UploadGrant = {
    method: 'POST',
    ...(target ?? { url: new URL(`/api/validations/${job.id}/upload?key=${key}`, c.req.url).href, fields: {} }),
    max_bytes: service.maxUploadBytes,
    expires_at: new Date(Date.now() + UPLOAD_SECONDS * 1000).toISOString(),
  };
  return c.json({ ...jobView(job), upload }, 201);
}

export async function takeUpload(c: RouteContext, service: Service): Promise<Response> {
  const jobs = new Jobs(service);
  const job = await jobs.get(c.req.param('id')!);
  if (job?.uploadKeyHash !== hashToken(c.req.query('key') ?? ''))
    throw new Problem(401, 'This is not the key of an upload.');
  if (job.state !== 'uploading') throw new Problem(409, 'This job has its file already, or its upload has expired.');
  await withUploadedFile(c, service.maxUploadBytes, (file) => jobs.accept(job, file));
  return c.body(null, 204);
}
