import {
  child,
  defineTable,
  edit,
  fitsVersion,
  list,
  type NetexElement,
  PARTIAL_DATASET,
  plural,
  quote,
  row,
} from 'rulegate';
import { another, baseName, every, exactly, isWhole, typeOfFrame } from '../fields.js';

const { add, drop, repeat, setAttribute, setText, swap } = edit;

const CLASSES = new Map(
  Object.entries({
    COMMON: 'ResourceFrame',
    STOP: 'SiteFrame',
    NETWORK: 'ServiceFrame',
    TIMETABLE: 'TimetableFrame',
    CALENDAR: 'ServiceCalendarFrame',
    METADATA: 'ResourceFrame',
    LINE_OFFER: 'CompositeFrame',
    NETWORK_OFFER: 'CompositeFrame',
    STOP_OFFER: 'CompositeFrame',
  }).map(([type, name]) => [`epip:EU_PI_${type}`, name]),
);
const PARTS = [...CLASSES.keys()].slice(0, 5);
const [LINE_OFFER, STOP_OFFER, METADATA] = ['epip:EU_PI_LINE_OFFER', 'epip:EU_PI_STOP_OFFER', 'epip:EU_PI_METADATA'];

const FILE_NAME = /^NX-PI-\d+_[A-Z]{2}_[^_]+_(LINE|NETWORK|STOP)[-_].+_\d{8}\.xml$/;
const FRAME_ID = /^(?:epd:)?[A-Z]{2}:[^:]*:(\w*?Frame)[-_](\w+):([^:]*):*$/;
const partsOf = ({ id = '' }: NetexElement): (string | undefined)[] => FRAME_ID.exec(id) ?? [];
const isWgs84 = (system: string): boolean => /4326$|WGS.?84|CRS84$/i.test(system);

/** A frame takes these from the composite around it. */
function lacking(frame: NetexElement): string | false {
  const has = (test: (each: NetexElement) => unknown): boolean => !!(test(frame) || (frame.frame && test(frame.frame)));
  const absent = Object.entries({
    validity: has((each) => child(each, 'ValidBetween') ?? child(each, 'validityConditions')),
    modification: has((each) => each.attribute('modification')),
    'data source': has((each) => each.attribute('dataSourceRef') ?? each.get('frameDefaults', 'defaultDataSourceRef')),
    'responsibility set': has(
      (each) => each.attribute('responsibilitySetRef') ?? each.get('frameDefaults', 'defaultResponsibilitySetRef'),
    ),
  }).flatMap(([name, isThere]) => (isThere ? [] : name));
  return absent.length > 0 && `it has no ${list(absent, 'or')}`;
}

