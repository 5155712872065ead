import { type Command, InvalidArgumentError, Option } from 'commander';
import { nonEmpty, wholeNumber } from '../flags.js';
import { verdict } from '../output.js';
import type { QuarantineFlags } from '../remote/gates/quarantine.js';
import type { ReplayFlags } from '../remote/gates/replay.js';
import type { SendFlags } from '../remote/gates/send.js';

const LOCAL_SERVICE = 'http://127.0.0.1:8080';
const LIST_FLAGS = ['sender', 'code', 'after', 'limit'];
const ITEM_FLAGS = ['body', 'release', 'delete'] as const;

function attribute(text: string, earlier: [string, string][] = []): [string, string][] {
  const [, name, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!name || !value) throw new InvalidArgumentError('It must be NAME=VALUE.');
  if (earlier.some(([other]) => other === name)) throw new InvalidArgumentError(`${name} has a value already.`);
  return [...earlier, [name, value]];
}

function groupId(text: string): string {
  if (!/^[!-~]{1,128}$/.test(text))
    throw new InvalidArgumentError('It may have up to 128 ASCII letters, digits and signs.');
  return text;
}

function aboveZero(text: string): number {
  if (wholeNumber(text) === 0) throw new InvalidArgumentError('It must be at least 1.');
  return Number(text);
}

const withFilters = (command: Command): Command =>
  command
    .option('--sender <name>', 'only the items of this sender', nonEmpty)
    .option('--code <code>', 'only the items with a finding of this code', nonEmpty);

export function addGates(program: Command): void {
  const gateCommand = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .argument('<gate>', "the gate's name", nonEmpty)
      .addOption(new Option('--url <url>', 'the service').env('RULEGATE_URL').default(LOCAL_SERVICE))
      .addOption(new Option('-o, --output <format>', 'the format').choices(['pretty', 'json']).default('pretty'));

  gateCommand('send', 'send messages and files through a gate')
    .argument(
      '<files...>',
      'files or folders: a message each, or one a line in .jsonl and .ndjson; tables, archives and large files are uploaded; - is standard input',
    )
    .option('--lines', 'take each line as a message, whatever the name of the file')
    .addOption(new Option('--as-file', 'upload each as a file, whatever its kind and size').conflicts('lines'))
    .option('-a, --attribute <name=value>', 'an attribute for every message; may be repeated', attribute)
    .option('--group <id>', 'the FIFO group; nothing is sent past a message that is held', groupId)
    .option('--tries <n>', 'how often a held message is sent in all', aboveZero, 4)
    .option('--dry-run', 'only check messages: send nothing on, and keep nothing')
    .action(async (gate: string, files: string[], flags: SendFlags) => {
      verdict.exitCode = await (await import('../remote/gates/send.js')).send(gate, files, flags);
    });

  const onItem = (flag: (typeof ITEM_FLAGS)[number], description: string): Option =>
    new Option(`--${flag}`, `with an id: ${description}`).conflicts(ITEM_FLAGS.filter((other) => other !== flag));

  withFilters(gateCommand('quarantine', 'list what a gate has kept, or show, release or delete one item'))
    .argument('[id]', 'one item', nonEmpty)
    .option('--limit <n>', 'list about this many, in whole pages (default: one page)', aboveZero)
    .option('--after <cursor>', 'go on where an earlier list ended', nonEmpty)
    .addOption(onItem('body', 'print the original bytes'))
    .addOption(onItem('release', 'pass it on, though it is faulty'))
    .addOption(onItem('delete', 'drop it for good'))
    .action(async (gate: string, id: string | undefined, flags: QuarantineFlags, command: Command) => {
      const misplaced = (id === undefined ? ITEM_FLAGS : LIST_FLAGS).find((flag) => flag in flags);
      if (misplaced) command.error(`error: --${misplaced} ${id === undefined ? 'needs an' : 'takes no'} id`);
      await (await import('../remote/gates/quarantine.js')).quarantine(gate, id, flags);
    });

  withFilters(gateCommand('replay', 'check the quarantine again, and send on what now passes'))
    .argument('[ids...]', 'only these items')
    .option('--dry-run', 'only say what would happen')
    .action(async (gate: string, ids: string[], flags: ReplayFlags) => {
      verdict.exitCode = await (await import('../remote/gates/replay.js')).replay(gate, ids, flags);
    });
}
