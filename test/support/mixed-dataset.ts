import { validate } from '@rulegate/core';
import { BUILT_IN_RULES } from '../../packages/core/src/netex/built-in.js';
import { inFrame } from './datasets.js';
import { seeded } from './tools.js';

const ALL = BUILT_IN_RULES.filter(({ byDefault = true }) => byDefault);
/** One rule's good example may break another. */
const SOUND = [];
for (const rule of ALL)
  if ((await validate(inFrame(rule.examples.good), { schema: 'none' })).status === 'valid') SOUND.push(rule);

/** An example's objects, each of which begins at the start of a line. */
const membersOf = (example) => example.split(/\n(?=<[^/])/).filter((member) => !member.startsWith('<!--'));

/**
 * The examples of all rules, with their objects strewn over files. Some copies share their ids, so that files hide,
 * repeat and contradict each other. With `faulty` false it has only the good examples, each with ids of its own.
 */
export function mixedDataset(seed, { files = 12, copies = 150, faulty = true } = {}) {
  const random = seeded(seed);
  const members = Array.from({ length: files }, () => []);
  const rules = faulty ? ALL : SOUND;
  for (let copy = 0; copy < copies; copy++) {
    const { bad, good } = rules[(copy + seed) % rules.length].examples;
    const prefix = faulty && random(3) === 0 ? random(4) : copy + 4;
    const home = random(files);
    for (const member of membersOf(faulty && random(3) > 0 ? bad : good))
      members[random(2) ? home : random(files)].push(member.replace(/ (id|ref)="/g, ` $1="${prefix}-`));
  }
  return Object.fromEntries(members.map((all, file) => [`${file}.xml`, inFrame(all.join('\n'), `F${file}`)]));
}
