import type { Finding, PlottedStop, Point } from './report.js';

const MAX_SOUND = 1500;
const MAX_FAULTY = 300;

const rounded = (degrees: number): number => Math.round(degrees * 1e5) / 1e5;

/** The stops that have a position. A country has too many to hold. */
export interface PlacedStops {
  count: number;
  all(): Iterable<Point & { id: string }>;
}

/** Enough of the stops to draw them: those that the findings are about, and an even share of the others. */
export function plotted(stops: PlacedStops, findings: readonly Finding[]): PlottedStop[] {
  const named = new Set(
    findings.flatMap(({ severity, resource }) => (resource && severity !== 'info' ? resource.id : [])),
  );
  const [faulty, sound]: [PlottedStop[], PlottedStop[]] = [[], []];
  const step = Math.ceil(stops.count / MAX_SOUND);
  let seen = 0;
  for (const stop of stops.all()) {
    const place = { latitude: rounded(stop.latitude), longitude: rounded(stop.longitude) };
    if (!named.has(stop.id)) {
      if (seen++ % step === 0) sound.push(place);
    } else if (faulty.length < MAX_FAULTY) faulty.push({ ...place, label: stop.label, faulty: true });
  }
  return [...faulty, ...sound];
}
