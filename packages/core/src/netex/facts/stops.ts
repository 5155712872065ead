import { defineFacts, type NetexElement, type Position, type Spot } from '../rule.js';
import { ById, Groups, oncePerDataset } from './by-id.js';

export interface Stop {
  kind: 'place' | 'quay' | 'point';
  id: string;
  at: Spot;
  position: Position | undefined;
  mode: string | undefined;
  /** Its StopPlaceType or QuayType. */
  type: string | undefined;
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
}

const NO_REFS: readonly string[] = [];

const refsIn = (members: readonly NetexElement[]): readonly string[] =>
  members.length > 0 ? members.flatMap(({ ref }) => ref ?? []) : NO_REFS;

/** An assignment may refer to its stops, or hold them. */
const target = (assignment: NetexElement, field: string): string | undefined =>
  assignment.value(`${field}Ref`) ?? assignment.get(field)?.id;

const placeAt = ({ owner }: NetexElement): Stop['parentAt'] =>
  owner?.is('StopPlace') ? { line: owner.line, column: owner.column } : undefined;

const READS = ['centroid', 'location', 'transportMode', 'tariffZones'];

/** Stop places, quays, scheduled stop points and the assignments between them. Use it with `stopsOf`. */
export const stopFacts = defineFacts<Stop | Assignment>({
  name: 'stops',
  visit({ keep }) {
    const add = (kind: Stop['kind'], stop: NetexElement, type: string | undefined, parent: string | undefined): void =>
      keep({
        kind,
        id: stop.id ?? '',
        at: stop.spot(),
        position: stop.position(),
        mode: stop.value('transportMode'),
        type,
        parent,
        parentAt: placeAt(stop),
        quayRefs: refsIn(stop.members('quays')),
        zones: refsIn(stop.members('tariffZones')),
      });
    const parentOf = (stop: NetexElement): string | undefined => {
      const { owner } = stop;
      if (owner?.is('StopPlace') || owner?.is('Quay')) return owner.id;
      return stop.value('parentSiteRef') ?? stop.value('siteRef') ?? stop.value('parentZoneRef');
    };
    return {
      StopPlace: {
        reads: [...READS, 'stopPlaceType', 'parentSiteRef', 'quays'],
        check: (place) => add('place', place, place.value('stopPlaceType'), parentOf(place)),
      },
      Quay: {
        reads: [...READS, 'quayType', 'siteRef', 'parentZoneRef'],
        check: (quay) => add('quay', quay, quay.value('quayType'), parentOf(quay)),
      },
      ScheduledStopPoint: { reads: READS, check: (point) => add('point', point, undefined, undefined) },
      StopAssignment: {
        reads: ['scheduledStopPoint', 'stopPlace', 'quay'].flatMap((field) => [field, `${field}Ref`]),
        check(each) {
          const [point, place, quay] = [
            target(each, 'scheduledStopPoint'),
            target(each, 'stopPlace'),
            target(each, 'quay'),
          ];
          keep({ kind: 'assignment', at: each.spot(), point, place, quay });
        },
      },
    };
  },
});

export interface Stops {
  all(kind: Stop['kind']): readonly Stop[];
  readonly assignments: readonly Assignment[];
  /** The stops with this id, as seen from a place in the data. */
  find(id: string | undefined, from: Spot, kind: Stop['kind']): readonly Stop[];
  assignmentsOf(point: string): readonly Assignment[];
  /** The places that a quay or a place belongs to. */
  parentsOf(stop: Stop): Stop[];
  /** Where a stop is: by its own position, or else that of the quay or place that it is assigned to or stands in. */
  locate(id: string | undefined, from: Pick<Spot, 'file'>): Position | undefined;
}

export const stopsOf = oncePerDataset((dataset): Stops => {
  const facts = dataset.facts(stopFacts);
  const stops = facts.filter((fact) => fact.kind !== 'assignment');
  const assignments = facts.filter((fact) => fact.kind === 'assignment');
  const [place, quay, point] = (['place', 'quay', 'point'] as const).map(
    (kind) => new ById(stops.filter((stop) => stop.kind === kind)),
  );
  const byKind = { place: place!, quay: quay!, point: point! };
  const byPoint = new ById(
    assignments.map((assignment) => ({ id: assignment.point ?? '', at: assignment.at, assignment })),
  );
  const listers = new Groups<string>();
  for (const place of stops)
    for (const quay of place.quayRefs) if (!listers.get(quay).includes(place.id)) listers.add(quay, place.id);
  const positionOf = (id: string | undefined, from: Pick<Spot, 'file'>, kind: Stop['kind']): Position | undefined =>
    byKind[kind].find(id, from).find((stop) => stop.position)?.position;
  const parentsOf = (stop: Stop): Stop[] => {
    const named = byKind.place.find(stop.parent, stop.at);
    const around = named.filter(
      ({ at }) => at.line === stop.parentAt?.line && at.column === stop.parentAt.column && at.file === stop.at.file,
    );
    const parents = around.length > 0 ? around : [...named];
    for (const id of listers.get(stop.id)) if (id !== stop.parent) parents.push(...byKind.place.find(id, stop.at));
    return parents;
  };
  const placeAround = (quay: string | undefined, from: Pick<Spot, 'file'>): Position | undefined =>
    byKind.quay
      .find(quay, from)
      .flatMap(parentsOf)
      .find((place) => place.position)?.position;
  // A file's journeys ask for the same few stops again and again.
  let located = { file: '', positions: new Map<string | undefined, Position | undefined>() };
  return {
    assignments,
    all: (kind) => stops.filter((stop) => stop.kind === kind),
    find: (id, from, kind) => byKind[kind].find(id, from),
    assignmentsOf: (point) => byPoint.find(point, { file: '' }).map(({ assignment }) => assignment),
    parentsOf,
    locate(id, from) {
      if (located.file !== from.file) located = { file: from.file, positions: new Map() };
      if (located.positions.has(id)) return located.positions.get(id);
      let position =
        positionOf(id, from, 'point') ??
        positionOf(id, from, 'quay') ??
        positionOf(id, from, 'place') ??
        placeAround(id, from);
      for (const { assignment } of position ? [] : byPoint.find(id, from)) {
        position ??=
          positionOf(assignment.quay, assignment.at, 'quay') ??
          positionOf(assignment.place, assignment.at, 'place') ??
          placeAround(assignment.quay, assignment.at);
      }
      located.positions.set(id, position);
      return position;
    },
  };
});
