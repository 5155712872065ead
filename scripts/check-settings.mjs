// What a deployment is given, checked before anything is built or sent.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const listed = (text = '') =>
  text
    .split(',')
    .map((each) => each.trim())
    .filter(Boolean);
const isPath = (name) =>
  !/^https?:\/\//i.test(name) &&
  (/[\\/]|\.(cxio|json|xsd|zip|sch|[cm]?ts)$/i.test(name) || (/\./.test(name) && existsSync(name)));

/** The value of a flag of the framework, in any of its spellings. */
export function flag(args, ...names) {
  const at = args.findLastIndex((arg) => names.includes(arg.split('=')[0]));
  return at < 0 ? undefined : (/=(.*)/s.exec(args[at])?.[1] ?? args[at + 1]);
}

export const stageIn = (args) => flag(args, '--stage', '-s') ?? 'dev';

export const regionIn = (env, args) => flag(args, '--region', '-r') ?? env.AWS_REGION ?? 'eu-west-1';

/** The full path of the gates. It is empty if there are none on purpose, and undefined if none were found. */
export function gatesIn(env, args) {
  const inWorkingFolder = (path) => resolve(env.INIT_CWD ?? '.', path);
  const named = flag(args, '--gates') ?? env.RULEGATE_GATES;
  return named === undefined ? [inWorkingFolder('gates.yml')].find(existsSync) : named && inWorkingFolder(named);
}

/** The framework refuses a flag that it does not know. */
export const withoutGates = (args) =>
  args.filter((arg, at) => !/^--gates(=|$)/.test(arg) && args[at - 1] !== '--gates');

const ENVIRONMENT_BYTES = 4096;
/** The most that the stack's own variables take, with the longest names that their buckets and queues can have. */
export const OWN_BYTES = 1100;
const SHARED = ['RULES', 'SCHEMA', 'SCHEMA_MIRROR', 'ALLOW_HOSTS', 'LIMITS'];
const OF_THE_API = ['TOKENS', 'ADMIN_TOKENS', 'OPEN', 'OWN_RULES', 'ALARMS_TO'];

/** Lambda measures a function's environment as JSON. The API's holds all the settings that can be long. */
function environmentFaults(env) {
  const sizes = [...SHARED, ...OF_THE_API]
    .map((name) => [`RULEGATE_${name}`, Buffer.byteLength(JSON.stringify(env[`RULEGATE_${name}`] ?? '')) - 2])
    .sort(([, a], [, b]) => b - a);
  const [total, room] = [sizes.reduce((sum, [, bytes]) => sum + bytes, 0), ENVIRONMENT_BYTES - OWN_BYTES];
  if (total <= room) return [];
  const [[name, bytes]] = sizes;
  const advice = name.endsWith('TOKENS')
    ? ' Keep an admin token here, and make the others with: rulegate token --url URL'
    : '';
  return [
    `The settings take ${total} bytes, and a function's environment of 4 KB has room for ${room}. ${name} alone has ${bytes}.${advice}`,
  ];
}

const NUMBERS = [
  ['FILES_AT_ONCE', 2, 1000],
  ['MESSAGES_AT_ONCE', 2, 1000],
  ['GATES_AT_ONCE', 2, 1000],
  ['PARTS_AT_ONCE', 1, 40],
  ['LARGE_AT_ONCE', 1, 1000],
  ['API_MEMORY', 128, 10_240],
  ['FILES_MEMORY', 128, 10_240],
  ['MESSAGES_MEMORY', 128, 10_240],
  ['GATES_MEMORY', 128, 10_240],
];

