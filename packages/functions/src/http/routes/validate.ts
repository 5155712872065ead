import { type Input, type Ruleset, reportFormats, type ValidateOptions } from '@rulegate/core';
import {
  collect,
  decodeText,
  fieldOf,
  lateSchemaIn,
  meantOption,
  senderOption,
  withinTime,
} from '@rulegate/core/internal';
import { ourFaultIn } from '../../blame.js';
import { optionsFor, recordVerdict } from '../../checks.js';
import type { Service } from '../../service.js';
import { sendTask } from '../../workers/tasks.js';
import { isMultipart, wholeBody } from '../body.js';
import type { Part } from '../form.js';
import { OPTION_QUERY, RequestChoice } from '../options.js';
import { Problem } from '../problem.js';
import { FORMAT_QUERY, formatOf, respondReport } from '../respond.js';
import { asBusy, BUSY, type Route, type RouteContext } from '../route.js';
import { requireNoGate, requireRuleset } from '../ruleset-access.js';

const RETRY_AFTER_SECONDS = 10;

const FILES_QUERY = {
  files_of: 'A stored ruleset, such as orders@3, whose files the rules that are sent may include.',
};
const QUERY = { ...OPTION_QUERY, ...FORMAT_QUERY, ...FILES_QUERY, name: 'The name that a raw body has in the report.' };

/** A misspelt parameter must not pass silently, since the data would then go unchecked. */
function choiceInQuery(c: RouteContext): RequestChoice {
  const choice = new RequestChoice();
  for (const [name, texts] of Object.entries(c.req.queries())) {
    if (!Object.hasOwn(QUERY, name))
      throw new Problem(400, `There is no parameter "${name}". There are: ${Object.keys(QUERY).join(', ')}.`);
    const option = senderOption(name);
    if (option) for (const text of texts) choice.read(option, text);
  }
  return choice;
}

async function filesInQuery(c: RouteContext, service: Service): Promise<Ruleset['files']> {
  const reference = c.req.query('files_of');
  return reference ? (await requireRuleset(service, reference)).files : undefined;
}

/** Takes the options out of a form. Every other part is something to check. */
async function readParts(parts: Part[], choice: RequestChoice, files: Ruleset['files']): Promise<Input[]> {
  const { textOf } = await import('../form.js');
  const inputs: Input[] = [];
  for (const part of parts) {
    const { field, name, isFile } = part;
    const option = senderOption(field);
    const meant = option ? undefined : meantOption(field);
    if (field === 'definition' || (field === 'rules' && isFile))
      choice.addRules({ name: isFile ? name : 'rules', text: await textOf(part), ...(files && { files }) });
    else if (field === 'schema' && isFile)
      throw new Problem(400, 'A schema is named here, not sent. An admin installs one with PUT /api/schemas/NAME.');
    else if (option && (!isFile || option.namesChecks)) choice.readField(option, await textOf(part));
    else if (meant?.namesChecks)
      throw new Problem(400, `There is no field "${field}". Did you mean "${fieldOf(meant)}"?`);
    else inputs.push(part);
  }
  return inputs;
}

const check = (c: RouteContext, service: Service, definitions: ValidateOptions['definitions']): Promise<Response> =>
  withinTime(c.env?.milliseconds ?? 120_000, (signal) => checkUntil(signal, c, service, definitions));

async function requireDroppable(c: RouteContext, { engine }: Service, name: string): Promise<void> {
  const head = await engine.rulesets.head(name);
  if (head) await requireNoGate(c, head, 'delete');
}

