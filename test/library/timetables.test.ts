import { Engine } from '@rulegate/core';
import { example } from 'rulegate';
import { describe, expect, test } from 'vitest';
import { codes, inFrame, netexSchema, example as readExample } from '../support/datasets.js';
import { hasData } from '../support/machine.js';
import { finished, form, rulegate, serve } from '../support/tools.js';

const engine = new Engine();
const check = (files, rules) =>
  engine.validate(
    [files].flat().map((members, i) => ({ name: `${i}.xml`, content: inFrame(members, `F${i}`) })),
    { schema: 'none', today: '2026-01-01', rules },
  );
const found = async (files, rules) => codes(await check(files, rules));

/** `Arrival 00:10+1, Departure 00:12+1` as the children of a passing time. */
const times = (text) =>
  text.replace(
    /(\w+) (\d\d:\d\d)(?:\+(\d))?(?:, )?/g,
    (_, event, time, day) =>
      `<${event}Time>${time}:00</${event}Time>${day ? `<${event}DayOffset>${day}</${event}DayOffset>` : ''}`,
  );
const timed = (...stops) => example.passingTimes(...stops.map(times));
const called = (...stops) =>
  `<ServiceJourney id="J1"><calls>${stops.map((stop) => `<Call>${stop.replace(/(\w+) (\d\d:\d\d)(?:\+(\d))?(?:, )?/g, (_, event, time, day = 0) => `<${event}><Time>${time}:00</Time><DayOffset>${day}</DayOffset></${event}>`)}</Call>`).join('')}</calls></ServiceJourney>`;
const ORDER = ['passingTimesIsNotDecreasing', 'everyStopPointHaveArrivalAndDepartureTime'];

describe.each([
  ['passing times', timed],
  ['calls', called],
])('in %s', (_, write) => {
  test.each([
    [['Departure 23:50', 'Arrival 00:10, Departure 00:12+1', 'Arrival 00:30+1'], ['arrival-offset-missing']],
    [['Departure 23:50', 'Arrival 23:58, Departure 00:02+1', 'Arrival 00:30+1'], []],
    [['Departure 23:50', 'Arrival 00:10, Departure 00:12+1', 'Arrival 00:05+1'], ['time-goes-back']],
    [['Departure 23:50', 'Arrival 00:20, Departure 00:12+1', 'Arrival 00:30+1'], ['time-goes-back']],
    [['Arrival 08:00', 'Arrival 08:10'], ['time-missing']],
    [['Departure 08:00', 'Departure 08:10'], ['time-missing']],
  ])('%j gets %j', async (stops, expected) => expect(await found(write(...stops), ORDER)).toEqual(expected));
});

test.each([
  [['EarliestDeparture 08:00, LatestArrival 09:00', 'EarliestDeparture 07:00, LatestArrival 08:30'], []],
  [['EarliestDeparture 09:00, LatestArrival 08:00', 'LatestArrival 10:00'], ['time-goes-back']],
  [['Departure 09:00', 'EarliestDeparture 07:00, LatestArrival 08:00'], ['time-goes-back']],
  [['EarliestDeparture 09:00, LatestArrival 10:00', 'Arrival 08:00'], ['time-goes-back']],
  [['LatestArrival 08:00', 'LatestArrival 09:00'], ['time-missing']],
  [['Departure 08:00', 'EarliestDeparture 09:00'], ['time-missing']],
])('the windows %j get %j', async (stops, expected) => expect(await found(timed(...stops), ORDER)).toEqual(expected));

test('calls are held against a pattern in another file', async () => {
  const journey = example.journey('J1', '08:00:00', '08:10:00').replace('<calls>', '<JourneyPatternRef ref="JP1"/>$&');
  const against = (...stops) => found([journey, example.pattern(stops)], 'journeysFollowTheirPattern');
  expect(await against('P1', 'P2')).toEqual([]);
  expect(await against('P1', 'P3', 'P2')).toEqual([]);
  expect(await against('P2', 'P1')).toEqual(['point-not-in-pattern']);
  expect(await against('P1', 'P3')).toEqual(['point-not-in-pattern']);
});