export const frames = defineTable({
  subject: 'Files and frames',
  groups: [
    every(
      'SiteFrame|VersionFrame',
      row(
        'epip-frame-type',
        'error',
        "A frame does not have one of EPIP's types for its class",
        `Give it the TypeOfFrameRef that fits: ${[...CLASSES].map(([type, name]) => `${type} (${name})`).join(', ')}.`,
        setAttribute('#/TypeOfFrameRef', 'ref', 'epip:EU_PI_NETWORK'),
        (frame) =>
          CLASSES.get(typeOfFrame(frame) ?? '') !== frame.name && `${frame.name} has ${typeOfFrame(frame) ?? 'none'}`,
      ),
      row(
        'epip-frame-id',
        'warning',
        "A frame's id is not of the form CC:local:Frame-TYPE:topic",
        'Write it like DE::SiteFrame-EU_PI_STOP:1.',
        setAttribute('#', 'id', 'stops'),
        (frame) => partsOf(frame)[1] !== frame.name && quote(frame.id ?? ''),
      ),
      row(
        'epip-frame-id-type',
        'error',
        "The type in a frame's id is not that of its TypeOfFrameRef",
        'Correct the one that is wrong.',
        setAttribute('#', 'id', 'DE::SiteFrame-EU_PI_COMMON:1'),
        (frame) => {
          const [type, ref] = [partsOf(frame)[2], typeOfFrame(frame)];
          return type !== undefined && ref !== undefined && `epip:${type}` !== ref && `${type} and ${ref}`;
        },
      ),
      row(
        'epip-frame-topic',
        'info',
        "The topic in a frame's id is long, or has other characters than letters, digits and -",
        'Keep it under 15 such characters.',
        setAttribute('#', 'id', 'DE::SiteFrame-EU_PI_STOP:all_stops_of_the_valley'),
        (frame) => !/^[A-Za-z\d-]{0,14}$/.test(partsOf(frame)[3] ?? ''),
      ),
      row(
        'epip-frame-fields',
        'info',
        'A frame says less of itself than the draft profile asks',
        'Give it, or the composite around it, a validity, modification, dataSourceRef and responsibilitySetRef.',
        setAttribute('CompositeFrame', 'modification'),
        lacking,
      ),
    ),
    exactly(
      'DefaultSystemOfUnits',
      row(
        'epip-units',
        'error',
        'The system of units is not SiKilometresAndMetres',
        'Name that system, and convert any distances that it changes.',
        setText('#', 'SiMetres'),
        ({ text }) => text !== 'SiKilometresAndMetres' && quote(text),
      ),
    ),
    exactly(
      'DefaultLocationSystem',
      row(
        'epip-wgs84',
        'warning',
        'The default location system is not WGS 84',
        'Convert the positions to WGS 84, and then name EPSG:4326.',
        setText('#', 'EPSG:25832'),
        ({ text }) => !isWgs84(text) && quote(text),
      ),
    ),
    exactly(
      'Location|pos|posList|LineString|Polygon',
      row(
        'epip-wgs84',
        'warning',
        'An srsName is not WGS 84',
        'Convert the positions to WGS 84, and then name EPSG:4326.',
        setAttribute('#', 'srsName', 'EPSG:25832'),
        (each) => !isWgs84(each.attribute('srsName') ?? '4326') && quote(each.attribute('srsName')!),
      ),
    ),
  ],
  rows: [
    row(
      'epip-file-name',
      'warning',
      "A file's name is not of the form that EPIP recommends",
      'Write it like NX-PI-01_DE_ABC_LINE-1_20260101.xml: version, country, provider, offer, topic and date.',
      swap(/NX-PI-\S*/g, 'line1.xml'),
    ),
    row(
      'epip-offer-frames',
      'error',
      'An offer lacks a type of frame',
      'A line or network offer needs all five. For a stop offer, which needs two, this is a warning.',
      drop('ServiceCalendarFrame'),
    ),
    row(
      'epip-offer-extra',
      'error',
      'An offer holds a frame that is no part of it',
      'Deliver it in another document.',
      add('frames', '<FareFrame id="DE::FareFrame-FARES:1" version="1"/>'),
    ),
    row(
      'epip-one-line',
      'warning',
      'A line offer describes several lines',
      'Give each a document of its own, or call this a network offer.',
      repeat('Line'),
    ),
    row(
      'epip-request-topic',
      'warning',
      "A line offer's PublicationRequest does not name its line",
      'Put its LineRef in topics/NetworkFrameTopic/NetworkFilterByValue/objectReferences.',
      drop('PublicationRequest'),
    ),
  ],
  visit({ flag, file }) {
    let [held, lines] = [new Set<string | undefined>(), new Set<string | undefined>()];
    const requested = new Set<string | undefined>();
    return {
      PublicationDelivery: {
        reads: [],
        check: (root) => void (FILE_NAME.test(baseName(file)) || flag('epip-file-name', root, quote(baseName(file)))),
      },
      objectReferences(each) {
        for (const { ref } of each.parent?.name === 'NetworkFilterByValue' ? each.all('lineRef') : [])
          requested.add(ref);
      },
      Line: { reads: [], check: (line) => void (isWhole(line) && lines.add(line.id)) },
      VersionFrame(frame) {
        const [type, offer] = [typeOfFrame(frame), frame.frame && typeOfFrame(frame.frame)];
        const partsFor = (kind: string | undefined): string[] =>
          CLASSES.get(kind ?? '') !== 'CompositeFrame' ? [] : kind === STOP_OFFER ? PARTS.slice(0, 2) : PARTS;
        if (frame.frame) held.add(type);
        if (partsFor(offer).length > 0 && ![...partsFor(offer), METADATA].includes(type ?? ''))
          flag('epip-offer-extra', frame, `${frame.name}${type ? ` of ${type}` : ''}`);
        if (frame.frame) return;
        const absent = partsFor(type).filter((part) => !held.has(part));
        if (absent.length > 0)
          flag('epip-offer-frames', frame, list(absent, 'and'), type === STOP_OFFER ? { severity: 'warning' } : {});
        if (type === LINE_OFFER && lines.size > 1) flag('epip-one-line', frame, plural(lines.size, 'line'));
        if (type === LINE_OFFER && ![...lines].some((id) => requested.has(id))) flag('epip-request-topic', frame);
        [held, lines] = [new Set(), new Set()];
      },
    };
  },
});

/** The objects that EPIP manages by id. They are named, since one with no id is known by nothing else. */
const MANAGED =
  `Quay StopPlace GroupOfStopPlaces TopographicPlace PointOfInterest Operator Authority ResponsibilitySet Branding
  DataSource VehicleType Network GroupOfLines Line FlexibleLine Route RoutePoint RouteLink Direction DestinationDisplay
  ScheduledStopPoint ServiceLink Connection SiteConnection PassengerStopAssignment TariffZone ServiceJourneyPattern
  ServiceJourney TemplateServiceJourney ServiceJourneyInterchange TrainNumber GroupOfServices ServiceCalendar DayType
  UicOperatingPeriod DayTypeAssignment Notice CompositeFrame ResourceFrame SiteFrame ServiceFrame TimetableFrame
  ServiceCalendarFrame`.split(/\s+/);

