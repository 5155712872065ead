import { nameAndId } from '../../phrases.js';
import type { Dataset, DatasetFile, Position, Spot, Survey } from '../../rule.js';
import { Groups, oncePerDataset } from '../by-id.js';
import { Directory, type Lookup, lookupWith } from '../lookup/directory.js';
import { Outliers } from './plausibility.js';
import { type Assignment, type Stop, stopFacts } from './written.js';

export interface Stops {
  all(kind: Stop['kind']): readonly Stop[];
  readonly assignments: readonly Assignment[];
  /** The stops with this id, as seen from a place in the data. */
  find(id: string | undefined, from: Pick<Spot, 'file'>, kind: Stop['kind']): readonly Stop[];
  assignmentsOf(point: string): readonly Assignment[];
  /** Whether there are any, which is known without unpacking them. */
  isAssigned(point: string): boolean;
  /** The places that a quay or a place belongs to. */
  parentsOf(stop: Stop): Stop[];
  /** Why a stop's position is unlikely to be right. */
  doubtOf(stop: Stop): Survey['doubt'];
  /** A stop by its name and its id. A quay with no name has that of its place. */
  label(stop: Stop): string;
  /** The same for an id of any kind of stop. */
  labelOf(id: string | undefined, from: Pick<Spot, 'file'>): string;
  /** Where a stop is: by its own position, or else that of the quay or place that it is assigned to or stands in. */
  locate(id: string | undefined, from: Pick<Spot, 'file'>): Position | undefined;
}

type Sorted = Record<Stop['kind'], Stop[]> & { assignment: Assignment[] };

const KINDS = ['place', 'quay', 'point'] as const;

const sortedIn = oncePerDataset((file: DatasetFile): Sorted => {
  const sorted: Sorted = { place: [], quay: [], point: [], assignment: [] };
  for (const fact of file.facts(stopFacts)) {
    if (fact.kind === 'assignment') sorted.assignment.push(fact);
    else {
      sorted[fact.kind].push(fact);
      const reason = fact.survey?.unreadable;
      if (reason) Object.defineProperty(fact, 'position', { get: () => void file.whole.skip(reason) });
    }
  }
  return sorted;
});

/** The little that must be known of all stops at once. */
const overviewOf = oncePerDataset((dataset) => {
  const overview = {
    directories: { place: new Directory(), quay: new Directory(), point: new Directory(), assignment: new Directory() },
    /** By the id of a quay, the places that list it. */
    listers: new Groups<string>(),
    outliers: new Outliers(),
    areAllReadable: true,
  };
  const { directories, listers, outliers } = overview;
  for (const file of dataset.byFile()) {
    for (const fact of file.facts(stopFacts)) {
      if (fact.kind === 'assignment') {
        directories.assignment.add(fact.point ?? '', file.name);
        continue;
      }
      const { kind, id, survey, quayRefs } = fact;
      directories[kind].add(id, file.name);
      if (survey?.unreadable) overview.areAllReadable = false;
      if (!survey && fact.position) outliers.add(fact.position);
      for (const quay of quayRefs) if (!listers.get(quay).includes(id)) listers.add(quay, id);
    }
  }
  return overview;
});

const lookupOf = <Kind extends keyof Sorted>(kind: Kind): Lookup<Sorted[Kind][number]> =>
  lookupWith<Sorted[Kind][number]>(
    (file) => sortedIn(file)[kind],
    (fact) => (fact.kind === 'assignment' ? (fact.point ?? '') : fact.id),
    (dataset) => overviewOf(dataset).directories[kind],
  );

const LOOKUPS = { place: lookupOf('place'), quay: lookupOf('quay'), point: lookupOf('point') };
const findAssignments = lookupOf('assignment');

/** All that is the same from whichever file it is asked. */
const questionsOf = oncePerDataset((dataset): Omit<Stops, 'all' | 'assignments'> => {
  const { directories, listers, outliers, areAllReadable } = overviewOf(dataset);
  const find: Stops['find'] = (id, from, kind) => LOOKUPS[kind](dataset, id, from);
  const positionOf = (id: string | undefined, from: Pick<Spot, 'file'>, kind: Stop['kind']): Position | undefined =>
    find(id, from, kind).find((stop) => stop.position)?.position;
  const parentsOf = (stop: Stop): Stop[] => {
    const named = find(stop.parent, stop.at, 'place');
    const around = named.filter(
      ({ at }) => at.line === stop.parentAt?.line && at.column === stop.parentAt.column && at.file === stop.at.file,
    );
    const parents = around.length > 0 ? around : [...named];
    for (const id of listers.get(stop.id)) if (id !== stop.parent) parents.push(...find(id, stop.at, 'place'));
    return parents;
  };
  const placeAround = (quay: string | undefined, from: Pick<Spot, 'file'>): Position | undefined =>
    find(quay, from, 'quay')
      .flatMap(parentsOf)
      .find((place) => place.position)?.position;
  const label = (stop: Stop): string =>
    nameAndId(stop.name ?? (stop.kind === 'quay' ? parentsOf(stop)[0]?.name : undefined), stop.id);
  // A file's journeys ask for the same few stops again and again.
  let located = { file: '', positions: new Map<string | undefined, Position | undefined>() };
  return {
    find,
    assignmentsOf: (point) => findAssignments(dataset, point, { file: '' }),
    isAssigned: (point) => directories.assignment.has(point),
    parentsOf,
    doubtOf: (stop) => (stop.survey ? stop.survey.doubt : stop.position && outliers.doubtOf(stop.position)),
    label,
    labelOf(id, from) {
      const stop = find(id, from, 'point')[0] ?? find(id, from, 'quay')[0] ?? find(id, from, 'place')[0];
      return stop ? label(stop) : `${id}`;
    },
    locate(id, from) {
      if (located.file !== from.file) located = { file: from.file, positions: new Map() };
      let position = located.positions.get(id);
      if (position || located.positions.has(id)) return position;
      position =
        positionOf(id, from, 'point') ??
        positionOf(id, from, 'quay') ??
        positionOf(id, from, 'place') ??
        placeAround(id, from);
      for (const { quay, place, at } of position ? [] : findAssignments(dataset, id, from))
        position ??= positionOf(quay, at, 'quay') ?? positionOf(place, at, 'place') ?? placeAround(quay, at);
      // Each rule that meets a position which cannot be read must be listed, so it is then not remembered.
      if (areAllReadable) located.positions.set(id, position);
      return position;
    },
  };
});

/** The facts of the whole are held first, so that a stop which is listed is the very object that is found. */
const sortedInAll = oncePerDataset((dataset): Sorted => {
  dataset.facts(stopFacts);
  const files = Array.from(dataset.byFile(), sortedIn);
  const [place, quay, point] = KINDS.map((kind) => files.flatMap((each) => each[kind]));
  return { place: place!, quay: quay!, point: point!, assignment: files.flatMap(({ assignment }) => assignment) };
});

export const stopsOf = oncePerDataset((dataset): Stops => {
  const questions = questionsOf(dataset.whole);
  if (dataset !== dataset.whole) {
    const sorted = sortedIn(dataset as DatasetFile);
    return { ...questions, all: (kind) => [...sorted[kind]], assignments: sorted.assignment };
  }
  return {
    ...questions,
    all: (kind) => [...sortedInAll(dataset)[kind]],
    get assignments() {
      return sortedInAll(dataset).assignment;
    },
  };
});

/** The places, the quays and the stop points, in that order. */
export function everyStopOf(dataset: Dataset): Stop[] {
  const { all } = stopsOf(dataset);
  return all('place').concat(all('quay'), all('point'));
}
