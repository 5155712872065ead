import {
  defineRule,
  distanceBetween,
  example,
  labelled,
  metres,
  type NetexElement,
  type Spot,
  stopFacts,
  stopsOf,
} from 'rulegate';

interface Transfer {
  at: Spot;
  from: string | undefined;
  to: string | undefined;
}

function endOf(transfer: NetexElement, side: string, pointRef: string): string | undefined {
  const end = transfer.get(side);
  return (
    transfer.value(pointRef) ??
    end?.value('quayRef') ??
    end?.value('scheduledStopPointRef') ??
    end?.value('stopPlaceRef')
  );
}

export default defineRule<{ distance: number }, Transfer>({
  name: 'transferDistanceIsReasonable',
  summary: 'An interchange or a connection joins stops that are too far apart',
  description: 'The distance is a straight line. A stop point with no position has that of its quay or place.',
  codes: { 'transfer-distance': 'warning' },
  options: { distance: { default: 2000, description: 'The most metres between the two stops.' } },
  examples: example.contrast(
    (latitude) =>
      example.lines(
        example.stopPoint('P1', 59.9),
        example.stopPoint('P2', latitude),
        example.tag(
          'ServiceJourneyInterchange id="I1" version="1"',
          '<FromPointRef ref="P1"/>',
          '<ToPointRef ref="P2"/>',
        ),
      ),
    60,
    59.901,
  ),
  needs: [stopFacts],
  visit: ({ keep }) => ({
    'Interchange | Connection | SiteConnection': {
      reads: ['from', 'to', 'fromPointRef', 'toPointRef'],
      check(transfer) {
        const from = endOf(transfer, 'from', 'fromPointRef');
        const to = endOf(transfer, 'to', 'toPointRef');
        if (from !== to) keep({ at: transfer.spot(), from, to });
      },
    },
  }),
  *finishByFile(_, { factsOf, options, report }) {
    yield (file) => {
      const stops = stopsOf(file);
      for (const { at, from, to } of factsOf(file)) {
        const a = stops.locate(from, at);
        const b = stops.locate(to, at);
        if (!a || !b || distanceBetween(a, b) <= options.distance) continue;
        const message = `From ${stops.labelOf(from, at)} to ${stops.labelOf(to, at)} is ${metres(distanceBetween(a, b))}, and the limit is ${metres(options.distance)}`;
        report({
          at,
          topic: 'A transfer joins stops that are far apart',
          message,
          points: [labelled(from!, a), labelled(to!, b)],
        });
      }
    };
  },
});
