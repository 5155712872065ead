import { defineRule, example, PARTIAL_DATASET, stopFacts, stopsOf } from 'rulegate';

export default defineRule({
  name: 'everyStopPointIsAssigned',
  summary: 'A scheduled stop point has no stop assignment',
  description:
    'Without one, nothing says where on the ground the vehicle stops. Some profiles keep assignments in another dataset.',
  codes: { 'stop-point-unassigned': 'info' },
  examples: example.contrast(
    (more) => `<ScheduledStopPoint id="P1" version="1"/>${more}`,
    '',
    `\n${example.assignment('P1', 'S1')}`,
  ),
  needs: [stopFacts],
  *finishByFile(dataset, { report, skip }) {
    if (dataset.isPartial) return skip(PARTIAL_DATASET);
    yield (file) => {
      const stops = stopsOf(file);
      const topic = 'This stop point is assigned to no place or quay';
      for (const point of stops.all('point').filter(({ id }) => !stops.isAssigned(id)))
        report({ at: point.at, topic, message: `${topic}: ${stops.label(point)}` });
    };
  },
});
