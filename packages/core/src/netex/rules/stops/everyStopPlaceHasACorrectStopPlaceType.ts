import { defineRule, didYouMean, example, IdSet, quote, type Stop, stopFacts, stopsOf } from 'rulegate';

const BUS = ['busStop', 'busBay', 'busPlatform', 'coachStop', 'setDownPlace'];
const RAIL = ['railPlatform', 'railIslandPlatform', 'railPlatformSector'];
const TRAM = ['tramPlatform', 'tramStop'];
const WATER = ['boatQuay', 'ferryLanding', 'vehicleLoadingPlace'];

/** The quay types that fit each type of place. Stations have stops for feeder buses and taxis too. */
const QUAYS: Record<string, string[] | 'any'> = {
  onstreetBus: [...BUS, ...TRAM, 'taxiStand'],
  onstreetTram: [...TRAM, ...BUS],
  busStation: [...BUS, 'taxiStand'],
  coachStation: [...BUS, 'taxiStand'],
  tramStation: [...TRAM, ...BUS],
  metroStation: ['metroPlatform', ...RAIL, ...TRAM],
  railStation: [...RAIL, 'metroPlatform', ...BUS, 'taxiStand', 'vehicleLoadingPlace'],
  vehicleRailInterchange: [...RAIL, 'vehicleLoadingPlace'],
  airport: ['airlineGate', 'taxiStand', 'setDownPlace'],
  harbourPort: WATER,
  ferryPort: WATER,
  ferryStop: WATER,
  liftStation: ['telecabinPlatform', 'telecabinePlatform'],
  taxiStand: ['taxiStand', 'setDownPlace'],
  taxiRank: ['taxiStand', 'setDownPlace'],
  other: 'any',
};

const keyOf = ({ at: { file, line, column } }: Stop): string => `${line}:${column} ${file}`;

export default defineRule({
  name: 'everyStopPlaceHasACorrectStopPlaceType',
  summary: 'A stop place has no type, an unknown one, or one that does not fit its quays',
  description: 'A place that only groups other places needs no type, since they may be of several modes.',
  codes: { 'stop-place-type': 'warning' },
  examples: example.contrast(
    (type) =>
      example.tag(
        'StopPlace id="S1" version="1"',
        `<StopPlaceType>${type}</StopPlaceType>`,
        example.tag('quays', '<Quay id="Q1" version="1"><QuayType>boatQuay</QuayType></Quay>'),
      ),
    'railStation',
    'ferryStop',
  ),
  needs: [stopFacts],
  *finishByFile(_, { report }) {
    const groups = new IdSet();
    const misfits = new Map<string, string>();
    yield (file) => {
      const stops = stopsOf(file);
      for (const { parent } of stops.all('place')) groups.add(parent);
      for (const quay of stops.all('quay')) {
        if (!quay.type || quay.isTypeRefused || quay.type === 'other' || quay.type === 'multimodal') continue;
        for (const place of stops.parentsOf(quay)) {
          const fitting = Object.hasOwn(QUAYS, place.type ?? '') ? QUAYS[place.type!]! : 'any';
          if (fitting !== 'any' && !fitting.includes(quay.type) && quay.type < (misfits.get(keyOf(place)) ?? '\uFFFF'))
            misfits.set(keyOf(place), quay.type);
        }
      }
    };
    yield (file) => {
      const stops = stopsOf(file);
      for (const place of stops.all('place')) {
        const { at, type, id } = place;
        if (place.isTypeRefused) continue;
        const say = (topic: string, hint?: string): void =>
          report({ at, topic, message: `${topic}: ${stops.label(place)}`, hint });
        if (!type) {
          if (!groups.has(id) && at.resource?.class === 'StopPlace') say('StopPlace has no StopPlaceType');
        } else if (!Object.hasOwn(QUAYS, type)) {
          say(`${quote(type)} is not a known StopPlaceType`, didYouMean(type, Object.keys(QUAYS)).hint);
        } else if (misfits.size > 0 && misfits.has(keyOf(place)))
          say(`The StopPlaceType ${type} does not fit a quay of the type ${misfits.get(keyOf(place))}`);
      }
    };
  },
});
