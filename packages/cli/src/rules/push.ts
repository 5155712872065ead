import { isDeepStrictEqual } from 'node:util';
import { Engine, MemoryStore, type Ruleset, RulesetRefused } from '@rulegate/core';
import { explain, plural } from '@rulegate/core/internal';
import { type Gathered, testRules, whyNoSlug } from '@rulegate/core/samples';
import { EXIT } from '../exit-codes.js';
import type { Rulesets } from '../remote/rulesets.js';
import { type RuleFile, readRuleFolder, refuse } from './folder.js';
import { asLines, missesIn, pretty, type Suite } from './results.js';
import { suitesOf } from './run-tests.js';
import { storeAt } from './store.js';

export interface PushFlags {
  url?: string;
  draft?: boolean;
  dryRun?: boolean;
}

type Storable = RuleFile & { text: Gathered };

/** What is to be done for one ruleset. Without `take`, nothing. */
interface Step {
  slug: string;
  foreseen: string;
  take?(): Promise<string>;
}

const fieldsOf = ({ name, text: { definition, files } }: Storable) => ({ name, slug: name, definition, files });

/** Stores each in memory, which refuses what a real store would. */
async function rehearse(rules: readonly Storable[]): Promise<Engine> {
  const engine = new Engine({ store: new MemoryStore() });
  const faults: string[] = [];
  for (const rule of rules) {
    const { name, path, text } = rule;
    const why = await whyNoSlug(engine, name);
    if (why) faults.push(`${path} cannot be stored: the name ${name} ${why}. Rename the file.`);
    faults.push(...text.obstacles);
    if (why || text.obstacles.length > 0) continue;
    await engine.rulesets.create(fieldsOf(rule)).catch((error) => {
      if (!(error instanceof RulesetRefused)) throw error;
      faults.push(`${path} cannot be stored: its ${error.message}`);
    });
  }
  refuse(faults);
  return engine;
}

/** Rules that work out what they read may lack a file once they are stored, so their samples are tried on that copy too. */
async function suitesOfCopies(rehearsal: Engine, rules: readonly Storable[]): Promise<Suite[]> {
  const suites: Suite[] = [];
  for (const { name, path, samples, text } of rules)
    if (text.isOpen && samples.length > 0)
      suites.push({ rules: `${path}, as it would be stored`, ...(await testRules(rehearsal, `${name}@1`, samples)) });
  return suites;
}

async function stepFor(store: Rulesets, rule: Storable, draft: boolean): Promise<Step> {
  const fields = fieldsOf(rule);
  const { slug, definition, files } = fields;
  const isSame = (stored: Ruleset | undefined): boolean =>
    stored?.definition === definition && isDeepStrictEqual({ ...stored.files }, files);
  const state = draft ? 'a draft' : 'live';
  const count = Object.keys(files).length;
  const saving = (revision: number, save: () => Promise<Ruleset | undefined>): Step => {
    const beside = count > 0 ? `, with ${plural(count, 'more file')}` : '';
    return {
      slug,
      foreseen: `revision ${revision} would be ${state}${beside}`,
      take: async () => `revision ${still(await save()).revision} is ${state}${beside}`,
    };
  };

  const current = await store.get(slug);
  if (!current) return saving(1, () => store.create(fields, { draft }));
  // Every write stands on what was read first, so a colleague's save in between is refused and not overwritten.
  const { id, etag: ifMatch, live, newest } = current;
  if (live !== null && isSame(current))
    return {
      slug,
      foreseen: `unchanged, revision ${live} is live${newest > live ? `, and ${newest} is still a draft` : ''}`,
    };
  if (!isSame(current.revision === newest ? current : await store.get(`${slug}@${newest}`)))
    return saving(newest + 1, () => store.update(id, { definition, files }, { draft, ifMatch }));
  if (draft) return { slug, foreseen: `unchanged, revision ${newest} is a draft` };
  return {
    slug,
    foreseen: `the draft, revision ${newest}, would be live`,
    take: async () => `the draft, revision ${still(await store.promote(id, newest, { ifMatch })).revision}, is live`,
  };
}

function still(ruleset: Ruleset | undefined): Ruleset {
  if (!ruleset) throw new Error('It has been deleted in the meantime');
  return ruleset;
}

const say = (...lines: string[]): void => void process.stdout.write(asLines(lines));

/** Tests a folder of rules and stores it. All that can be checked is checked before the first write. It gives the exit code. */
export async function push(folder: string, { url, draft = false, dryRun }: PushFlags): Promise<number> {
  const engine = new Engine();
  const store = await storeAt(url);
  const { rules, notes } = await readRuleFolder(engine, folder);
  const storable = rules.filter((rule): rule is Storable => rule.text !== undefined);
  const left = rules
    .filter(({ text }) => !text)
    .map(({ path }) =>
      /\.xsd$/i.test(path)
        ? `${path} is not stored: an XML Schema cannot be a ruleset. \`rulegate schemas add\` installs one.`
        : `${path} is not stored: a module cannot be a ruleset. RULEGATE_OWN_RULES names those of a service.`,
    );
  if (storable.length === 0) refuse([`There are no rules in ${folder} that can be stored.`, ...left]);
  const rehearsal = await rehearse(storable);
  const open = storable
    .filter(({ text }) => text.isOpen)
    .map(({ path }) => `${path} works out which documents it reads. Only those whose paths it spells out go with it.`);

  const suites = [...(await suitesOf(engine, rules)), ...(await suitesOfCopies(rehearsal, storable))];
  process.stdout.write(pretty(suites, [...notes, ...left, ...open], false));
  if (missesIn(suites) > 0) {
    say('A test failed, so nothing was stored.');
    return EXIT.invalid;
  }

  const steps: Step[] = [];
  for (const rule of storable) steps.push(await stepFor(store, rule, draft));
  for (const { slug, foreseen, take } of steps) {
    const failed = (error: unknown): never => {
      throw new Error(
        `The push stopped at ${slug}: ${explain(error)}\nWhat is listed above is stored. A new push does the rest.`,
      );
    };
    say(`${slug}: ${take && !dryRun ? await take().catch(failed) : foreseen}`);
  }
  if (dryRun) say('This was a dry run, so nothing was stored.');
  return EXIT.valid;
}
