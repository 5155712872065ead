import { defineRule, everyStopOf, example, labelled, stopFacts, stopsOf } from 'rulegate';

export default defineRule({
  name: 'stopPositionsArePlausible',
  summary: "A stop's position cannot be right",
  description:
    'It lies in the sea around 0, 0, or outside the area of its coordinate system, or its Longitude and Latitude are more than 200 m from its gml:pos. ' +
    'It counts as swapped if swapping brings it from far away to the other stops, or into Europe when its frame has a European time zone.',
  codes: { 'position-implausible': 'warning' },
  examples: example.contrast(
    (location) => example.tag('ScheduledStopPoint id="P1" version="1"', location),
    example.location(0, 0),
    example.location(59.9),
  ),
  needs: [stopFacts],
  *finishByFile(_, { report }) {
    yield (file) => {
      const stops = stopsOf(file);
      for (const stop of everyStopOf(file)) {
        const doubt = stops.doubtOf(stop);
        // Asking for the position of a stop in a system that is not known lists this rule as skipped.
        const position = doubt && stop.survey?.unreadable ? undefined : stop.position;
        if (!doubt) continue;
        const { topic, detail, hint } = doubt;
        const name = `${stop.at.resource?.class ?? 'Stop'} ${stops.label(stop)}`;
        report({
          at: stop.at,
          topic: `A stop ${topic}`,
          message: `${name} ${topic}: ${detail}`,
          hint,
          points: position && [labelled(name, position)],
        });
      }
    };
  },
});
