import { type Input, reportFormats, type ValidateOptions, validate } from '@rulegate/core';
import { ALL_OPTIONS, type CheckOption, senderOption } from '@rulegate/core/internal';
import { type Command, Option } from 'commander';
import { EXIT } from '../exit-codes.js';
import { flagFor, nonEmpty, repeated } from '../flags.js';
import { deliver, type OutputFlags, withOutputFlags } from '../output.js';
import { ProgressLine } from '../progress.js';

interface Flags extends OutputFlags, Pick<ValidateOptions, CheckOption['key']> {
  input?: string[];
  url?: string;
  baseline?: string;
  writeBaseline?: string;
}

export function addValidate(program: Command): void {
  const command = program
    .command('validate')
    .description('check files, folders or archives')
    .argument('[paths...]', 'what to check; - is standard input')
    .option('-i, --input <path>', 'one more path', repeated);
  for (const option of ALL_OPTIONS) command.addOption(flagFor(option));
  command
    .option('--url <url>', 'check on this deployment, with the token in RULEGATE_TOKEN')
    .addOption(
      new Option('--baseline <file>', 'fail only on findings that this file does not have')
        .argParser(nonEmpty)
        .conflicts('writeBaseline'),
    )
    .option('--write-baseline <file>', "record all of today's findings in this file", nonEmpty);
  withOutputFlags(command).action(run);
}

const GRACE_SECONDS = 2;
const MOST_FROM_A_SERVICE = senderOption('max_findings')!.most;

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
  const withBaseline =
    flags.baseline || flags.writeBaseline ? await (await import('../baseline.js')).baselineFor(flags) : undefined;
  const progress = new ProgressLine();
  if (withBaseline && flags.findingsOf !== undefined)
    throw new Error('A baseline needs the findings of every file, so it cannot be used with --findings-of');
  const options: ValidateOptions = {
    ...Object.fromEntries(ALL_OPTIONS.map(({ key }) => [key, flags[key]])),
    maxFindings: withBaseline ? (flags.url ? MOST_FROM_A_SERVICE : Number.MAX_SAFE_INTEGER) : flags.maxFindings,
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
  await deliver(withBaseline ? await withBaseline(report) : report, command);
}
