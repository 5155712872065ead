import {
  type DatasetFile,
  defineRule,
  example,
  extractHint,
  IdSet,
  keepUses,
  type NetexElement,
  nameAndId,
  PARTIAL_DATASET,
  type Usage,
} from 'rulegate';

const USERS = ['JourneyPattern', 'ServicePattern', 'PointInJourneyPattern', 'Call', 'Journey'];

/** `users` remembers the answer for each name. */
function isInUser(element: NetexElement | undefined, users: Map<string, boolean>): boolean {
  if (element === undefined) return false;
  const { name } = element;
  if (!users.has(name))
    users.set(
      name,
      USERS.some((user) => element.is(user)),
    );
  return users.get(name)! || isInUser(element.parent, users);
}

export default defineRule<object, Usage>({
  name: 'everyStopPointIsReferenced',
  summary: 'No journey pattern or call uses a scheduled stop point',
  description: 'A dataset of fares that has no patterns and no journeys is left alone.',
  codes: { 'stop-point-unused': 'warning' },
  examples: example.contrast(
    (ref) =>
      example.lines(
        '<ScheduledStopPoint id="P1" version="1"/>',
        example.tag(
          'ServiceJourneyPattern id="JP1" version="1"',
          example.tag(
            'pointsInSequence',
            `<StopPointInJourneyPattern id="JP1-1" order="1"><ScheduledStopPointRef ref="${ref}"/></StopPointInJourneyPattern>`,
          ),
        ),
      ),
    'P2',
    'P1',
  ),
  visit({ keep }) {
    const use = keepUses(keep);
    const users = new Map<string, boolean>();
    return {
      ScheduledStopPoint: {
        reads: ['name'],
        check: (point) => keep({ id: point.id!, at: point.spot(), name: point.value('name') }),
      },
      'ScheduledStopPointRef | FareScheduledStopPointRef | TimingPointRef | PointRef': {
        reads: [],
        check: ({ ref, parent }) => void (ref !== undefined && isInUser(parent, users) && use(ref)),
      },
    };
  },
  *finishByFile(dataset, { factsOf, report, skip }) {
    if (dataset.isPartial) return skip(PARTIAL_DATASET);
    const used = new IdSet();
    let [points, unused] = [0, 0];
    yield (file) => {
      for (const { id, at } of factsOf(file)) {
        if (at) points++;
        else used.add(id);
      }
    };
    if (points > 0 && dataset.holds('FareFrame') && !USERS.some(dataset.holds))
      return skip('The dataset holds fares, and no journeys');
    const unusedIn = (file: DatasetFile): Usage[] => factsOf(file).filter(({ id, at }) => at && !used.has(id));
    yield (file) => {
      unused += unusedIn(file).length;
    };
    if (unused === 0) return;
    const [topic, hint] = ['No journey pattern or call uses this stop point', extractHint(unused, points)];
    yield (file) => {
      for (const { at, id, name } of unusedIn(file))
        report({ at, topic, message: `${topic}: ${nameAndId(name, id)}`, hint });
    };
  },
});
