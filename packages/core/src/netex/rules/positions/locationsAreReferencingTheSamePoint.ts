import { type ByMode, defineRule, example, gapBetween, modeOf, stopFacts, stopsOf } from 'rulegate';

export default defineRule<{ distance: ByMode }>({
  name: 'locationsAreReferencingTheSamePoint',
  summary: 'A scheduled stop point is far from the place or quay that it is assigned to',
  description:
    'Each assignment is checked against its quay, and against its stop place. A quay with no position has that of its place.',
  codes: { 'stop-far-from-place': 'warning' },
  options: {
    distance: {
      default: { default: 500, rail: 1000, water: 1000, air: 3000 },
      description: 'The most metres between them.',
    },
  },
  examples: example.contrast(
    (latitude) =>
      example.lines(
        example.tag('StopPlace id="S1" version="1"', example.centroid(59.9)),
        example.stopPoint('P1', latitude),
        example.assignment('P1', 'S1'),
      ),
    59.95,
    59.901,
  ),
  needs: [stopFacts],
  *finishByFile(_, { options, report }) {
    yield (file) => {
      const stops = stopsOf(file);
      for (const { at, point, place, quay } of stops.assignments) {
        const points = stops.find(point, at, 'point');
        const quays = stops.find(quay, at, 'quay');
        const around = quays.flatMap(stops.parentsOf);
        const named = stops.find(place, at, 'place');
        const places = named.length > 0 || quays.some(({ position }) => position) ? named : around;
        const modes = [...named, ...around].map(modeOf);
        const gap =
          gapBetween(points, quays, options.distance, ...modes) ??
          gapBetween(points, places, options.distance, ...modes);
        if (gap) report({ at, topic: 'A stop point is far from where it is assigned', ...gap });
      }
    };
  },
});
