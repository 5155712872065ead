import { randomUUID } from 'node:crypto';
import type { Report } from '@rulegate/core';
import { printable, reasonOf } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { Client, RemoteError } from './client.js';
import { checkAsJob } from './validate.js';

const RULES = { name: 'smoke', text: 'rule smoke item count int once ends' };
const FAULTY = new Blob(['{"count": "three"}']);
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
  let isWell = true;
  for (const [name, trial] of Object.entries(trials)) {
    const [word, detail] = await trial().then(
      (said) => ['ok', said],
      (error) => ['FAILED', reasonOf(error)],
    );
    isWell &&= word === 'ok';
    process.stdout.write(`${word!.padEnd(6)} ${name}: ${printable(detail!)}\n`);
  }
  return isWell;
}
