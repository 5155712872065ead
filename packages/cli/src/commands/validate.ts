import { type Input, reportFormats, type ValidateOptions, validate } from '@rulegate/core';
import { type Command, Option } from 'commander';
import { EXIT } from '../exit-codes.js';
import { date, listed, nonEmpty, repeated, repeatedNonEmpty, seconds, setting, wholeNumber } from '../flags.js';
import { deliver, type OutputFlags, withOutputFlags } from '../output.js';
import { ProgressLine } from '../progress.js';

interface Flags extends OutputFlags {
  input?: string[];
  rules?: string[];
  schema?: string[];
  profile?: string;
  set?: Record<string, string>;
  today?: string;
  timeout?: number;
  url?: string;
  threads?: number;
  maxFindings?: number;
  details?: boolean;
  baseline?: string;
  writeBaseline?: string;
}

export function addValidate(program: Command): void {
  const command = program
    .command('validate')
    .description('check files, folders or archives')
    .argument('[paths...]', 'what to check; - is standard input')
    .option('-i, --input <path>', 'one more path', repeated)
    .option(
      '-r, --rules <list>',
      'built-in names, files, URLs and stored slugs, with commas between; -NAME turns one off',
      listed,
    )
    .option(
      '-s, --schema <schema>',
      "a schema's name, auto, an XSD file, a folder, a zip, a URL, or none; several are joined",
      repeatedNonEmpty,
    )
    .option(
      '-p, --profile <profile>',
      'a national profile, such as nordic or france, or a file with a choice of rules',
      nonEmpty,
    )
    .option(
      '--set <key=value>',
      'an option of the rules, such as codespace=ABC, or CODE=off, =warning or =error',
      setting,
    )
    .option('--today <date>', 'the day against which service is current (default: the real one)', date)
    .option('--timeout <seconds>', 'stop after this time, and report what was found', seconds)
    .option('--url <url>', 'check on this deployment, with the token in RULEGATE_TOKEN')
    .option('--threads <n>', 'threads that read the input (default: by its size and the cores)', wholeNumber)
    .option('--max-findings <n>', 'findings to keep of each rule and code (default: 100)', wholeNumber)
    .addOption(
      new Option('--baseline <file>', 'fail only on findings that this file does not have')
        .argParser(nonEmpty)
        .conflicts('writeBaseline'),
    )
    .option('--write-baseline <file>', "record all of today's findings in this file", nonEmpty)
    .option('--details', 'add groups and source lines to a JSON report');
  withOutputFlags(command).action(run);
}

const GRACE_SECONDS = 2;
const MOST_FROM_A_SERVICE = 10_000;

/** A check stops itself, but not while it waits for a named pipe or a server that says nothing. */
function watchdog(timeout: number): () => void {
  const stop = (): never => {
    process.stderr.write(`error: Time ran out after ${timeout} s, while waiting for the input or a server\n`);
    return process.exit(EXIT.incomplete);
  };
  // The grace begins only when timers run again, so a long step still leaves time for the report.
  let timer = setTimeout(
    () => {
      timer = setTimeout(stop, 1000 * GRACE_SECONDS);
    },
    Math.min(1000 * timeout, 2 ** 31 - 1),
  );
  return () => clearTimeout(timer);
}

async function run(given: string[], flags: Flags, command: Command): Promise<void> {
  const paths = [...new Set([...given, ...(flags.input ?? [])])];
  if (paths.length === 0 && process.stdin.isTTY)
    command.error('error: name something to check, or - for standard input');
  if (paths.length === 0) paths.push('-');
  const inputs = paths.map((path): Input => (path === '-' ? { name: '-', content: process.stdin } : { path }));
  const gate =
    flags.baseline || flags.writeBaseline ? await (await import('../baseline.js')).gateFor(flags) : undefined;
  const progress = new ProgressLine();
  const options: ValidateOptions = {
    rules: flags.rules,
    threads: flags.threads,
    profile: flags.profile,
    schema: flags.schema,
    set: flags.set,
    today: flags.today,
    timeout: flags.timeout,
    maxFindings: gate ? (flags.url ? MOST_FROM_A_SERVICE : Number.MAX_SAFE_INTEGER) : flags.maxFindings,
    details: flags.details || reportFormats[flags.output].details,
    onProgress: flags.silent ? undefined : (now) => progress.update(now),
    onDownload: flags.silent ? undefined : (now) => progress.download(now),
  };
  const checking = flags.url
    ? (await import('../remote/validate.js')).validateRemotely(flags.url, paths, options)
    : validate(inputs, options);
  const callOff = flags.timeout ? watchdog(flags.timeout) : undefined;
  const report = await checking.finally(() => {
    callOff?.();
    progress.clear();
  });
  await deliver(gate ? await gate(report) : report, command);
}
