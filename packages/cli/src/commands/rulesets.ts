import { readFile } from 'node:fs/promises';
import { collect, decodeText } from '@rulegate/core/internal';
import type { Command } from 'commander';
import { found, spareGates, storeAt, urlOption } from '../rules/store.js';

interface Flags {
  url?: string;
  name?: string;
  slug?: string;
  definition?: string;
  draft?: boolean;
}

const readDefinition = async (path: string): Promise<string> =>
  decodeText(path === '-' ? await collect(process.stdin) : await readFile(path)).text;

const print = (value: unknown): void => void process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);

const withFields = (command: Command): Command =>
  command
    .argument('[file]', 'the definition, in CXIO or JSON; - is standard input')
    .option('--name <name>', 'a name for people')
    .option('--slug <slug>', 'the name that -r, ?rules= and `uses rule` take')
    .option('--definition <file>', 'the same as the file argument')
    .option('--draft', 'save the definition without making it live');

export function addRulesets(program: Command): void {
  const verb = (name: string, description: string): Command =>
    program
      .command(name)
      .description(`${name} ruleset: ${description}`)
      .command('ruleset')
      .alias('rulesets')
      .description(description)
      .addOption(urlOption());

  withFields(verb('create', 'compile and store a ruleset')).action(
    async (file: string | undefined, flags: Flags, command: Command) => {
      const { slug, name = slug, definition = file } = flags;
      if (!slug || !definition) command.error('error: a new ruleset needs --slug and a file');
      const fields = { name: name!, slug, definition: await readDefinition(definition) };
      print(await (await storeAt(flags.url)).create(fields, { draft: flags.draft }));
    },
  );

  verb('get', 'show a stored ruleset, or all of them')
    .argument('[slug]', 'a slug or an id; SLUG@3 and SLUG@next name a revision')
    .option('--definition', 'print only the definition')
    .action(async (slug: string | undefined, flags: Flags) => {
      const store = await storeAt(flags.url);
      if (slug === undefined) return print(await store.list());
      const ruleset = found(await store.get(slug), slug);
      if (flags.definition) process.stdout.write(ruleset.definition);
      else print(ruleset);
    });

  for (const name of ['update', 'patch']) {
    withFields(verb(name, 'change the fields that are given').argument('<slug>', 'a slug or an id')).action(
      async (target: string, file: string | undefined, flags: Flags, command: Command) => {
        const { name, slug, definition: path = file, draft, url } = flags;
        if (!name && !slug && !path) command.error('error: give --name, --slug or a definition');
        if (draft && !path) command.error('error: --draft needs a definition');
        const definition = path && (await readDefinition(path));
        const store = await storeAt(url);
        const old = slug && !url ? await store.get(target) : undefined;
        if (old && old.slug.toLowerCase() !== slug!.toLowerCase()) await spareGates(old, 'rename');
        print(found(await store.update(target, { name, slug, definition }, { draft }), target));
      },
    );
  }

  verb('delete', 'delete a stored ruleset')
    .argument('<slug>', 'a slug or an id')
    .action(async (slug: string, flags: Flags) => {
      const store = await storeAt(flags.url);
      if (!flags.url) await spareGates(found(await store.get(slug), slug), 'delete');
      process.stdout.write(`Deleted ${found(await store.delete(slug), slug).slug}\n`);
    });
}
