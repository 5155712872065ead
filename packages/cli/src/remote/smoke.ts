import { randomUUID } from 'node:crypto';
import type { Report } from '@rulegate/core';
import { printable, reasonOf } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { Client, RemoteError } from './client.js';
import { answerOf, gatePath } from './gates/api.js';
import { checkAsJob } from './validate.js';

const RULES = { name: 'smoke', text: 'rule smoke item count int once ends' };
const FAULTY = new Blob(['{"count": "three"}']);
const JUNK = 'This is no message.';
const JOB_PATIENCE_MS = 180_000;

/** A deployment's standing rules may find more, so only the planted fault is looked for. */
function expectFault({ status, findings }: Report): string {
  if (findings.some(({ rule, code }) => rule === 'smoke' && code === 'type')) return 'the planted fault was found';
  throw new Error(
    `the planted fault was not found. The report is ${status}: ${findings[0]?.message ?? 'it has no findings'}`,
  );
}

async function tryVerdict(client: Client): Promise<string> {
  const form = new FormData();
  form.append('definition', RULES.text);
  form.append('file', FAULTY, 'smoke.json');
  return expectFault(await client.call('POST', '/api/validate', form));
}

/** An open deployment lets anyone validate, so there it is an admin's route that must refuse. Nothing has this slug. */
async function tryRefusal(url: string, isOpen: boolean): Promise<string> {
  const [method, path] = isOpen ? ['DELETE', `/api/rulesets/smoke-${randomUUID()}`] : ['GET', '/api/rulesets'];
  const status = await new Client(url, { isAnonymous: true }).call(method, path).then(
    () => 200,
    (error) => (error instanceof RemoteError ? error.status : Promise.reject(error)),
  );
  if (status === 401 || status === 403) return isOpen ? 'anyone may validate, but not change rules' : 'it was refused';
  throw new Error(
    `it was not refused: ${method} ${path} answered ${status}. Check the URL, and that the tokens' hashes are set`,
  );
}

/** No rule lets junk through, so any other outcome means that the gate cannot check. The route sends and keeps nothing. */
async function tryGate(client: Client, name: string): Promise<string> {
  const response = await client.request('POST', gatePath(name, 'check'), JUNK);
  const { outcome, report } = await answerOf<Shape<'GateAnswer'>>(response);
  if (outcome === 'rejected') return 'junk was rejected, and nothing was sent on';
  const reason = report?.findings.find(({ severity }) => severity === 'error')?.message;
  throw new Error(`junk was ${outcome}${reason ? `: ${reason}` : ''}`);
}

/** A release without gates has no such route. A token that is refused has failed the other trials already. */
const gatesAt = (client: Client): Promise<Shape<'Gate'>[]> =>
  client.call<Shape<'Gate'>[]>('GET', '/api/gates').catch((error) => {
    if (error instanceof RemoteError && [401, 404].includes(error.status)) return [];
    throw error;
  });

async function passes(name: string, trial: () => Promise<string>): Promise<boolean> {
  const [word, detail] = await trial().then(
    (said) => ['ok', said] as const,
    (error) => ['FAILED', reasonOf(error)] as const,
  );
  process.stdout.write(`${word.padEnd(6)} ${printable(`${name}: ${detail}`)}\n`);
  return word === 'ok';
}

/** Tries a deployment as its users would, and says whether all went well. */
export async function smoke(url: string): Promise<boolean> {
  const client = new Client(url);
  let isOpen = false;
  const trials: Record<string, () => Promise<string>> = {
    async health() {
      const { version, tokenNeeded } = await client.call<Shape<'Health'>>('GET', '/health');
      isOpen = !tokenNeeded;
      return `version ${version}`;
    },
    'a verdict': () => tryVerdict(client),
    'a job': async () =>
      expectFault(
        await checkAsJob(
          client,
          'smoke.json',
          FAULTY,
          { options: {}, definitions: [RULES] },
          { timeout: JOB_PATIENCE_MS / 1000 },
        ),
      ),
    'a call with no token': () => tryRefusal(url, isOpen),
  };
  const results: boolean[] = [];
  for (const [name, trial] of Object.entries(trials)) results.push(await passes(name, trial));
  try {
    for (const { name } of await gatesAt(client))
      results.push(await passes(`the gate ${name}`, () => tryGate(client, name)));
  } catch (error) {
    results.push(await passes('the gates', () => Promise.reject(error)));
  }
  return results.every(Boolean);
}