describe('journeys that meet', () => {
  const on = (id, date, ...stops) =>
    `${example.dayType(date)}${called(...stops)}`
      .replace('<calls>', '<dayTypes><DayTypeRef ref="D1"/></dayTypes>$&')
      .replaceAll('<Call>', '$&<ScheduledStopPointRef ref="P"/>')
      .replaceAll('"D1"', `"D${id}"`)
      .replace('"J1"', `"${id}"`);
  const night = on('A', '2026-06-01', 'Departure 23:40', 'Arrival 00:20+1');
  const INTERCHANGE =
    '<ServiceJourneyInterchange id="I"><FromPointRef ref="P"/><ToPointRef ref="P"/><FromJourneyRef ref="A"/><ToJourneyRef ref="B"/></ServiceJourneyInterchange>';
  const BLOCK = '<Block id="K"><journeys><ServiceJourneyRef ref="A"/><ServiceJourneyRef ref="B"/></journeys></Block>';

  test.each([
    ['2026-06-02', '00:30', []],
    ['2026-06-03', '00:30', ['interchange-impossible']],
    ['2026-06-01', '00:30', ['interchange-impossible']],
  ])('after a night journey, a change on %s at %s gets %j', async (date, time, expected) => {
    expect(await found([night, on('B', date, `Departure ${time}`), INTERCHANGE], 'interchangesCanBeMade')).toEqual(
      expected,
    );
  });

  test.each([
    ['2026-06-02', '00:10', ['block-overlaps']],
    ['2026-06-02', '00:20', []],
    ['2026-06-01', '00:10', []],
  ])('in the block of a night journey, one on %s at %s gets %j', async (date, time, expected) => {
    const other = on('B', date, `Departure ${time}`, 'Arrival 01:00');
    expect(await found([night, other, BLOCK], 'blockJourneysDoNotOverlap')).toEqual(expected);
    const naming = [night, other].map((each) => each.replace('<calls>', '<BlockRef ref="K"/>$&'));
    expect(await found(naming, 'blockJourneysDoNotOverlap')).toEqual(expected);
  });

  const OWN = '<Block id="K"/>';
  test.each([
    ['in no file', ['', '', ''], 1],
    ['in a later file', ['', '', OWN], 1],
    ["in one journey's file", ['', OWN, ''], 1],
    ['in two other files', ['', '', OWN, OWN], 1],
    ["in each journey's file, and so is two", [OWN, OWN, ''], 0],
  ])('journeys of two files name one block, which is %s', async (_, blocks, count) => {
    const journeys = [night, on('B', '2026-06-01', 'Departure 23:45', 'Arrival 23:55')];
    const input = blocks.map((block, i) => ({
      name: `${i}.xml`,
      content: inFrame(block + (journeys[i]?.replace('<calls>', '<BlockRef ref="K"/>$&') ?? ''), `F${i}`),
    }));
    for (const limits of [{}, { factBytes: 0 }]) {
      const report = await new Engine({ limits }).validate(input, {
        schema: 'none',
        rules: 'blockJourneysDoNotOverlap',
      });
      expect(codes(report)).toEqual(Array(count).fill('block-overlaps'));
    }
  });
});

test('dated journeys that replace each other are found, and those around the circle are not', async () => {
  const chain = ['AB', 'BC', 'CB', 'CD', 'DE'].map(
    ([id, ref]) => `<DatedServiceJourney id="${id}"><DatedServiceJourneyRef ref="${ref}"/></DatedServiceJourney>`,
  );
  const { findings } = await check(chain, 'datedJourneysReplaceOthers');
  expect(findings.map(({ resource }) => resource.id)).toEqual(['B', 'C']);
});

test('dated journeys are held against their block, unless they are cancelled', async () => {
  const dated = (id, more = '') =>
    `${example.journey(id, '08:00:00', '08:30:00')}<DatedServiceJourney id="D${id}">${more}<BlockRef ref="K"/><ServiceJourneyRef ref="${id}"/><OperatingDayRef ref="O"/></DatedServiceJourney>`;
  const day = '<OperatingDay id="O"><CalendarDate>2026-06-01</CalendarDate></OperatingDay>';
  const beside = (other) => found([day, dated('A'), other], 'blockJourneysDoNotOverlap');
  expect(await beside(dated('B'))).toEqual(['block-overlaps']);
  expect(await beside(dated('B', '<ServiceAlteration>cancellation</ServiceAlteration>'))).toEqual([]);
});

