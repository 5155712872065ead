import type { Passing, Pattern, Timetable } from './journeys.js';
import type { Itinerary } from './timings.js';

/** Where one passing time stands along the journey. `index` is its place in the file. */
export interface Station extends Pick<Passing, 'stop' | 'number' | 'isFirst' | 'isLast' | 'isStop'> {
  index: number;
}

/** How a list of passing times lies along its pattern. */
export interface Course
  extends Pick<Timetable, 'pattern' | 'leftOut' | 'shortBy' | 'strays' | 'ambiguous' | 'surplus'> {
  stations: Station[];
}

/** Finds each passing time's place in the pattern. It gives nothing unless all have one. */
function placesIn({ points }: Pattern, itinerary: Itinerary): number[] | undefined {
  const { orders } = itinerary;
  if (itinerary.points.every((id) => id === undefined)) {
    const all = [...points.keys()];
    return [all, all.filter((place) => points[place]!.isStop)].find(({ length }) => length === itinerary.points.length);
  }
  const isAt = (i: number, place: number): boolean =>
    orders[i] === undefined || Number(orders[i]) === Number(points[place]!.order);
  if (itinerary.points.every((id, i) => i < points.length && id === points[i]!.id && isAt(i, i)))
    return [...itinerary.points.keys()];
  // Some producers give all points of a pattern one id, and a loop may pass a point twice.
  const free = new Map<string | undefined, number[]>();
  for (const [place, { id }] of points.entries()) if (!free.get(id)?.push(place)) free.set(id, [place]);
  const places = itinerary.points.map((id, i) => {
    const left = free.get(id) ?? [];
    const byOrder = left.findIndex((place) => isAt(i, place));
    return byOrder < 0 ? left.shift() : left.splice(byOrder, 1)[0];
  });
  return places.every((place) => place !== undefined) ? places : undefined;
}

/** What an itinerary names that a pattern lacks, or has more than once. */
function misfitsOf({ points }: Pattern, itinerary: Itinerary): Pick<Course, 'strays' | 'ambiguous' | 'surplus'> {
  const { usesCalls, orders } = itinerary;
  const byId = new Map<string | undefined, Set<number>>();
  const repeated = new Set<string | undefined>();
  for (const { id, stop, order } of points) {
    const key = usesCalls ? stop : id;
    if (byId.has(key)) repeated.add(key);
    byId.set(key, (byId.get(key) ?? new Set()).add(Number(order)));
  }
  const [strays, ambiguous] = [new Set<string>(), new Set<string>()];
  // A pattern with no points says nothing of them, and nor do points that name no stop.
  if (points.length === 0 || (usesCalls && byId.has(undefined))) return { strays: [], ambiguous: [], surplus: 0 };
  for (const [i, id] of itinerary.points.entries()) {
    if (!id?.trim()) continue;
    if (!byId.has(id)) strays.add(id);
    else if (usesCalls || !repeated.has(id)) continue;
    else if (orders[i] === undefined) ambiguous.add(id);
    else if (!byId.get(id)!.has(Number(orders[i]))) strays.add(`${id} with the order ${orders[i]}`);
  }
  if (usesCalls && strays.size === 0 && itinerary.points.length <= points.length) {
    // Calls may leave stops out, but must keep their order.
    let place = 0;
    const early = itinerary.points.find((id) => {
      while (id !== undefined && place < points.length && points[place]!.stop !== id) place++;
      return id !== undefined && place++ >= points.length;
    });
    if (early !== undefined) strays.add(early);
  }
  return {
    strays: [...strays],
    ambiguous: [...ambiguous],
    surplus: Math.max(0, itinerary.points.length - points.length),
  };
}

/** Of several versions, the shortest that fits, or else the one that comes nearest. */
function likeliest(versions: readonly Pattern[], itinerary: Itinerary): Pattern | undefined {
  if (versions.length < 2) return versions[0];
  const faults = (pattern: Pattern): number => {
    const { strays, surplus } = misfitsOf(pattern, itinerary);
    return strays.length + surplus + (itinerary.usesCalls || placesIn(pattern, itinerary) ? 0 : 1);
  };
  const ranked = versions.map((pattern) => ({ pattern, faults: faults(pattern) }));
  return ranked.sort((a, b) => a.faults - b.faults || a.pattern.points.length - b.pattern.points.length)[0]!.pattern;
}

/** Nearly every journey has one passing time for each point of its pattern, in order, and the points have ids of their own. */
function plainCourse(pattern: Pattern, { points: named, orders, usesCalls }: Itinerary): Course | undefined {
  const { points } = pattern;
  if (usesCalls || orders.length > 0 || named.length !== points.length) return undefined;
  if (!named.every((id, i) => id !== undefined && id === points[i]!.id) || new Set(named).size < named.length)
    return undefined;
  const [first, last] = [points.findIndex(({ isStop }) => isStop), points.findLastIndex(({ isStop }) => isStop)];
  const stations = points.map(
    ({ stop, isStop }, index): Station => ({
      index,
      stop,
      number: index + 1,
      isFirst: index === first,
      isLast: index === last,
      isStop,
    }),
  );
  return { pattern, stations, leftOut: [], shortBy: 0, strays: [], ambiguous: [], surplus: 0 };
}

/** `versions` are the patterns that the journey may mean. */
export function courseOf(itinerary: Itinerary, versions: readonly Pattern[]): Course {
  const { points, usesCalls } = itinerary;
  const pattern = likeliest(versions, itinerary);
  if (points.length === 0)
    return { pattern, stations: [], leftOut: [], shortBy: 0, strays: [], ambiguous: [], surplus: 0 };
  const plain = pattern && plainCourse(pattern, itinerary);
  if (plain) return plain;
  const misfits = pattern ? misfitsOf(pattern, itinerary) : { strays: [], ambiguous: [], surplus: 0 };
  const places = pattern && !usesCalls ? placesIn(pattern, itinerary) : undefined;
  const along = places && pattern!.points;
  const stops = along ? [...along.keys()].filter((place) => along[place]!.isStop) : [...points.keys()];
  const stations = points.map((point, index): Station => {
    const place = places?.[index] ?? index;
    const { stop, isStop } = along?.[place] ?? { stop: usesCalls ? point : undefined, isStop: true };
    return { index, stop, number: place + 1, isFirst: place === stops[0], isLast: place === stops.at(-1), isStop };
  });
  const [served, named] = [new Set(places), new Set(points)];
  // Passing times that name one point twice cannot be placed, but it is still plain which stops they leave out.
  const namesAll = !usesCalls && misfits.strays.length === 0 && !named.has(undefined);
  const leftOut = (pattern?.points ?? []).flatMap(({ id, stop, isStop }, place) =>
    isStop && (places ? !served.has(place) : namesAll && !named.has(id))
      ? { stop: stop ?? id ?? '', number: place + 1 }
      : [],
  );
  const isUnplaced = pattern && !places && !usesCalls && leftOut.length === 0;
  const unplaced = isUnplaced ? pattern.points.filter(({ isStop }) => isStop).length : 0;
  return {
    pattern,
    stations: stations.sort((a, b) => a.number - b.number),
    leftOut,
    shortBy: Math.max(0, unplaced - points.length),
    ...misfits,
  };
}
