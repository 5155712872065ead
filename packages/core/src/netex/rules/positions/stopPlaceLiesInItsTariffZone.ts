import {
  defineFacts,
  defineLookup,
  defineRule,
  everyStopOf,
  example,
  labelled,
  liesWithin,
  nameAndId,
  type Position,
  stopFacts,
} from 'rulegate';

interface Zone {
  id: string;
  rings: Position[][];
}

const zoneFacts = defineFacts<Zone>({
  name: 'zone polygons',
  byFile: true,
  visit: ({ keep }) => ({
    TariffZone: {
      reads: ['polygon'],
      check(zone) {
        const rings = zone.polygon();
        if (rings) keep({ id: zone.id!, rings });
      },
    },
  }),
});

const findZones = defineLookup((file) => file.facts(zoneFacts));

const SQUARE = example.tag(
  'gml:Polygon gml:id="p1" srsName="EPSG:4326"',
  '<gml:exterior><gml:LinearRing><gml:posList>59 10 60 10 60 11 59 11 59 10</gml:posList></gml:LinearRing></gml:exterior>',
);

export default defineRule<{ tolerance: number }>({
  name: 'stopPlaceLiesInItsTariffZone',
  summary: 'A stop lies outside the polygon of a tariff zone that it names',
  description: 'It covers stop places, quays and scheduled stop points. A zone with no polygon is left alone.',
  codes: { 'stop-outside-zone': 'warning' },
  options: {
    tolerance: {
      default: 100,
      description: 'Metres that a stop may lie outside, since a stop on a border is often in both zones.',
    },
  },
  examples: example.contrast(
    (latitude) =>
      example.lines(
        example.tag('TariffZone id="Z1" version="1"', SQUARE),
        example.tag(
          'StopPlace id="S1" version="1"',
          example.centroid(latitude),
          '<tariffZones><TariffZoneRef ref="Z1"/></tariffZones>',
        ),
      ),
    60.5,
    59.5,
  ),
  needs: [stopFacts, zoneFacts],
  *finishByFile(dataset, { options, report }) {
    let hasZones = false;
    yield (file) => {
      hasZones ||= file.facts(zoneFacts).length > 0;
    };
    if (!hasZones) return;
    yield (file) => {
      for (const stop of everyStopOf(file)) {
        const { at, id, name, zones: named } = stop;
        const position = named.length > 0 ? stop.position : undefined;
        if (!position) continue;
        const outside = named.toSorted().find((zone) => {
          const shapes = findZones(dataset, zone, at);
          return shapes.length > 0 && !shapes.some(({ rings }) => liesWithin(position, rings, options.tolerance));
        });
        const topic = 'A stop lies outside its tariff zone';
        if (outside)
          report({
            at,
            topic,
            message: `The stop ${nameAndId(name, id)} lies outside its tariff zone ${outside}`,
            points: [labelled(id, position)],
          });
      }
    };
  },
});
