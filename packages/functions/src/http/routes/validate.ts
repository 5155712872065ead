import { type Input, reportFormats, type ValidateOptions } from '@rulegate/core';
import { collect, commaList, decodeText, isDate, lateSchemaIn, withinTime } from '@rulegate/core/internal';
import { type Checks, optionsFor, recordVerdict, setFrom } from '../../checks.js';
import type { Service } from '../../service.js';
import { sendTask } from '../../workers/tasks.js';
import { isMultipart, wholeBody } from '../body.js';
import type { Part } from '../form.js';
import { Problem } from '../problem.js';
import { FORMAT_QUERY, formatOf, respondReport } from '../respond.js';
import type { Route, RouteContext } from '../route.js';

const QUERY = {
  rules: 'Built-in names, stored slugs and URLs, with commas between.',
  schema: "A schema's name, a URL, auto or none. Several are joined.",
  profile: "A national profile's name, or a choice of rules with their options: a URL, or the JSON itself.",
  set: 'An option of the rules, as KEY=VALUE. It may be repeated.',
  today: 'The day against which service is current, as YYYY-MM-DD. The default is the real one.',
  ...FORMAT_QUERY,
  max_findings: 'How many findings of each rule and code to keep. The default is 100, and the most 10000.',
  name: 'The name that a raw body has in the report.',
  details: 'With true, a JSON report has groups and source lines.',
};

function dateIn(text: string | undefined): string | undefined {
  if (text && !isDate(text)) throw new Problem(400, 'today must be a date such as 2026-06-01.');
  return text || undefined;
}

export function settingsIn(texts: readonly string[] | undefined): Checks['set'] {
  try {
    return setFrom(texts);
  } catch (error) {
    throw new Problem(400, (error as Error).message);
  }
}

/** A misspelt parameter must not pass silently, since the data would then go unchecked. */
function checksOf(c: RouteContext): Checks {
  const unknown = Object.keys(c.req.query()).find((name) => !Object.hasOwn(QUERY, name));
  if (unknown)
    throw new Problem(400, `There is no parameter "${unknown}". There are: ${Object.keys(QUERY).join(', ')}.`);
  const maxFindings = Number(c.req.query('max_findings') ?? 100);
  if (!Number.isInteger(maxFindings) || maxFindings < 0 || maxFindings > 10_000)
    throw new Problem(400, 'max_findings must be a whole number up to 10000.');
  const rules = c.req.queries('rules')?.flatMap(commaList);
  return {
    rules: rules?.length ? rules : undefined,
    schema: c.req.queries('schema'),
    profile: c.req.query('profile') || undefined,
    set: settingsIn(c.req.queries('set')),
    today: dateIn(c.req.query('today')),
    maxFindings,
  };
}

/** Takes the settings out of a form. Every other part is something to check. */
async function readParts(parts: Part[], checks: Checks): Promise<Input[]> {
  const { textOf } = await import('../form.js');
  const inputs: Input[] = [];
  for (const part of parts) {
    const { field, name, isFile } = part;
    if (field === 'rules' || field === 'definition') {
      const text = await textOf(part);
      const added = isFile || field === 'definition' ? [{ name: isFile ? name : 'rules', text }] : commaList(text);
      if (added.length > 0) checks.rules = [...(checks.rules ?? []), ...added];
    } else if (field === 'schema') {
      if (isFile)
        throw new Problem(400, 'A schema is named here, not sent. An admin installs one with PUT /api/schemas/NAME.');
      checks.schema = [checks.schema ?? [], await textOf(part)].flat();
    } else if (field === 'profile') checks.profile = (await textOf(part)) || checks.profile;
    else if (field === 'set' && !isFile)
      checks.set = { ...checks.set, ...settingsIn((await textOf(part)).split('\n')) };
    else if (field === 'today' && !isFile) checks.today = dateIn(await textOf(part)) ?? checks.today;
    else inputs.push(part);
  }
  return inputs;
}

const check = (c: RouteContext, service: Service, definitions: ValidateOptions['definitions']): Promise<Response> =>
  withinTime(c.env?.milliseconds ?? 120_000, (signal) => checkUntil(signal, c, service, definitions));

async function checkUntil(
  signal: AbortSignal,
  c: RouteContext,
  service: Service,
  definitions: ValidateOptions['definitions'],
): Promise<Response> {
  const checks = checksOf(c);
  const details = reportFormats[formatOf(c)].details || c.req.query('details') === 'true';
  const answer = async (input: Input | Input[]): Promise<Response> => {
    const report = await service.engine.validate(input, { ...optionsFor(checks, signal), details, definitions });
    recordVerdict(service.telemetry, report, { door: 'http', caller: c.get('caller').name });
    // A function is frozen once it has answered, so a schema that was not ready in time is left to a worker.
    if (signal.aborted && report.findings.some(({ code }) => code === 'schema-fetch'))
      await sendTask(service, { task: 'warm', schema: lateSchemaIn(report) ?? checks.schema });
    return respondReport(c, service, report);
  };
  if (!isMultipart(c))
    return answer({ name: c.req.query('name') || 'request', content: await wholeBody(c, service.maxBodyBytes) });
  const { withForm } = await import('../form.js');
  return withForm(c, service.maxBodyBytes, async (parts) => answer(await readParts(parts, checks)));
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
    body: { 'application/octet-stream': 'bytes' },
    responses: { 200: ['The report, which is invalid if the rules are faulty', 'Report'] },
    async handle(c, { engine, maxBodyBytes }) {
      const { unpackedBody } = await import('../unpack.js');
      const { text } = decodeText(await collect(unpackedBody(c, maxBodyBytes)));
      return c.json(await engine.lint({ name: 'rules', text }, { untrusted: true }));
    },
  },
  {
    ...common,
    path: '/api/validate',
    right: 'validate',
    summary: 'Check the body. Rules that it defines last for this request only',
    handle: (c, service) => check(c, service, 'nowhere'),
  },
  {
    ...common,
    path: '/api/scripts',
    right: 'admin',
    summary: 'Run a CXIO script against the store: rule saves, drop rule deletes, info is checked',
    handle: (c, service) => check(c, service, 'store'),
  },
];
