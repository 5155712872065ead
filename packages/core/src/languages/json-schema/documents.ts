import stripComments from 'strip-json-comments';
import type { JsonHandler } from '../../json/events.js';
import { JsonReader } from '../../json/reader.js';
import type { Limits } from '../../limits.js';
import { InputFault, type Place } from '../../report/faults.js';
import { Positions } from '../../text/positions.js';
import { locate } from './locate.js';
import { stepsOf } from './pointers.js';
import { exactValue } from './values.js';

/** One file of a schema. */
export interface SchemaDocument {
  /** Where it was asked for, against which its `$id` is resolved. */
  uri: string;
  /** How it was read: by a path from the main file, which has the empty one, or by its URL. */
  path: string;
  value: unknown;
  placesOf(pointers: string[]): Partial<Place>[];
}

const OPENS_AS_JSON = /^\s*([[{]|\/[/*]|(true|false)\s*$)/;

async function readerOf(text: string, limits: Limits): Promise<(handler: JsonHandler) => void> {
  if (OPENS_AS_JSON.test(text)) {
    // Comments become spaces, so that places stay.
    const json = /\/[/*]/.test(text.replaceAll('://', '')) ? stripComments(text) : text;
    return (handler) => new JsonReader(json, handler, limits, new Positions(text)).read(0, json.length);
  }
  const [first, second] = (await import('../../yaml/documents.js')).yamlDocuments(text, limits);
  if (first && !second) return (handler) => first.read(handler);
  throw new InputFault('syntax', 'A schema must be one document of YAML', new Positions(text).at(second?.start ?? 0));
}

/** Reads JSON, with or without comments, or YAML. @throws InputFault */
export async function parseDocument(text: string, limits: Limits): Promise<Pick<SchemaDocument, 'value' | 'placesOf'>> {
  const read = await readerOf(text, limits);
  const positions = new Positions(text);
  return {
    value: exactValue(read),
    placesOf: (pointers) =>
      pointers.length > 0 ? locate(pointers.map(stepsOf), read).map((at) => positions.at(at)) : [],
  };
}
