import { defineFacts, type NetexElement, type Position, type Spot, type Survey } from '../../rule.js';
import { isSwappedForItsZone, swapDoubt } from './plausibility.js';

export interface Stop {
  kind: 'place' | 'quay' | 'point';
  id: string;
  at: Spot;
  name: string | undefined;
  /** In `stopsOf`, asking for one that cannot be read lists the asking rule as skipped. */
  position: Position | undefined;
  /** Set if its position cannot be read, or is unlikely. */
  survey: Survey | undefined;
  mode: string | undefined;
  /** Its StopPlaceType or QuayType. */
  type: string | undefined;
  /** Whether the schema has reported that type. */
  isTypeRefused: boolean;
  /** The id of the place that it stands in or names as its parent. */
  parent: string | undefined;
  /** Where the place that it stands in begins, which tells that place from its other versions. */
  parentAt: Pick<Spot, 'line' | 'column'> | undefined;
  /** The ids of the quays that a place lists by reference. */
  quayRefs: readonly string[];
  zones: readonly string[];
}

export interface Assignment {
  kind: 'assignment';
  at: Spot;
  point: string | undefined;
  place: string | undefined;
  quay: string | undefined;
  /** Whether it assigns the point to an area, which has no one position. */
  isFlexible: boolean;
}

const NO_REFS: readonly string[] = [];

const refsIn = (members: readonly NetexElement[]): readonly string[] =>
  members.length > 0 ? members.flatMap(({ ref }) => ref ?? []) : NO_REFS;

/** An assignment may refer to its stops, or hold them. */
const target = (assignment: NetexElement, field: string, reference: string): string | undefined =>
  assignment.value(reference) ?? assignment.get(field)?.id;

const placeAt = ({ owner }: NetexElement): Stop['parentAt'] =>
  owner?.is('StopPlace') ? { line: owner.line, column: owner.column } : undefined;

const READS = ['name', 'shortName', 'centroid', 'location', 'transportMode', 'tariffZones'];

/** Stop places, quays, scheduled stop points and the assignments between them. Use it with `stopsOf`. */
export const stopFacts = defineFacts<Stop | Assignment>({
  name: 'stops',
  byFile: true,
  visit({ keep }) {
    const add = (
      kind: Stop['kind'],
      stop: NetexElement,
      type: NetexElement | undefined,
      parent: string | undefined,
    ): void => {
      let survey = stop.survey();
      const { position } = survey;
      if (position && !survey.doubt && isSwappedForItsZone(position, stop))
        survey = { position, doubt: swapDoubt(position) };
      keep({
        kind,
        id: stop.id ?? '',
        at: stop.spot(),
        name: stop.value('name') || stop.value('shortName') || undefined,
        position,
        survey: survey.doubt || survey.unreadable ? survey : undefined,
        mode: stop.value('transportMode'),
        type: type?.text,
        isTypeRefused: type?.isRefused ?? false,
        parent,
        parentAt: placeAt(stop),
        quayRefs: refsIn(stop.members('quays')),
        zones: refsIn(stop.members('tariffZones')),
      });
    };
    const parentOf = (stop: NetexElement): string | undefined => {
      const { owner } = stop;
      if (owner?.is('StopPlace') || owner?.is('Quay')) return owner.id;
      return stop.value('parentSiteRef') ?? stop.value('siteRef') ?? stop.value('parentZoneRef');
    };
    return {
      StopPlace: {
        reads: [...READS, 'stopPlaceType', 'parentSiteRef', 'quays'],
        check: (place) => add('place', place, place.get('stopPlaceType'), parentOf(place)),
      },
      Quay: {
        reads: [...READS, 'quayType', 'siteRef', 'parentZoneRef'],
        check: (quay) => add('quay', quay, quay.get('quayType'), parentOf(quay)),
      },
      ScheduledStopPoint: { reads: READS, check: (point) => add('point', point, undefined, undefined) },
      StopAssignment: {
        reads: ['scheduledStopPoint', 'stopPlace', 'quay'].flatMap((field) => [field, `${field}Ref`]),
        check(each) {
          keep({
            kind: 'assignment',
            at: each.spot(),
            point: target(each, 'scheduledStopPoint', 'scheduledStopPointRef'),
            place: target(each, 'stopPlace', 'stopPlaceRef'),
            quay: target(each, 'quay', 'quayRef'),
            isFlexible: each.is('FlexibleStopAssignment'),
          });
        },
      },
    };
  },
});