async function checkUntil(
  signal: AbortSignal,
  c: RouteContext,
  service: Service,
  definitions: ValidateOptions['definitions'],
): Promise<Response> {
  const choice = choiceInQuery(c);
  const format = formatOf(c);
  const beforeDrop =
    definitions === 'store' ? (name: string): Promise<void> => requireDroppable(c, service, name) : undefined;
  const answer = async (input: Input | Input[]): Promise<Response> => {
    const checks = choice.options;
    const details = checks.details || reportFormats[format].details;
    const report = await service.engine.validate(input, {
      ...optionsFor(checks, signal),
      details,
      definitions,
      beforeDrop,
    });
    recordVerdict(service.telemetry, report, { door: 'http', caller: c.get('caller').name });
    // A function is frozen once it has answered, so a schema that was not ready in time is left to a worker.
    if (signal.aborted && report.findings.some(({ code }) => code === 'schema-fetch'))
      await sendTask(service, { task: 'warm', schema: lateSchemaIn(report) ?? checks.schema });
    const response = await respondReport(c, service, report);
    const fault = ourFaultIn(report, { checks });
    if (fault) {
      // Here it is the sender who keeps the data, and tries again.
      response.headers.set('retry-after', String(RETRY_AFTER_SECONDS));
      service.telemetry.error('check failed', { code: fault.code, rule: fault.rule });
    }
    return response;
  };
  if (!isMultipart(c))
    return answer({ name: c.req.query('name') || 'request', content: await wholeBody(c, service.maxBodyBytes) });
  const { withForm } = await import('../form.js');
  const files = await filesInQuery(c, service);
  return withForm(c, service.maxBodyBytes, async (parts) => answer(await readParts(parts, choice, files)));
}

const common = {
  method: 'post',
  query: QUERY,
  body: { 'application/octet-stream': 'bytes', 'multipart/form-data': 'ValidateForm' },
  responses: { 200: ['The report, whatever its status', 'Report'] },
} satisfies Partial<Route>;

export const validateRoutes: Route[] = [
  {
    method: 'get',
    path: '/api/rules',
    right: 'validate',
    summary: 'List the NeTEx rules that are known by name',
    responses: { 200: ['All of them', ['Rule']] },
    handle: async (c, { engine }) => c.json(await engine.rules()),
  },
  {
    method: 'get',
    path: '/api/profiles',
    right: 'validate',
    summary: 'List the national profiles',
    responses: { 200: ['All of them', ['ProfileSummary']] },
    handle: async (c, { engine }) => c.json(await engine.profiles()),
  },
  {
    method: 'get',
    path: '/api/profiles/:name',
    right: 'validate',
    summary: 'Describe a national profile, with all its codes',
    responses: { 200: ['The profile', 'Profile'], 404: ['There is no such profile', 'Problem'] },
    async handle(c, { engine }) {
      const profile = await engine.profile(c.req.param('name')!);
      if (!profile) throw new Problem(404, 'There is no such profile.');
      return c.json(profile);
    },
  },
  {
    method: 'post',
    path: '/api/lint',
    right: 'validate',
    summary: 'Check the body as rules, in CXIO or JSON, without saving them',
    query: { ...FILES_QUERY, max_findings: OPTION_QUERY.max_findings! },
    body: { 'application/octet-stream': 'bytes' },
    responses: { 200: ['The report, which is invalid if the rules are faulty', 'Report'] },
    async handle(c, service) {
      const { unpackedBody } = await import('../unpack.js');
      const choice = new RequestChoice();
      for (const most of c.req.queries('max_findings') ?? []) choice.read(senderOption('max_findings')!, most);
      const { text } = decodeText(await collect(unpackedBody(c, service.maxBodyBytes)));
      const rules = { name: 'rules', text, files: await filesInQuery(c, service) };
      return c.json(await service.engine.lint(rules, { untrusted: true, maxFindings: choice.options.maxFindings }));
    },
  },
  {
    ...common,
    path: '/api/validate',
    isFrequent: true,
    right: 'validate',
    summary: 'Check the body. Rules that it defines last for this request only',
    handle: (c, service) => check(c, service, 'nowhere'),
  },
  {
    ...common,
    path: '/api/scripts',
    right: 'admin',
    summary: 'Run a CXIO script against the store: rule saves, drop rule deletes, info is checked',
    responses: { ...common.responses, ...BUSY },
    handle(c, service) {
      if (c.req.header('if-match')) throw new Problem(400, 'A script takes no If-Match. Use PUT /api/rulesets/SLUG.');
      return check(c, service, 'store').catch(asBusy);
    },
  },
];
