import {
  type Dataset,
  defineFacts,
  defineLookup,
  defineRule,
  example,
  type JourneyPattern,
  type PatternPoint,
  patternsOf,
  plural,
  type RuleFinding,
  stopFacts,
  stopsOf,
  timetableFacts,
} from 'rulegate';

interface Link {
  id: string;
  from: string | undefined;
  to: string | undefined;
}

const linkFacts = defineFacts<Link>({
  name: 'links',
  byFile: true,
  visit: ({ keep }) => ({
    'ServiceLink | TimingLink': {
      reads: ['fromPointRef', 'toPointRef'],
      check: (link) => keep({ id: link.id ?? '', from: link.value('fromPointRef'), to: link.value('toPointRef') }),
    },
  }),
});

const findLinks = defineLookup((file) => file.facts(linkFacts));

type Hop = [link: string | undefined, from: PatternPoint, to: PatternPoint];

function faultOf({ at, points, links: listed }: JourneyPattern, dataset: Dataset): RuleFinding | undefined {
  const stops = stopsOf(dataset);
  // Service links may pass over timing points, and over stops that are not served.
  const stopPoints = points.filter((point) => point.isStop || stops.find(point.stop, at, 'point').length > 0);
  const readings = [points, stopPoints, points.filter(({ isStop }) => isStop)];
  const service = listed.filter(({ isService }) => isService);
  const chain = listed.length === points.length - 1 || service.length === 0 ? listed : service;
  const along = readings.find(({ length }) => length === chain.length + 1);
  if (chain.length > 0 && points.length > 0 && !along) {
    const topic = "A pattern's links are not one fewer than its points";
    const message = `${topic}: ${plural(chain.length, 'link')} for ${plural(points.length, 'point')}`;
    return { at, topic, message, hint: 'Give it one link from each stop to the next, in their order.' };
  }
  const joins = ([id, from, to]: Hop): boolean => {
    const found = from.stop === undefined || to.stop === undefined ? [] : findLinks(dataset, id, at);
    return (
      found.length === 0 ||
      found.some((link) => (link.from ?? from.stop) === from.stop && (link.to ?? to.stop) === to.stop)
    );
  };
  const onward = (reading: PatternPoint[]): Hop | undefined =>
    reading
      .slice(1)
      .map((to, i): Hop => [reading[i]!.onward, reading[i]!, to])
      .find((hop) => !joins(hop));
  const broken =
    (along && chain.map(({ ref }, i): Hop => [ref, along[i]!, along[i + 1]!]).find((hop) => !joins(hop))) ??
    (points.some((point) => point.onward) && readings.every(onward) ? onward(points) : undefined);
  if (!broken) return undefined;
  const [id, from, to] = broken;
  const link = findLinks(dataset, id, at)[0]!;
  const between = (a: string | undefined, b: string | undefined): string =>
    `from ${stops.labelOf(a, at)} to ${stops.labelOf(b, at)}`;
  return {
    at,
    topic: 'A link of a pattern does not join its two neighbours',
    message: `The pattern goes ${between(from.stop, to.stop)}, but its link ${id} goes ${between(link.from, link.to)}`,
    hint: 'Name the link between these two stops, in this direction.',
  };
}

export default defineRule({
  name: 'patternLinksJoinTheirStops',
  summary: "A pattern's links do not fit its points",
  description:
    'The links give a journey its shape on the map. There must be one fewer than there are points, and each must lead from its point ' +
    "to the next. That holds for a point's OnwardServiceLinkRef too. Timing points need no service link, and a pattern with no links passes.",
  codes: { 'links-do-not-fit': 'warning' },
  examples: example.contrast(
    (to) =>
      example.lines(
        `<ServiceLink id="K1" version="1"><FromPointRef ref="P1"/><ToPointRef ref="${to}"/></ServiceLink>`,
        example.pattern(
          ['P1', 'P2'],
          example.tag(
            'linksInSequence',
            '<ServiceLinkInJourneyPattern><ServiceLinkRef ref="K1"/></ServiceLinkInJourneyPattern>',
          ),
        ),
      ),
    'P3',
    'P2',
  ),
  needs: [timetableFacts, stopFacts, linkFacts],
  *finishByFile(_, { report }) {
    yield (file) => {
      for (const pattern of patternsOf(file)) {
        const fault = faultOf(pattern, file);
        if (fault) report(fault);
      }
    };
  },
});
