import {
  defineRule,
  example,
  knownMode,
  nameAndId,
  PARTIAL_DATASET,
  type Spot,
  timetableFacts,
  timetablesOf,
} from 'rulegate';

interface Line {
  id: string;
  at: Spot;
  name: string | undefined;
  hasMode: boolean;
}

export default defineRule<object, Line>({
  name: 'everyLineHasAMode',
  summary: 'Neither a line nor its journeys have a known transport mode',
  description:
    'A journey planner must know a bus from a boat. A line with no TransportMode, or with `unknown`, passes if each of its journeys has one. ' +
    'A dataset of fares that has no journeys is left alone.',
  codes: { 'mode-missing': 'warning' },
  examples: example.contrast(
    (mode) => `<Line id="L1" version="1"><TransportMode>${mode}</TransportMode></Line>`,
    'unknown',
    'bus',
  ),
  needs: [timetableFacts],
  visit: ({ keep }) => ({
    Line: {
      reads: ['name', 'transportMode'],
      check(line) {
        if (line.name.endsWith('View')) return;
        const hasMode = knownMode(line) !== undefined || line.get('transportMode')?.isRefused === true;
        keep({ id: line.id ?? '', at: line.spot(), name: line.value('name'), hasMode });
      },
    },
  }),
  *finishByFile(dataset, { factsOf, report, skip }) {
    const facts: Line[] = [];
    yield (file) => {
      for (const line of factsOf(file)) facts.push(line);
    };
    const withMode = new Set(facts.filter(({ hasMode }) => hasMode).map(({ id }) => id));
    const lacking = facts.filter(({ id }) => !withMode.has(id));
    if (lacking.length === 0) return;
    if (dataset.isPartial) return skip(PARTIAL_DATASET);
    if (dataset.holds('FareFrame') && !dataset.holds('Journey'))
      return skip('The dataset holds fares, and no journeys');
    const allHaveOne = new Map<string | undefined, boolean>();
    yield (file) => {
      for (const { line, ownMode, journeys } of timetablesOf(file, { untimed: true })) {
        if (ownMode) allHaveOne.set(line, allHaveOne.get(line) ?? true);
        else if (journeys().some(({ at }) => /^(Template)?ServiceJourney$/.test(at.resource!.class)))
          allHaveOne.set(line, false);
      }
    };
    for (const { id, at, name } of lacking.filter(({ id }) => !allHaveOne.get(id))) {
      report({
        at,
        topic: 'A line has no known TransportMode',
        message: `The line ${nameAndId(name, id)} has no known TransportMode${allHaveOne.has(id) ? ', and nor have all its journeys' : ''}`,
        hint: 'Give it one, such as bus, tram, rail or water.',
      });
    }
  },
});
