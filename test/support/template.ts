import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cfnLint, root } from './machine.js';
import { folder, run } from './tools.js';

export const templatePath = join(root, '.serverless/cloudformation-template-update-stack.json');
export const resources = (path = templatePath) => JSON.parse(readFileSync(path, 'utf8')).Resources;

export const substituted = (text) =>
  text.replace(
    /\$\{AWS::(\w+)\}/g,
    (_, name) => ({ Partition: 'aws', Region: 'us-east-1', AccountId: '000000000000' })[name],
  );

/** W3005 is about needless `DependsOn`s, which the Serverless Framework writes. */
export const lintTemplate = (path) =>
  run(cfnLint[0], [...cfnLint.slice(1), '--ignore-checks=W3005', '--template', path]);

/** Packages the handlers that are built with other settings, in a folder of its own. `RULEGATE_GATES` is a full path. */
export async function packaged(env, stage = 'dev') {
  const cwd = folder();
  for (const name of ['serverless.yml', 'build']) cpSync(join(root, name), join(cwd, name), { recursive: true });
  for (const args of [
    [
      join(root, 'node_modules/tsx/dist/cli.mjs'),
      join(root, 'scripts/stack.ts'),
      stage,
      env.AWS_REGION ?? process.env.AWS_REGION ?? 'eu-west-1',
    ],
    [join(root, 'test/node_modules/serverless/bin/serverless.js'), 'package', '--stage', stage],
  ]) {
    const { code, stdout, stderr } = await run(process.execPath, args, {
      cwd,
      env: { SLS_TELEMETRY_DISABLED: '1', RULEGATE_GATES: '', NODE_PATH: '', ...env },
    });
    if (code !== 0) throw new Error(stdout + stderr);
  }
  return { cwd, templatePath: templatePath.replace(root, `${cwd}/`) };
}