describe('two journeys that would overlap on 1 June', () => {
  const CALENDAR = `${example.dayType('2026-06-01', '2026-06-02')}<OperatingDay id="O"><CalendarDate>2026-06-01</CalendarDate></OperatingDay>`;
  const journey = (id, more = '<BlockRef ref="K"/>') =>
    example.journey(id, '08:00:00', '08:30:00').replace('<calls>', `${more}$&`);
  const undated = (id) => journey(id).replace(/<dayTypes>.*<\/dayTypes>/, '');
  const dated = (id, block) =>
    `<DatedServiceJourney id="D${id}"><BlockRef ref="${block}"/><ServiceJourneyRef ref="${id}"/><OperatingDayRef ref="O"/></DatedServiceJourney>`;
  const only = (day) => example.validBetween(day, day);
  const conditioned = (id, day) =>
    journey(id, `<BlockRef ref="K"/><validityConditions>${only(day)}</validityConditions>`);
  const framed = (day, members) =>
    `<GeneralFrame id="G${day}">${only(day)}<members>${members}</members></GeneralFrame>`;
  const version = (number, day) => `<Block id="K" version="${number}">${only(day)}</Block>`;
  const naming = (number) => ['A', 'B'].map((id) => journey(id, `<BlockRef ref="K" version="${number}"/>`)).join('');
  const LISTING =
    '<Block id="L"><dayTypes><DayTypeRef ref="D1"/></dayTypes><journeys><ServiceJourneyRef ref="A"/><DeadRunRef ref="B"/></journeys></Block>';
  const deadRun = undated('B').replace('<BlockRef ref="K"/>', '').replaceAll('ServiceJourney', 'DeadRun');

  test.each([
    ['are a journey and its own dated one', 0, [undated('A'), dated('A', 'K')]],
    ['are in one block by a dated journey', 1, [journey('A'), undated('B'), dated('B', 'K')]],
    ['are parted by a dated journey', 0, [journey('A'), undated('B'), dated('B', 'L')]],
    ['are parted by a dated journey on one day of two', 1, [journey('A'), journey('B'), dated('B', 'L')]],
    ['have conditions for one day', 1, [conditioned('A', '2026-06-01'), conditioned('B', '2026-06-01')]],
    ['have conditions for different days', 0, [conditioned('A', '2026-06-01'), conditioned('B', '2026-06-02')]],
    ['are in frames for different days', 0, [framed('2026-06-01', journey('A')), framed('2026-06-02', journey('B'))]],
    ["are outside their block's frame", 0, [journey('A'), journey('B'), framed('2026-07-01', '<Block id="K"/>')]],
    ['name the version of the block for June', 1, [naming(2), version(1, '2026-05-01'), version(2, '2026-06-01')]],
    ['name the version of the block for May', 0, [naming(1), version(1, '2026-05-01'), version(2, '2026-06-01')]],
    ['are in a block that two files have', 1, [journey('A', ''), deadRun, LISTING, LISTING]],
  ])('and %s get %i warnings, however the files are ordered', async (_, count, files) => {
    for (const all of [[CALENDAR, ...files], [...files.toReversed(), CALENDAR], [CALENDAR + files.join('')]])
      expect(await found(all, 'blockJourneysDoNotOverlap')).toEqual(Array(count).fill('block-overlaps'));
  });
});

test('a stop in another codespace than the local ones is in an outside register', async () => {
  const towards = (place) =>
    found(
      `<StopPlace id="T:1"/><ScheduledStopPoint id="P1"/>${example.assignment('P1', place)}`,
      'netexKeyRefConstraints',
    );
  expect([await towards('NSR:2'), await towards('T:2')]).toEqual([['reference-outside'], ['reference-doubtful']]);
});

describe('positions', () => {
  const point = (id, location) =>
    `<ScheduledStopPoint id="${id}"><Location>${location}</Location></ScheduledStopPoint>`;
  const pos = (numbers, system = 'EPSG::4326') => `<gml:pos srsName="${system}">${numbers}</gml:pos>`;
  const OTHERS = point('A', pos('59.9 10.7')) + point('B', pos('59.8 10.6'));

  test.each([
    [pos('59.7 10.5'), undefined],
    [pos('48.8 2.3'), undefined],
    [pos('10.5 59.7'), 'swapped'],
    [pos('0.0059 2.45'), 'about 0, 0'],
    [pos('0 10.5'), 'equator'],
    [pos('6862035 652469', 'EPSG:2154'), 'outside the area'],
    [`<Longitude>10.5</Longitude><Latitude>59.7</Latitude>${pos('59.8 10.5')}`, 'at odds'],
    ['<Longitude>652469</Longitude><Latitude>6862035</Latitude>', 'no place on Earth'],
  ])('%s: %s', async (location, says) => {
    const { findings } = await check(OTHERS + point('C', location), 'stopPositionsArePlausible');
    expect(findings.map(({ message }) => message)).toEqual(says ? [expect.stringContaining(says)] : []);
  });

  test('a system that is not known is listed only for the rules that needed it', async () => {
    const { checks } = await check(point('C', pos('1 2', 'EPSG:99999')));
    expect(checks.skipped.map(({ rule }) => rule)).toEqual(['stopPositionsArePlausible']);
  });

  test('a stop in an outside register is not missing its position', async () => {
    const served = `${OTHERS}<ScheduledStopPoint id="P1"/>${example.pattern(['P1'])}`;
    expect(await found(served, 'everyServedStopHasAPosition')).toEqual(['position-missing']);
    expect(await found(served + example.assignment('P1', 'NSR:1'), 'everyServedStopHasAPosition')).toEqual([]);
  });

  test.each([
    ['0 0 0 2 2 2 2 0 0 0', []],
    ['0 0 0 1 0 1 0 2 2 2 1 1 2 0 0.0 0', []],
    ['0 0 2 2 0 2 2 0 0 0', ['ring-crosses']],
    ['0 0 0 2 0 0', ['ring-open']],
  ])('the ring %s gets %j', async (numbers, expected) => {
    const zone = `<FareZone id="Z"><gml:Polygon><gml:interior><gml:LinearRing><gml:posList>${numbers}</gml:posList></gml:LinearRing></gml:interior></gml:Polygon></FareZone>`;
    expect(await found(zone, 'polygonsAreSound')).toEqual(expected);
  });
});

