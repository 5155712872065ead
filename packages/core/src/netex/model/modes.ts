import type { NetexElement } from '../rule.js';

/** One number for all transport modes, or one for each, with `default` for the rest. */
export type ByMode = number | { default: number; [mode: string]: number };

/** NeTEx's transport modes. */
export const MODES =
  `air all anyMode bicycle bus cableway car coach ferry foot funicular intercityRail lift metro motorcycle other rail
  scooter selfDrive shuttle snowAndIce taxi tram trolleyBus unknown urbanRail water`.split(/\s+/);

const KINDS: Record<string, string> = {
  ferry: 'water',
  intercityRail: 'rail',
  urbanRail: 'rail',
  trolleyBus: 'bus',
  lift: 'cableway',
};

/** Where there are several modes, the largest number holds. */
export function forMode(setting: ByMode, ...modes: (string | undefined)[]): number {
  if (typeof setting === 'number') return setting;
  let largest: number | undefined;
  for (const mode of modes) {
    if (mode === undefined) continue;
    const kind = Object.hasOwn(setting, mode) ? mode : KINDS[mode];
    const own = (kind !== undefined && Object.hasOwn(setting, kind) ? setting[kind] : undefined) ?? setting.default;
    largest = Math.max(own, largest ?? own);
  }
  return largest ?? setting.default;
}

/** An element's TransportMode. One of `unknown` says nothing, and so leaves the word to the line. */
export function modeIn(element: NetexElement | undefined): string | undefined {
  const mode = element?.value('transportMode');
  return mode === 'unknown' || mode === '' ? undefined : mode;
}

/** The same, if it is one of NeTEx's. */
export function knownMode(element: NetexElement): string | undefined {
  const mode = modeIn(element);
  return mode !== undefined && MODES.includes(mode) ? mode : undefined;
}
