import { type ByMode, defineRule, example, gapBetween, stopFacts, stopsOf } from 'rulegate';

export default defineRule<{ distance: ByMode }>({
  name: 'stopPlaceQuayDistanceIsReasonable',
  summary: 'A quay is far from its stop place',
  description: 'The quay may stand inside its place, be listed by it, or name it as its site.',
  codes: { 'quay-far-from-place': 'warning' },
  options: {
    distance: {
      default: { default: 500, rail: 1000, water: 1000, air: 3000 },
      description: 'The most metres between them.',
    },
  },
  examples: example.contrast(
    (latitude) =>
      example.tag(
        'StopPlace id="S1" version="1"',
        example.centroid(59.9),
        example.tag('quays', example.tag('Quay id="Q1" version="1"', example.centroid(latitude))),
      ),
    59.95,
    59.901,
  ),
  needs: [stopFacts],
  *finishByFile(_, { options, report }) {
    yield (file) => {
      const stops = stopsOf(file);
      for (const quay of stops.all('quay')) {
        const gap = gapBetween([quay], stops.parentsOf(quay), options.distance);
        if (gap) report({ at: quay.at, topic: 'A quay is far from its stop place', ...gap });
      }
    };
  },
});
