import {
  defineRule,
  example,
  IdMap,
  IntRows,
  type NetexElement,
  rowsOf,
  type Spot,
  SpotList,
  type SpotTable,
  type Visitors,
} from 'rulegate';

/** The objects of one version, or all frames. The value of each is its digest. */
interface Copies {
  version: string;
  isFrames: boolean;
  table: SpotTable;
}

/** What is kept of the first copy. */
const [DIGEST, FILE, LINE] = [0, 1, 2];

export default defineRule<object, Copies>({
  name: 'copiesAgreeAcrossFiles',
  summary: 'Two files define one line, pattern or journey differently, or give two frames one id',
  description:
    'An importer keeps one of the two, and which depends on the order of the files. Copies have one class, id and version. Layout, prefixes and ' +
    'the attributes created, changed and modification make no difference.',
  codes: { 'copies-differ': 'warning' },
  examples: example.contrast(
    (name) =>
      example.files(...['Valley line', name].map((each) => `<Line id="L1" version="1"><Name>${each}</Name></Line>`)),
    'Hill line',
    'Valley line',
  ),
  visit({ keep, file, atEnd, isAlone }): Visitors {
    if (isAlone) return {};
    const [byVersion, frames] = [new Map<string, SpotList>(), new SpotList()];
    atEnd(() => {
      keep({ version: '', isFrames: true, table: frames.finish(file) });
      for (const [version, list] of byVersion) keep({ version, isFrames: false, table: list.finish(file) });
    });
    const check = (object: NetexElement): void => {
      const { version = '', digest } = object;
      if (!object.isResource || object.name.endsWith('View')) return;
      const list = object.is('VersionFrame')
        ? frames
        : (byVersion.get(version) ?? byVersion.set(version, new SpotList()).get(version)!);
      list.add(object, digest);
    };
    return { 'Line | JourneyPattern | Journey | VersionFrame': { reads: [], digests: true, check } };
  },
  *finishByFile(_, { factsOf, report }) {
    const names: string[] = [];
    const [firsts, rows] = [new IdMap(), new IntRows()];
    const placeOf = (first: number): string =>
      `the other is on line ${rows.get(first + LINE)} of ${names[rows.get(first + FILE)]}`;
    const frames = new Map<number, { at: Spot; more: number }>();
    yield (file) => {
      const number = names.push(file.name) - 1;
      for (const { version, isFrames, table } of factsOf(file)) {
        for (const row of rowsOf(table)) {
          const kind = isFrames ? '' : `${row.class} ${version}`;
          const first = firsts.add(`${kind}\0${row.id}`, rows.length);
          if (first === undefined) rows.push(row.value, number, row.line);
          else if (rows.get(first + DIGEST) === row.value || rows.get(first + FILE) === number) continue;
          else if (isFrames && frames.has(first)) frames.get(first)!.more++;
          else if (isFrames) frames.set(first, { at: row.at, more: 0 });
          else {
            const topic = `${row.class} differs from its copy in another file`;
            const hint = 'Make the two the same, or give them different ids or versions.';
            report({ at: row.at, topic, message: `${topic}: ${placeOf(first)}`, hint });
          }
        }
      }
    };
    // Some exporters give a frame the same id in every file. That is one fault, however many files there are.
    for (const [first, { at, more }] of frames) {
      const topic = 'Different frames have one id';
      const message = `${topic}: ${placeOf(first)}${more > 0 ? `, and there are ${more} more` : ''}`;
      report({ at, topic, message, hint: 'Give each frame an id of its own.' });
    }
  },
});
