import type { TappingVisitor } from '../../model/dispatch.js';
import { modeIn } from '../../model/modes.js';
import { defineFacts, type NetexElement, type Spot } from '../../rule.js';
import type { Pattern } from './journeys.js';
import { inOrder, TimingCollector, type TimingTable } from './timings.js';

export interface Link {
  kind: 'route' | 'line';
  id: string;
  at: Spot;
  /** A route's line, or a line's mode. */
  to: string;
}

const isStop = (point: NetexElement): boolean =>
  point.name === 'PointInJourneyPattern'
    ? point.get('scheduledStopPointRef') !== undefined
    : point.name === 'StopPointInJourneyPattern' && point.value('stopUse') !== 'passthrough';

/** Journeys with their times, and the patterns, routes and lines that they follow. Use it with `timetablesOf`. */
export const timetableFacts = defineFacts<TimingTable | Pattern | Link>({
  name: 'timetables',
  byFile: true,
  visit({ keep, file, atEnd }) {
    const timings = new TimingCollector();
    atEnd(() => keep(timings.finish(file)));
    const link = (kind: Link['kind'], id: string | undefined, at: NetexElement, to: string | undefined): void => {
      if (id !== undefined && to !== undefined) keep({ kind, id, at: at.spot(), to });
    };
    return {
      Journey: {
        reads: [
          'calls',
          'journeyPatternRef',
          'routeRef',
          'lineRef',
          'lineView',
          'flexibleLineView',
          'departureDayOffset',
          'transportMode',
        ],
        tap: timings.passingTimes,
        check: (journey) => timings.add(journey),
      } as TappingVisitor,
      Route: {
        reads: ['lineRef'],
        check: (route) => link('route', route.id, route, route.value('lineRef')),
      },
      Line: {
        reads: ['transportMode', 'routes'],
        check(line) {
          link('line', line.id, line, modeIn(line));
          for (const route of line.members('routes')) link('route', route.ref ?? route.id, line, line.id);
        },
      },
      JourneyPattern: {
        reads: ['pointsInSequence', 'linksInSequence', 'routeRef', 'routeView'],
        check(pattern) {
          const points = inOrder(pattern.members('pointsInSequence')).map((point) => ({
            id: point.id,
            order: point.value('order'),
            stop: point.value('pointRef'),
            isStop: isStop(point),
            onward: point.value('onwardServiceLinkRef'),
          }));
          const links = inOrder(pattern.members('linksInSequence')).map((link) => ({
            ref: link.value('serviceLinkRef') ?? link.value('timingLinkRef'),
            isService: !link.get('timingLinkRef'),
          }));
          const [route, line] = [pattern.value('routeRef'), pattern.value('routeView', 'lineRef')];
          keep({
            kind: 'pattern',
            id: pattern.id!,
            version: pattern.version,
            at: pattern.spot(),
            route,
            line,
            points,
            links,
          });
        },
      },
    };
  },
});
