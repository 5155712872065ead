import type { Dataset, DatasetFile } from '../../rule.js';
import { Groups, oncePerDataset } from '../by-id.js';
import { Directory } from '../lookup/directory.js';
import { blockFacts, type Member, type WrittenBlock } from './written.js';

// Which journeys are in which block. Blocks of one id in several files or versions are several, since some producers reuse ids.

/** A file's blocks, each under its id and version. The last of an id is also under the id alone. */
const definedIn = oncePerDataset((file: DatasetFile) => {
  const blocks = new Map<string, WrittenBlock>();
  for (const fact of file.facts(blockFacts)) {
    if (fact.kind !== 'block') continue;
    const key = `${fact.id}\0${fact.version}`;
    const block = { ...fact, journeys: blocks.get(key)?.journeys ?? [] };
    for (const journey of fact.journeys) block.journeys.push(journey);
    blocks.set(key, block).set(fact.id, block);
  }
  return blocks;
});

const definersOf = oncePerDataset((dataset) => {
  const definers = new Directory();
  for (const file of dataset.byFile()) for (const key of definedIn(file).keys()) definers.add(key, file.name);
  return definers;
});

/** The file and the key of the block that a journey names, or only its id if it is nowhere. */
function addressOf({ block, version }: Member, file: DatasetFile): string {
  for (const key of version === undefined || version === 'any' ? [block] : [`${block}\0${version}`, block]) {
    const home = definedIn(file).has(key) ? file.name : definersOf(file.whole).filesWith(key, 1)[0];
    if (home !== undefined) return `${home}\0${key}`;
  }
  return block;
}

const membersIn = oncePerDataset((file: DatasetFile) => {
  const members = new Groups<string>();
  for (const fact of file.facts(blockFacts))
    if (fact.kind === 'member') members.add(addressOf(fact, file), fact.journey);
  return members;
});

const namersOf = oncePerDataset((dataset) => {
  const namers = new Directory();
  for (const file of dataset.byFile()) for (const [address] of membersIn(file)) namers.add(address, file.name);
  return namers;
});

const membersAt = (address: string, { whole }: Dataset): string[] =>
  namersOf(whole)
    .filesWith(address)
    .flatMap((name) => membersIn(whole.fileNamed(name)!).get(address));

/** A file's blocks, with the journeys of all files. A block that is nowhere belongs to the first file that names it. */
export function* blocksIn(file: DatasetFile): Generator<WrittenBlock> {
  const defined = definedIn(file);
  for (const [key, block] of defined) {
    if (key === block.id) continue;
    const keys = defined.get(block.id) === block ? [key, block.id] : [key];
    yield {
      ...block,
      journeys: block.journeys.concat(keys.flatMap((each) => membersAt(`${file.name}\0${each}`, file))),
    };
  }
  for (const [id] of membersIn(file)) {
    if (!id.includes('\0') && namersOf(file.whole).filesWith(id, 1)[0] === file.name)
      yield { kind: 'block', id, version: undefined, journeys: membersAt(id, file), dayTypes: [], ranges: [] };
  }
}
