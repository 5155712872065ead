import { defineRule, example, type Spot } from 'rulegate';

interface Replacement {
  id: string;
  at: Spot;
  replaces: string[];
}

type Steps = Map<string, string[]>;

/** The journeys that `start` leads to and that are not `seen`, each after all that it leads to. A chain may be too long for recursion. */
function* reachedFrom(start: string, steps: Steps, seen: Set<string>): Generator<string> {
  const trail: [id: string, ahead: string[]][] = [];
  const enter = (id: string): void => {
    if (seen.size < seen.add(id).size) trail.push([id, [...(steps.get(id) ?? [])]]);
  };
  for (enter(start); trail.length > 0; ) {
    const next = trail.at(-1)![1].pop();
    if (next === undefined) yield trail.pop()![0];
    else enter(next);
  }
}

/** Journeys get the same mark just if each leads to the other. This is Kosaraju's algorithm. */
function circlesOf(facts: readonly Replacement[]): Map<string, string> {
  const [forward, backward]: [Steps, Steps] = [new Map(), new Map()];
  for (const { id, replaces } of facts) {
    for (const other of replaces) {
      if (!forward.get(id)?.push(other)) forward.set(id, [other]);
      if (!backward.get(other)?.push(id)) backward.set(other, [id]);
    }
  }
  const [ordered, marked] = [new Set<string>(), new Set<string>()];
  const marks = new Map<string, string>();
  for (const first of facts.flatMap(({ id }) => [...reachedFrom(id, forward, ordered)]).reverse())
    for (const id of reachedFrom(first, backward, marked)) marks.set(id, first);
  return marks;
}

export default defineRule<object, Replacement>({
  name: 'datedJourneysReplaceOthers',
  summary: 'A dated journey replaces itself',
  description:
    'It may do so directly, or through others that replace it in turn. An importer that follows the replacements then never ends. ' +
    "They are those in `replacedJourneys`, and in Entur's older form each DatedServiceJourneyRef.",
  codes: { 'replaces-itself': 'error' },
  examples: example.contrast(
    (ref) =>
      example.tag(
        'DatedServiceJourney id="DJ1" version="1"',
        `<replacedJourneys><DatedVehicleJourneyRef ref="${ref}"/></replacedJourneys>`,
      ),
    'DJ1',
    'DJ0',
  ),
  visit: ({ keep }) => ({
    'DatedServiceJourney | DatedVehicleJourney': {
      reads: ['replacedJourneys', 'datedServiceJourneyRef'],
      check(journey) {
        const replaces = [...journey.members('replacedJourneys'), ...journey.all('datedServiceJourneyRef')].flatMap(
          ({ ref }) => ref ?? [],
        );
        if (journey.id !== undefined && replaces.length > 0) keep({ id: journey.id, at: journey.spot(), replaces });
      },
    },
  }),
  finish(_, { facts, report }) {
    const circles = circlesOf(facts);
    for (const { id, at, replaces } of facts) {
      const other = replaces.find((each) => circles.get(each) === circles.get(id));
      if (other === undefined) continue;
      const topic = 'A dated journey replaces itself';
      const hint = 'Name the earlier journey that this one takes the place of. That one must not name this one.';
      report({ at, topic, message: replaces.includes(id) ? topic : `${topic}, by way of ${other}`, hint });
    }
  },
});
