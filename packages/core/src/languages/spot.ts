import { pointerStep } from '../json/pointer-finder.js';
import type { Place } from '../report/faults.js';
import type { JsonFile } from './language.js';

export type Spot = Place & { pointer?: string };

/** Where a finding about JSON stands. With `key`, it points at that key of the object there, which may lack it. */
export function spotIn(file: JsonFile, offset: number, key?: string): Spot {
  const { line, column } = file.placeOf(offset);
  const pointer = file.pointerOf(offset);
  if (pointer === undefined) return { line, column };
  return { line, column, pointer: key === undefined ? pointer : pointer + pointerStep(key) };
}
