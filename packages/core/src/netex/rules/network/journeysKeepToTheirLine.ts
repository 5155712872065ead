import {
  defineFacts,
  defineLookup,
  defineRule,
  example,
  faultyJourneys,
  nameAndId,
  type Timetable,
  timetableFacts,
} from 'rulegate';

const lineNames = defineFacts<{ id: string; name: string | undefined }>({
  name: 'names of lines',
  byFile: true,
  visit: ({ keep }) => ({
    Line: { reads: ['name'], check: (line) => keep({ id: line.id ?? '', name: line.value('name') }) },
  }),
});

const findLines = defineLookup((file) => file.facts(lineNames));

const conflictOf = ({ ownLine, routeLines }: Timetable): [string, string] | undefined =>
  ownLine && routeLines[0] && !routeLines.includes(ownLine) ? [ownLine, routeLines[0]] : undefined;

export default defineRule({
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
  needs: [timetableFacts, lineNames],
  *finishByFile(_, { report }) {
    yield (file) => {
      for (const [{ at }, lines] of faultyJourneys(file, conflictOf, { untimed: true })) {
        const [own, routes] = lines.map((id) => nameAndId(findLines(file, id, at).find(({ name }) => name)?.name, id));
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
