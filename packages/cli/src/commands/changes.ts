import { type Command, Option } from 'commander';
import { nonEmpty } from '../flags.js';
import { verdict } from '../output.js';
import type { PushFlags } from '../rules/push.js';
import type { TestFlags } from '../rules/run-tests.js';
import { urlOption } from '../rules/store.js';

const formats = (other: string): Option =>
  new Option('-o, --output <format>', 'the format').choices(['pretty', other]).default('pretty');

/** The commands that take a change of rules from a folder to production, and back. */
export function addChanges(program: Command): void {
  program
    .command('test')
    .description('hold rules against samples that must be valid, and samples that must not')
    .argument('<rules>', 'a folder of rules with their samples; or a file, a URL or a stored slug', nonEmpty)
    .argument('[folder]', 'the samples of that one, in valid/ and invalid/', nonEmpty)
    .addOption(formats('junit'))
    .action(async (rules: string, folder: string | undefined, flags: TestFlags) => {
      verdict.exitCode = await (await import('../rules/run-tests.js')).runTests(rules, folder, flags);
    });

  program
    .command('push')
    .description('test a folder of rules, and store those that have changed')
    .argument('<folder>', 'each file of rules at its top is stored under its name', nonEmpty)
    .addOption(urlOption())
    .option('--draft', 'do not make them live')
    .option('--dry-run', 'only say what would be stored')
    .action(async (folder: string, flags: PushFlags) => {
      verdict.exitCode = await (await import('../rules/push.js')).push(folder, flags);
    });

  program
    .command('promote')
    .description('make a revision of a stored ruleset live, a new one or an old one')
    .argument('<slug>', 'a slug or an id; SLUG@REVISION works too', nonEmpty)
    .argument('[revision]', 'its number (default: the newest)')
    .addOption(urlOption())
    .action(async (slug: string, revision: string | undefined, flags) =>
      (await import('../rules/history.js')).promote(slug, revision, flags),
    );

  program
    .command('history')
    .description("list a stored ruleset's revisions, and what its draft would do at a deployment's gates")
    .argument('<slug>', 'a slug or an id', nonEmpty)
    .addOption(urlOption())
    .addOption(formats('json'))
    .action(async (slug: string, flags) => (await import('../rules/history.js')).history(slug, flags));
}
