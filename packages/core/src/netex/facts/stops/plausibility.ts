import { distanceBetween, type Position } from '../../../geo/geometry.js';
import type { NetexElement, Survey } from '../../rule.js';

const swapped = ({ latitude, longitude }: Position): Position => ({ latitude: longitude, longitude: latitude });

export const swapDoubt = ({ latitude, longitude }: Position): Survey['doubt'] => ({
  topic: 'seems to have its latitude and longitude swapped',
  detail: `latitude ${latitude}, longitude ${longitude}`,
  hint: 'Look it up on a map, and swap the two if that is so. In WGS 84, gml:pos has the latitude first.',
});

const isInEurope = ({ latitude, longitude }: Position): boolean =>
  latitude >= 34 && latitude <= 72 && longitude >= -11 && longitude <= 45;

function timeZoneOf(frame: NetexElement | undefined): string | undefined {
  return frame && (frame.value('frameDefaults', 'defaultLocale', 'timeZone') || timeZoneOf(frame.frame));
}

/** When every stop of a dataset is swapped, only the time zone can tell. */
export const isSwappedForItsZone = (position: Position, stop: NetexElement): boolean =>
  !isInEurope(position) && isInEurope(swapped(position)) && /^(Europe\/|[CEW]ES?T$)/.test(timeZoneOf(stop.frame) ?? '');

const CHUNK = 1 << 16;

/** Finds a position that lies far from the middle of all, and near it once it is swapped, or on the equator. */
export class Outliers {
  /** Latitudes and longitudes by turns. */
  private chunks: number[][] = [];
  private count = 0;
  private middle: Position | undefined;

  add({ latitude, longitude }: Position): void {
    if (this.count++ % CHUNK === 0) this.chunks.push([]);
    this.chunks[this.chunks.length - 1]!.push(latitude, longitude);
  }

  /** All positions must have been added by now. */
  doubtOf(position: Position): Survey['doubt'] {
    if (this.count === 0) return undefined;
    this.middle ??= this.findMiddle();
    const { middle } = this;
    const distance = distanceBetween(position, middle);
    if (distance <= 100_000) return undefined;
    if (Math.abs(position.longitude) <= 90 && distanceBetween(swapped(position), middle) < distance / 4)
      return swapDoubt(position);
    if (Math.abs(position.latitude) > 0.01 || Math.abs(middle.latitude) < 10) return undefined;
    const hint = 'A zero often stands for a number that is not known. Give the real one.';
    return { topic: 'lies on the equator, far from the other stops', detail: `latitude ${position.latitude}`, hint };
  }

  private findMiddle(): Position {
    const { chunks, count } = this;
    const values = new Float64Array(count);
    const median = (part: number): number => {
      let n = 0;
      for (const chunk of chunks) for (let i = part; i < chunk.length; i += 2) values[n++] = chunk[i]!;
      return values.sort()[count >> 1]!;
    };
    const [latitude, longitude] = [median(0), median(1)];
    // The two medians may come from different stops, and so lie where there is none.
    let nearest = { latitude, longitude, offset: Number.POSITIVE_INFINITY };
    for (const chunk of chunks) {
      for (let i = 0; i < chunk.length; i += 2) {
        const offset = Math.abs(chunk[i]! - latitude) + Math.abs(chunk[i + 1]! - longitude);
        if (offset < nearest.offset) nearest = { latitude: chunk[i]!, longitude: chunk[i + 1]!, offset };
      }
    }
    this.chunks = [];
    return nearest;
  }
}