export function faultsIn(env, args, nodeVersion) {
  const faults = [];
  const [major, minor] = nodeVersion.split('.').map(Number);
  if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 13) || major >= 24))
    faults.push(
      `The Serverless Framework does not run on Node ${nodeVersion}. Use 20.19, 22.13, 24 or a later one of those lines.`,
    );
  const stage = stageIn(args);
  // It is part of a bucket's name, which has 63 characters.
  if (!/^[a-z\d]([a-z\d-]{0,17}[a-z\d])?$/.test(stage))
    faults.push(`The stage "${stage}" must have at most 19 small letters, digits and hyphens.`);
  if (args.includes('--gates') && /^-/.test(flag(args, '--gates') ?? '-'))
    faults.push('--gates needs the name of a file.');
  for (const name of ['RULEGATE_TOKENS', 'RULEGATE_ADMIN_TOKENS'])
    if (!listed(env[name]).every((each) => /^([\w.@-]+:)?[\da-f]{64}$/i.test(each)))
      faults.push(`${name} must hold SHA-256 hashes, not the tokens themselves. \`rulegate token\` prints both.`);
  for (const path of listed(env.RULEGATE_RULES).filter(isPath))
    faults.push(
      `RULEGATE_RULES names the file ${path}, which a function cannot see. Name a stored ruleset or a URL, or bundle code with RULEGATE_OWN_RULES.`,
    );
  if (isPath(env.RULEGATE_SCHEMA ?? ''))
    faults.push(
      `RULEGATE_SCHEMA names a file, which a function cannot see. Install it with PUT /api/schemas/NAME, and give that name.`,
    );
  for (const path of listed(env.RULEGATE_OWN_RULES).filter((each) => !existsSync(each)))
    faults.push(`RULEGATE_OWN_RULES names ${path}, which is not there.`);
  // This runs before the build, so the names of the limits are read from their source.
  const limits = readFileSync(new URL('../packages/core/src/limits.ts', import.meta.url), 'utf8').match(
    /(?<=^ {2})\w+(?=: number;)/gm,
  );
  for (const each of listed(env.RULEGATE_LIMITS).filter(
    (text) => !limits.includes(/^(\w+)\s*=\s*\d+\s*([kmg]i?b)?$/i.exec(text)?.[1]),
  ))
    faults.push(`RULEGATE_LIMITS has "${each}", which is not a limit. No function would start.`);
  for (const name of ['RULEGATE_OPEN', 'RULEGATE_EVENTS'])
    if (!['', 'true', 'false'].includes(env[name] ?? '')) faults.push(`${name} must be true or false.`);
  if (!/^$|^[^\s@,]+@[^\s@,]+\.[^\s@,]+$|^arn:[\w-]+:sns:[\w-]+:\d{12}:[\w-]+$/.test(env.RULEGATE_ALARMS_TO ?? ''))
    faults.push('RULEGATE_ALARMS_TO must be one e-mail address, or the ARN of a standard SNS topic.');
  for (const [name, least, most] of NUMBERS) {
    const value = env[`RULEGATE_${name}`];
    if (value !== undefined && !(/^\d+$/.test(value) && value >= least && value <= most))
      faults.push(`RULEGATE_${name} must be a number from ${least} to ${most}.`);
  }
  return [...faults, ...environmentFaults(env)];
}

/** The environment of the API that is deployed now, if there is one. */
export async function deployedSettings(env, args) {
  const { LambdaClient, GetFunctionConfigurationCommand } = createRequire(new URL('../test/', import.meta.url))(
    '@aws-sdk/client-lambda',
  );
  const client = new LambdaClient({
    region: regionIn(env, args),
    profile: flag(args, '--aws-profile'),
  });
  const FunctionName = `rulegate-${stageIn(args)}-api`;
  try {
    return (await client.send(new GetFunctionConfigurationCommand({ FunctionName }))).Environment?.Variables ?? {};
  } catch (error) {
    if (error.name === 'ResourceNotFoundException') return {};
    throw error;
  }
}

/** A variable that is set and empty drops its setting on purpose. */
export function lossesIn(env, deployed) {
  const had = { ...deployed, RULEGATE_OWN_RULES: deployed.RULEGATE_BUNDLED_RULES };
  const faults = [
    'RULEGATE_RULES',
    'RULEGATE_OWN_RULES',
    'RULEGATE_TOKENS',
    'RULEGATE_ADMIN_TOKENS',
    'RULEGATE_ALARMS_TO',
  ]
    .filter((name) => had[name] && env[name] === undefined)
    .map(
      (name) =>
        `The deployment has ${name}, and this deploy would drop it. Set it again, or set it to nothing to drop it: export ${name}=`,
    );
  // Only a deployment with gates has that machine.
  if (deployed.RULEGATE_REPLAY_MACHINE && env.RULEGATE_GATES === undefined)
    faults.push(
      'The deployment has gates, and this deploy would drop them all, since there is no gates.yml here. Name their file with --gates, or drop them with: export RULEGATE_GATES=',
    );
  if (!env.RULEGATE_TOKENS && !env.RULEGATE_ADMIN_TOKENS && env.RULEGATE_OPEN !== 'true')
    faults.push('No token is set, so the deployment would refuse everyone. Make tokens with: npm start -- token');
  return faults;
}

export function stopAt(faults) {
  if (faults.length === 0) return;
  console.error(faults.join('\n'));
  process.exit(2);
}
