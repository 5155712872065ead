import type { PlottedStop, Report, Summary } from '../report.js';

// A dataset at a glance, as markup. The HTML report and the page share it, so it imports nothing but types.

const safe = (value: unknown): string =>
  String(value).replace(/[&<>"'\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, (c) =>
    /[&<>"']/.test(c) ? `&#${c.charCodeAt(0)};` : '\uFFFD',
  );
const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
const some = (names: string[]): string =>
  names.slice(0, 4).join(', ') + (names.length > 4 ? ` and ${names.length - 4} more` : '');

const NOUNS = {
  Line: 'line',
  ServiceJourney: 'journey',
  StopPlace: 'stop place',
  Quay: 'quay',
  ScheduledStopPoint: 'stop point',
};
const DAY = 86_400_000;
const [WIDTH, HEIGHT, MARGIN] = [420, 190, 14];
const MAX_LISTED = 5;

export const mapAddress = ({ latitude, longitude }: { latitude: number; longitude: number }): string =>
  `https://www.openstreetmap.org/?mlat=${Number(latitude)}&mlon=${Number(longitude)}#map=16/${Number(latitude)}/${Number(longitude)}`;

/** What it holds, and when it runs. */
export function glanceLines({ objects, modes, operators, service }: Summary): [holds: string, runs: string] {
  const held = Object.entries(NOUNS).flatMap(([name, noun]) => (objects[name] ? counted(objects[name], noun) : []));
  const holds = [held.join(', ') || 'No lines, journeys or stops', some(modes), some(operators)]
    .filter(Boolean)
    .join('; ');
  if (!service) return [holds, 'No journey runs on any day'];
  return [
    holds,
    `${service.firstDay} to ${service.lastDay}, with up to ${counted(Math.max(...service.perDay), 'journey')} a day`,
  ];
}

function chart({ firstDay, perDay }: NonNullable<Summary['service']>, today: string | undefined): string {
  const first = Date.parse(firstDay);
  const lastDay = new Date(first + (perDay.length - 1) * DAY).toISOString().slice(0, 10);
  const [most, step, floor] = [Math.max(1, ...perDay), (WIDTH - 2 * MARGIN) / perDay.length, HEIGHT - 24];
  const bars = perDay
    .map((count, i) => `V${(floor - (count / most) * (floor - 44)).toFixed(1)}H${(MARGIN + (i + 1) * step).toFixed(1)}`)
    .join('');
  const index = today ? (Date.parse(today) - first) / DAY : Number.NaN;
  const x = MARGIN + Math.min(perDay.length, Math.max(0, index + 0.5)) * step;
  const away =
    index < 0
      ? `, ${counted(-index, 'day')} before`
      : index >= perDay.length
        ? `, ${counted(index - perDay.length + 1, 'day')} after`
        : '';
  const mark = Number.isNaN(index)
    ? ''
    : `<path class="today" d="M${x} 20V${floor}"/><text class="today" x="${x}" y="15" text-anchor="${x < WIDTH / 2 ? 'start' : 'end'}">As of ${safe(today)}${away}</text>`;
  const label = `Journeys on each day from ${firstDay} to ${lastDay}, at most ${most}${today ? `. Today is ${today}${away}` : ''}`;
  return `<figure><svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${safe(label)}"><path class="days" d="M${MARGIN} ${floor}${bars}V${floor}Z"/>${mark}
<text x="${MARGIN + 4}" y="39">${most.toLocaleString('en')}</text><text x="${MARGIN}" y="${HEIGHT - 7}">${safe(firstDay)}</text><text x="${WIDTH - MARGIN}" y="${HEIGHT - 7}" text-anchor="end">${lastDay}</text></svg>
<figcaption>Journeys on each day</figcaption></figure>`;
}

/** From the least to the most, without those that are far from the middle half. */
function spanOf(values: number[], least: number, most: number): [number, number] {
  const sorted = values.filter((each) => each >= least - 1e-4 && each <= most + 1e-4).sort((a, b) => a - b);
  if (sorted.length < 20) return [least, most];
  const [low, high] = [sorted[sorted.length >> 2]!, sorted[(3 * sorted.length) >> 2]!];
  const near = sorted.filter((each) => each >= low - 3 * (high - low) && each <= high + 3 * (high - low));
  return [near[0]!, near.at(-1)!];
}

/** One scale for both directions. A stop that lies far from the others is drawn at the edge. */
function plot(stops: PlottedStop[], bounds: NonNullable<Summary['bounds']>): string {
  const [south, north] = spanOf(
    stops.map((stop) => stop.latitude),
    bounds.south,
    bounds.north,
  );
  const [west, east] = spanOf(
    stops.map((stop) => stop.longitude),
    bounds.west,
    bounds.east,
  );
  const centre = { latitude: (south + north) / 2, longitude: (west + east) / 2 };
  const narrowing = Math.cos((centre.latitude * Math.PI) / 180);
  const perPixel = Math.max(
    1e-5,
    ((east - west) * narrowing) / (WIDTH - 2 * MARGIN),
    (north - south) / (HEIGHT - 2 * MARGIN),
  );
  const within = (offset: number, size: number): string =>
    Math.min(size - 5, Math.max(5, size / 2 + offset / perPixel)).toFixed(1);
  const dots = (all: PlottedStop[]): string =>
    all
      .map(
        (stop) =>
          `M${within((stop.longitude - centre.longitude) * narrowing, WIDTH)} ${within(centre.latitude - stop.latitude, HEIGHT)}h0`,
      )
      .join('');
  const faulty = stops.filter((stop) => stop.faulty);
  const link = (position: PlottedStop, text: string): string =>
    `<a href="${safe(mapAddress(position))}" target="_blank" rel="noreferrer">${safe(text)}</a>`;
  const listed = [...new Map(faulty.map((stop) => [stop.label, stop])).values()]
    .slice(0, MAX_LISTED)
    .map((stop) => link(stop, stop.label ?? 'A stop'));
  const across = (perPixel * WIDTH * 111.195).toLocaleString('en', { maximumSignificantDigits: 2 });
  return `<figure><svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="The stops, with north up. ${faulty.length} are marked as faulty"><path class="stops" d="${dots(stops.filter((stop) => !stop.faulty))}"/><path class="faulty" d="${dots(faulty)}"/></svg>
<figcaption>Stops, ${across} km across. ${link(centre, 'The area on OpenStreetMap')}${faulty.length > 0 ? `. The large red ones have findings: ${listed.join(', ')}${faulty.length > listed.length ? ' and more' : ''}` : ''}</figcaption></figure>`;
}

/** Empty for a report with no summary. All that comes from the data is escaped. */
export function glance({ summary, checks }: Report): string {
  if (!summary) return '';
  const { service, stops, bounds } = summary;
  const [holds, runs] = glanceLines(summary);
  return `<h2>At a glance</h2><p>${safe(holds)}</p><p>${safe(runs)}</p><div class="figures">${service ? chart(service, checks.today) : ''}${stops && bounds ? plot(stops, bounds) : ''}</div>`;
}
