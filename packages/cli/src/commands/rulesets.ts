import { readFile } from 'node:fs/promises';
import { Engine, type Ruleset } from '@rulegate/core';
import { collect, decodeText } from '@rulegate/core/internal';
import { type Command, Option } from 'commander';
import type { Rulesets } from '../remote/rulesets.js';

interface Flags {
  url?: string;
  name?: string;
  slug?: string;
  definition?: string;
}

const storeAt = async ({ url }: Flags): Promise<Rulesets> =>
  url ? (await import('../remote/rulesets.js')).remoteRulesets(url) : new Engine().rulesets;

const readDefinition = async (path: string): Promise<string> =>
  decodeText(path === '-' ? await collect(process.stdin) : await readFile(path)).text;

const print = (value: unknown): void => void process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);

function found(ruleset: Ruleset | undefined, slug: string): Ruleset {
  if (!ruleset) throw new Error(`There is no ruleset ${slug}`);
  return ruleset;
}

const withFields = (command: Command): Command =>
  command
    .argument('[file]', 'the definition, in CXIO or JSON; - is standard input')
    .option('--name <name>', 'a name for people')
    .option('--slug <slug>', 'the name that -r, ?rules= and `uses rule` take')
    .option('--definition <file>', 'the same as the file argument');

export function addRulesets(program: Command): void {
  const verb = (name: string, description: string): Command =>
    program
      .command(name)
      .description(`${name} ruleset: ${description}`)
      .command('ruleset')
      .alias('rulesets')
      .description(description)
      .addOption(new Option('--url <url>', 'a deployment, in place of the local store').env('RULEGATE_URL'));

  withFields(verb('create', 'compile and store a ruleset')).action(
    async (file: string | undefined, flags: Flags, command: Command) => {
      const { slug, name = slug, definition = file } = flags;
      if (!slug || !definition) command.error('error: a new ruleset needs --slug and a file');
      print(await (await storeAt(flags)).create({ name: name!, slug, definition: await readDefinition(definition) }));
    },
  );

  verb('get', 'show a stored ruleset, or all of them')
    .argument('[slug]', 'a slug or an id')
    .option('--definition', 'print only the definition')
    .action(async (slug: string | undefined, flags: Flags) => {
      const store = await storeAt(flags);
      if (slug === undefined) return print(await store.list());
      const ruleset = found(await store.get(slug), slug);
      if (flags.definition) process.stdout.write(ruleset.definition);
      else print(ruleset);
    });

  for (const name of ['update', 'patch']) {
    withFields(verb(name, 'change the fields that are given').argument('<slug>', 'a slug or an id')).action(
      async (target: string, file: string | undefined, flags: Flags, command: Command) => {
        const { name, slug, definition: path = file } = flags;
        if (!name && !slug && !path) command.error('error: give --name, --slug or a definition');
        const definition = path && (await readDefinition(path));
        print(found(await (await storeAt(flags)).update(target, { name, slug, definition }), target));
      },
    );
  }

  verb('delete', 'delete a stored ruleset')
    .argument('<slug>', 'a slug or an id')
    .action(async (slug: string, flags: Flags) => {
      process.stdout.write(`Deleted ${found(await (await storeAt(flags)).delete(slug), slug).slug}\n`);
    });
}
