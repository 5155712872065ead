import { defineRule, example, faultyJourneys, nameAndId, type Timetable, timetableFacts } from 'rulegate';

const conflictOf = ({ ownLine, routeLines }: Timetable): [string, string] | undefined =>
  ownLine && routeLines[0] && !routeLines.includes(ownLine) ? [ownLine, routeLines[0]] : undefined;

export default defineRule<object, [id: string | undefined, name: string | undefined]>({
  name: 'journeysKeepToTheirLine',
  summary: "A journey names another line than its route's",
  description:
    "Importers differ in which of the two they believe, so passengers may see the wrong line. The route is the journey's own, or its pattern's.",
  codes: { 'line-conflict': 'warning' },
  examples: example.contrast(
    (line) =>
      example.lines(
        '<Route id="R1" version="1"><LineRef ref="L1"/></Route>',
        `<ServiceJourney id="J1" version="1"><RouteRef ref="R1"/><LineRef ref="${line}"/></ServiceJourney>`,
      ),
    'L2',
    'L1',
  ),
  needs: [timetableFacts],
  visit: ({ keep }) => ({ Line: { reads: ['name'], check: (line) => keep([line.id, line.value('name')]) } }),
  *finishByFile(_, { factsOf, report }) {
    const names = new Map<string | undefined, string | undefined>();
    yield (file) => {
      for (const [id, name] of factsOf(file)) names.set(id, name);
    };
    yield (file) => {
      for (const [{ at }, lines] of faultyJourneys(file, conflictOf, { untimed: true })) {
        const [own, routes] = lines.map((id) => nameAndId(names.get(id), id));
        report({
          at,
          topic: "A journey names another line than its route's",
          message: `The journey names the line ${own}, but its route belongs to ${routes}`,
          hint: 'Correct its LineRef, or give it a pattern on a route of that line.',
        });
      }
    };
  },
});
