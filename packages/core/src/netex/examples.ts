// Pieces of NeTEx that the rules' examples are built from.

const indent = (text: string): string => text.replace(/^/gm, '  ');

/** An element with its children on lines of their own. */
export const tag = (opening: string, ...children: string[]): string =>
  `<${opening}>\n${indent(children.join('\n'))}\n</${opening.split(' ')[0]}>`;

export const location = (latitude: number, longitude = 10.75): string =>
  `<Location><Longitude>${longitude}</Longitude><Latitude>${latitude}</Latitude></Location>`;

export const centroid = (latitude: number): string => `<Centroid>${location(latitude)}</Centroid>`;

export const stopPoint = (id: string, latitude: number): string =>
  tag(`ScheduledStopPoint id="${id}" version="1"`, location(latitude));

export const validBetween = (from: string, to: string): string =>
  tag('ValidBetween', `<FromDate>${from}T00:00:00</FromDate>`, `<ToDate>${to}T00:00:00</ToDate>`);

export const passingTimes = (...times: string[]): string =>
  tag(
    'ServiceJourney id="J1" version="1"',
    tag('passingTimes', ...times.map((each) => `<TimetabledPassingTime>${each}</TimetabledPassingTime>`)),
  );

export const assignment = (point: string, place: string): string =>
  tag(
    'PassengerStopAssignment id="A1" version="1" order="1"',
    `<ScheduledStopPointRef ref="${point}"/>`,
    `<StopPlaceRef ref="${place}"/>`,
  );

export const lines = (...parts: string[]): string => parts.join('\n');

/** A rule's two examples, which differ in one value. */
export const contrast = <T>(make: (value: T) => string, bad: T, good: T): { bad: string; good: string } => ({
  bad: make(bad),
  good: make(good),
});
