import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

// No test may touch the user's own state, settings or AWS account.
for (const name of Object.keys(process.env))
  if (/^(RULEGATE|AWS)_|^(https?|all|no)_proxy$/i.test(name)) delete process.env[name];
const scratch = mkdtempSync(join(tmpdir(), 'rulegate-test-'));
Object.assign(process.env, {
  TEST_SCRATCH: scratch,
  RULEGATE_HOME: join(scratch, 'home'),
  RULEGATE_GATES: '',
  RULEGATE_SCHEMA_MIRROR: 'http://127.0.0.1:9',
  AWS_ACCESS_KEY_ID: 'test',
  AWS_SECRET_ACCESS_KEY: 'test',
  AWS_REGION: 'us-east-1',
  AWS_ENDPOINT_URL: 'http://127.0.0.1:9',
  AWS_EC2_METADATA_DISABLED: 'true',
});
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
