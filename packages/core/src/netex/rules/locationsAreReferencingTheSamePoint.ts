import { type ByMode, defineRule, example, gapBetween, modeOf, stopFacts, stopsOf } from 'rulegate';

export default defineRule<{ distance: ByMode }>({
  name: 'locationsAreReferencingTheSamePoint',
  summary: 'A scheduled stop point is far from the place or quay that it is assigned to',
  description:
    'Each assignment is checked against its quay, and against its stop place. A stop with no position is left alone.',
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
  finish(dataset, { options, report }) {
    const stops = stopsOf(dataset);
    for (const { at, point, place, quay } of stops.assignments) {
      const points = stops.find(point, at, 'point');
      const quays = stops.find(quay, at, 'quay');
      const places = stops.find(place, at, 'place');
      const modes = [...places, ...quays.flatMap(stops.parentsOf)].map(modeOf);
      const gap =
        gapBetween(points, quays, options.distance, ...modes) ?? gapBetween(points, places, options.distance, ...modes);
      if (gap) report({ at, topic: 'A stop point is far from where it is assigned', ...gap });
    }
  },
});
