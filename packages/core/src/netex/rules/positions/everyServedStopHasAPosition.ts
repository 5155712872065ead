import {
  type DatasetFile,
  defineRule,
  everyStopOf,
  example,
  IdSet,
  PARTIAL_DATASET,
  patternsOf,
  type Stop,
  type Stops,
  stopFacts,
  stopsOf,
  timetableFacts,
  timetablesOf,
} from 'rulegate';

/** A position that is written and cannot be read is not missing. */
const isPlaced = (stop: Stop): boolean => stop.survey !== undefined || stop.position !== undefined;

function addServedPoints(file: DatasetFile, served: IdSet): void {
  for (const { points } of patternsOf(file)) for (const { stop, isStop } of points) if (isStop) served.add(stop);
  for (const timetable of timetablesOf(file, { untimed: true }))
    if (timetable.usesCalls) for (const { stop } of timetable.passings) served.add(stop);
}

/** Whether a quay or a place, or some place above it, has a position, or is kept outside the dataset. */
function mayBePlaced(found: readonly Stop[], stops: Stops, levels = 4): boolean {
  const byParent = (stop: Stop): boolean => {
    const parents = stops.parentsOf(stop);
    return (stop.parent !== undefined || parents.length > 0) && levels > 0 && mayBePlaced(parents, stops, levels - 1);
  };
  return found.length === 0 || found.some((stop) => isPlaced(stop) || byParent(stop));
}

export default defineRule({
  name: 'everyServedStopHasAPosition',
  summary: 'A stop that journeys serve has no position',
  description:
    "A served quay needs a position of its own. A served stop point may have its own, or that of its quay, its place or that place's parent, " +
    'and is reported only if other stops have one. Stops in an outside register and flexible areas are left alone.',
  codes: { 'position-missing': 'warning' },
  examples: example.contrast(
    (centroid) =>
      example.lines(
        `<Quay id="Q1" version="1">${centroid}</Quay>`,
        example.tag(
          'PassengerStopAssignment id="A1" version="1"',
          '<ScheduledStopPointRef ref="P1"/>',
          '<QuayRef ref="Q1"/>',
        ),
        example.pattern(['P1']),
      ),
    '',
    example.centroid(59.9),
  ),
  needs: [stopFacts, timetableFacts],
  *finishByFile(dataset, { report, skip }) {
    if (dataset.isPartial) return skip(PARTIAL_DATASET);
    const served = new IdSet();
    let isAnyPlaced = false;
    yield (file) => {
      addServedPoints(file, served);
      isAnyPlaced ||= everyStopOf(file).some(isPlaced);
    };
    const reported = new IdSet();
    /** The stop points that an assignment places, or whose quay has been reported. */
    const settled = new IdSet();
    const lackingIn = (stops: Stops): Stop[] =>
      stops
        .all('point')
        .filter(({ id, at }) => served.has(id) && !settled.has(id) && !stops.find(id, at, 'point').some(isPlaced));
    const doubted = new Set<string>();
    yield (file) => {
      const stops = stopsOf(file);
      for (const { at, point, quay, place, isFlexible } of stops.assignments) {
        if (!served.has(point)) continue;
        const quays = stops.find(quay, at, 'quay');
        const byQuay = quay !== undefined && mayBePlaced(quays, stops);
        if (isFlexible || byQuay || (place !== undefined && mayBePlaced(stops.find(place, at, 'place'), stops)))
          settled.add(point);
        if (!quays[0] || quays.some(isPlaced)) continue;
        settled.add(point);
        if (!reported.add(`${quays[0].at.file}\0${quay}`)) continue;
        report({
          at: quays[0].at,
          topic: 'A served quay has no position',
          message: `The quay ${stops.label(quays[0])} has no position`,
          hint: 'Give it a Centroid. Journey planners drop a quay that has none, with the journeys that stop there.',
        });
      }
      if (lackingIn(stops).length > 0) doubted.add(file.name);
    };
    if (!isAnyPlaced) return;
    yield (file) => {
      if (!doubted.has(file.name)) return;
      const stops = stopsOf(file);
      for (const point of lackingIn(stops)) {
        report({
          at: point.at,
          topic: 'A served stop point has no position',
          message: `The stop point ${stops.label(point)} has no position, of its own or by an assignment`,
          hint: 'Assign it to a quay or a place that has one, or give it a Location.',
        });
      }
    };
  },
});