test('copies may differ in layout and in when they were exported, and in nothing else', async () => {
  const journey = example.journey('J1', '08:00:00', '08:10:00');
  const against = (copy) => found([journey, copy], 'copiesAgreeAcrossFiles');
  expect(
    await against(
      journey
        .replace(/>\s+</g, '><')
        .replace('id="J1" version="1"', 'version="1" changed="2026-01-01T00:00:00" id="J1"'),
    ),
  ).toEqual([]);
  expect(await against(journey.replace('08:10', '08:11'))).toEqual(['copies-differ']);
  expect(await against(journey.replace('08:10', '08:11').replace('version="1"', 'version="2"'))).toEqual([]);
});

test.runIf(hasData)('what the schema has reported is not reported again', async () => {
  const stops = readExample('netex/clean/stops.xml').replace(/<StopPlaceType>\w+/, '<StopPlaceType>feryPort');
  const line = readExample('netex/clean/line.xml')
    .replace('0077B6', '#0077B6')
    .replace('<Name>Island Hopper</Name>', '')
    .replace('>water<', '>boat<');
  const rulesOf = async (schema) => (await engine.validate([stops, line], { schema })).counts.map(({ rule }) => rule);
  expect(await rulesOf('none')).toHaveLength(4);
  expect(new Set(await rulesOf(netexSchema('1.3')))).toEqual(new Set(['xsd']));
});

test('today reaches the check from the command line, a request and a job', async () => {
  const content = inFrame(example.dayType('2026-06-01') + example.journey('J1'));
  const cli = (today) => rulegate(['validate', '-', '-s', 'none', '-o', 'json', '--today', today], { input: content });
  expect(JSON.parse((await cli('2026-05-01')).stdout).checks.today).toBe('2026-05-01');
  expect((await cli('tomorrow')).code).toBe(2);
  const { url, stop } = await serve();
  try {
    const post = (path, body) => fetch(`${url}/api/${path}`, { method: 'POST', body });
    expect((await (await post('validate?schema=none&today=2026-05-02', content)).json()).checks.today).toBe(
      '2026-05-02',
    );
    expect((await post('validate?today=2026-13-01', content)).status).toBe(400);
    const fields = {
      'validation[file]': new Blob([content]),
      'validation[schema]': 'none',
      'validation[today]': '2026-05-03',
    };
    const { id } = await finished(url, (await (await post('validations', form(fields))).json()).id);
    expect((await (await fetch(`${url}/api/validations/${id}/report`)).json()).checks.today).toBe('2026-05-03');
  } finally {
    await stop();
  }
});

test.each([
  ['<ArrivalTime>09:00:00<a/></ArrivalTime>', []],
  ['<ArrivalTime>07:<a>9</a>00:00</ArrivalTime>', ['time-goes-back']],
  ['<ArrivalTime>07:00:00</ArrivalTime><ArrivalDayOffset>1<a/></ArrivalDayOffset>', []],
  ['<ArrivalTime> 07:00<!---->:00 </ArrivalTime><ArrivalDayOffset/>', ['time-goes-back']],
  ['<ArrivalTime>09:00:00</ArrivalTime><ArrivalTime/>', ['time-missing']],
])('a passing time is read as any element would be: %s', async (last, expected) => {
  const times = ['<DepartureTime>08:00:00</DepartureTime>', last].map(
    (each) => `<TimetabledPassingTime>${each}</TimetabledPassingTime>`,
  );
  const xml = inFrame(`<ServiceJourney id="J"><passingTimes>${times.join('')}</passingTimes></ServiceJourney>`);
  const { findings } = await engine.validate(xml, { schema: 'none' });
  expect(findings.filter(({ severity }) => severity === 'error').map(({ code }) => code)).toEqual(expected);
});
