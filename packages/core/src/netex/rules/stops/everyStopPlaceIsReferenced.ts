import {
  type DatasetFile,
  defineRule,
  example,
  extractHint,
  IdSet,
  PARTIAL_DATASET,
  type Stop,
  stopFacts,
  stopsOf,
} from 'rulegate';

export default defineRule({
  name: 'everyStopPlaceIsReferenced',
  summary: 'No stop assignment uses a stop place',
  description: 'A place is used if an assignment names it, one of its quays, or a place below it.',
  codes: { 'stop-place-unused': 'info' },
  examples: example.contrast(
    (more) => `<StopPlace id="S1" version="1"/>${more}`,
    '',
    `\n${example.assignment('P1', 'S1')}`,
  ),
  needs: [stopFacts],
  *finishByFile(dataset, { report, skip }) {
    if (dataset.isPartial) return skip(PARTIAL_DATASET);
    const [assigned, above] = [new IdSet(), new IdSet()];
    const isUsed = ({ id }: Stop): boolean => assigned.has(id) || above.has(id);
    yield (file) => {
      for (const { place, quay } of stopsOf(file).assignments) for (const id of [place, quay]) assigned.add(id);
    };
    let places = 0;
    const doubted = new Set<string>();
    yield (file) => {
      const stops = stopsOf(file);
      const own = stops.all('place');
      const climbing = [...stops.all('quay'), ...own].filter(({ id }) => assigned.has(id));
      // The list grows as it is read, until it has climbed to the top of every hierarchy.
      for (const stop of climbing) {
        const parents = stops.parentsOf(stop).filter((parent) => !isUsed(parent));
        for (const { id } of parents) above.add(id);
        climbing.push(...parents);
      }
      places += own.length;
      if (!own.every(isUsed)) doubted.add(file.name);
    };
    const unusedIn = (file: DatasetFile): Stop[] =>
      doubted.has(file.name)
        ? stopsOf(file)
            .all('place')
            .filter((place) => !isUsed(place))
        : [];
    let unused = 0;
    yield (file) => {
      unused += unusedIn(file).length;
    };
    const [topic, hint] = ['No stop assignment uses this place or its quays', extractHint(unused, places)];
    yield (file) => {
      for (const place of unusedIn(file))
        report({ at: place.at, topic, message: `${topic}: ${stopsOf(file).label(place)}`, hint });
    };
  },
});