const isManaged = (each: NetexElement): boolean =>
  each.is('DataManagedObject') && !each.is('ValidityCondition') && !each.is('PassengerCapacity');
const VALIDITY = '<ValidBetween><FromDate>2026-01-01T00:00:00</FromDate></ValidBetween>';

export const identity = defineTable({
  subject: 'Ids, versions and validity',
  groups: [
    {
      ...exactly(
        MANAGED.join('|'),
        row(
          'epip-id-version',
          'error',
          '# has no id',
          'Give it an id.',
          setAttribute('#', 'id'),
          ({ id }) => id === undefined,
        ),
      ),
      reads: [],
    },
    {
      on: '*',
      reads: ['validBetween', 'validityConditions'],
      where: isManaged,
      rows: [
        row(
          'epip-id-version',
          'warning',
          '# has no version',
          'Give it a version.',
          setAttribute('Quay', 'version'),
          ({ version }) => version === undefined,
        ),
        row(
          'epip-id-form',
          'warning',
          'The id of a # is not of the form CC:local:Class:code',
          'EPIP suggests ids like DE::Quay:1, with a code of ASCII letters, digits, - and _. Keep an id that others already rely on.',
          setAttribute('Quay', 'id', 'quay-1'),
          (each) => {
            const named = /^[A-Z]{2}:[^:]*:([A-Za-z]+)(?:_\w+)?:[\w-]+(?::[^:]*)?:?$/.exec(each.id!)?.[1];
            return named !== each.name && !each.is('VersionFrame') && !each.id!.startsWith('epip:') && quote(each.id!);
          },
        ),
        row(
          'epip-status',
          'error',
          '# is not active',
          'Leave out what is not in force, or correct its status.',
          setAttribute('Quay', 'status', 'inactive'),
          (each) => (each.attribute('status') ?? 'active') !== 'active',
        ),
        row(
          'epip-status',
          'warning',
          '# is marked as a deletion or a delta',
          'EPIP has only whole deliveries. Send all that is in force, and nothing else.',
          setAttribute('Quay', 'modification', 'delete'),
          (each) => /^(delete|delta)$/.test(each.attribute('modification') ?? ''),
        ),
        row(
          'epip-validity',
          'error',
          '# has several ValidBetweens',
          'Write one version of it for each period.',
          edit.given(add('Line', VALIDITY), repeat('Line/ValidBetween')),
          (each) => each.children.filter(({ name }) => name === 'ValidBetween').length > 1,
        ),
        row(
          'epip-validity',
          'error',
          "#'s validityConditions hold more than labels",
          "Make a ValidBetween the object's own child, and give days of service as day types.",
          [add('Line', VALIDITY), add('Line', `<validityConditions>${VALIDITY}</validityConditions>`)],
          (each) => each.members('validityConditions').filter(({ name }) => !/^ValidityCondition(Ref)?$/.test(name)),
        ),
      ],
    },
  ],
  rows: [
    row(
      'epip-unique',
      'error',
      'An object has the class, id and version of another in its file',
      'Remove one of them, or tell them apart.',
      another('<Operator id="DE::Operator:1" version="1"/>'),
    ),
    row(
      'epip-refs',
      'error',
      'A reference points to nothing in the dataset',
      'Add the object, or correct the reference. If the object is in another dataset, say so with versionRef.',
      setAttribute('RouteRef', 'ref', 'DE::Route:2'),
    ),
  ],
  finish(dataset, { flag, skip }) {
    for (const { first, ...at } of dataset.duplicates(false))
      flag('epip-unique', at, `${quote(at.resource!.id)} is on line ${first.line}`);
    if (dataset.isPartial) return skip(['epip-refs'], PARTIAL_DATASET);
    for (const at of dataset.openReferences()) {
      const { ref, name, version, candidates, isExternal, isReported } = at;
      // Countries are codes, and a type's reference often holds free text.
      if (
        isExternal ||
        isReported ||
        ref.startsWith('epip:') ||
        name === 'CountryRef' ||
        candidates.some((target) => fitsVersion(version, target.version))
      )
        continue;
      flag(
        'epip-refs',
        at,
        `${name} has ${quote(ref)}${candidates.length > 0 ? ` in the version ${version}` : ''}`,
        name.startsWith('TypeOf') ? { severity: 'warning' } : {},
      );
    }
  },
});
