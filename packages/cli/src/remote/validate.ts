import { existsSync, statSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Report, ValidateOptions } from '@rulegate/core';
import { decodeText, fieldOf, isRuleText, type SenderOptions, writeOptions } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { Client } from './client.js';
import { postFile } from './post-file.js';
import { asOneFile, visibleName } from './upload.js';

/** What is asked of a deployment: options, and the text of rules. */
interface Checks {
  options: SenderOptions;
  definitions: { name: string; text: string }[];
}

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

const readText = async (path: string): Promise<string> => decodeText(await readFile(path)).text;

/** A deployment never reads a local file, so rules and profiles that are files are sent along. */
async function checksOf(options: ValidateOptions): Promise<Checks> {
  const { rules = [], schema = [], profile } = options as { rules?: string[]; schema?: string[]; profile?: string };
  const isJsonFile = (name: string): boolean => /\.json$/i.test(name) && isFile(name);
  const names = [...rules, ...schema.filter(isJsonFile)];
  const files = names.filter(isFile);
  const code = files.find((file) => /\.[cm]?[jt]s$/i.test(file));
  if (code)
    throw new Error(`A deployment runs no code that is sent to it. Bundle ${code} into it with RULEGATE_OWN_RULES.`);
  const schemas = schema.filter((each) => !isJsonFile(each));
  const local = schemas.find((each) => existsSync(each));
  if (local) throw new Error(`A deployment cannot read ${local}. Install it there with PUT /api/schemas/NAME.`);
  return {
    options: {
      ...options,
      rules: names.filter((name) => !files.includes(name)),
      schema: schemas,
      profile: profile && isFile(profile) ? await readText(profile) : profile,
    },
    definitions: await Promise.all(files.map(async (file) => ({ name: basename(file), text: await readText(file) }))),
  };
}

/** What may be long goes in the form. The rest goes in the query, where an older deployment refuses what it does not know. */
function checkNow(client: Client, name: string, blob: Blob, { options, definitions }: Checks): Promise<Report> {
  const [form, query] = [new FormData(), new URLSearchParams()];
  for (const [option, text] of writeOptions(options)) (option.namesChecks ? form : query).append(fieldOf(option), text);
  for (const each of definitions) form.append('rules', new Blob([each.text]), each.name);
  form.append('file', blob, name);
  return client.call('POST', `/api/validate?${query}`, form);
}

function jobFieldsOf({ options, definitions }: Checks): object {
  const fields: Record<string, string | string[]> = {};
  for (const [option, text] of writeOptions(options)) {
    const field = fieldOf(option);
    fields[field] = field in fields ? [fields[field]!, text].flat() : text;
  }
  // An older deployment takes rules only as one text.
  const { rules } = fields;
  return { ...fields, ...(Array.isArray(rules) && !rules.some(isRuleText) && { rules: rules.join(',') }), definitions };
}

export async function checkAsJob(
  client: Client,
  filename: string,
  blob: Blob,
  checks: Checks,
  { onProgress, timeout = Number.POSITIVE_INFINITY }: ValidateOptions,
): Promise<Report> {
  const deadline = Date.now() + 1000 * timeout;
  let job = await client.call<Shape<'Job'>>('POST', '/api/validations', {
    validation: { ...jobFieldsOf(checks), filename },
  });
  await postFile(job.upload!, { name: filename, size: blob.size, read: () => blob.stream() }, onProgress);
  for (let wait = 100; job.state !== 'done'; wait = Math.min(3000, wait * 1.5)) {
    if (Date.now() > deadline)
      throw new Error(
        `The job ${job.id} was still ${job.state} after ${timeout} s. It goes on, and the API has its report later.`,
      );
    await sleep(wait);
    job = await client.call('GET', `/api/validations/${job.id}`);
    onProgress?.({ file: `${filename} (job ${job.id})`, bytes: job.progress * blob.size, totalBytes: blob.size });
  }
  return client.call('GET', `/api/validations/${job.id}/report`);
}

/** Checks local files on a deployment: in one request if that is enough, and otherwise as a job. */
export async function validateRemotely(url: string, paths: string[], options: ValidateOptions): Promise<Report> {
  const client = new Client(url);
  const checks = await checksOf(options);
  const scratch = await mkdtemp(join(tmpdir(), 'rulegate-'));
  try {
    const { name, blob } = await asOneFile(paths, scratch);
    const { maxBodyBytes } = await client.call<Shape<'Health'>>('GET', '/health');
    const fits = blob.size + 2 * JSON.stringify(checks).length + 10_000 < maxBodyBytes;
    const report = fits ? await checkNow(client, name, blob, checks) : undefined;
    const isLate = report?.counts.some(({ code }) => code === 'timeout' || code === 'schema-fetch');
    const final = report && !isLate ? report : await checkAsJob(client, name, blob, checks, options);
    const named = new Set(paths.length > 1 ? paths.map((path) => visibleName(path).replace(/^\//, '')) : []);
    const missed = final.files.find((file) => file.status === 'skipped' && named.has(file.name));
    if (missed)
      throw new Error(
        `The deployment did not check ${missed.name} (${missed.reason}). Send it alone, or leave it out.`,
      );
    return final;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
