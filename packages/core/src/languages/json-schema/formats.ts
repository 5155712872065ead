import { isDate } from '../../text/calendar.js';
import { isEmail, isHostname, isIdnEmail, isIdnHostname, isIpv4, isIpv6 } from './formats/hosts.js';
import { isDateTime, isDuration, isIsoDateTime, isIsoTime, isTime } from './formats/times.js';
import { isReference, isUriTemplate, isUrl } from './formats/uris.js';

// V8 keeps a record of each turn of a repeated group, and overflows on megabytes. So the patterns of all formats repeat
// only single characters, and what is wrong between them is searched for.

const UUID = /^[\da-fA-F]{8}-[\da-fA-F]{4}-[\da-fA-F]{4}-[\da-fA-F]{4}-[\da-fA-F]{12}$/;

const isPointer = (text: string): boolean => text === '' || (text[0] === '/' && !/~(?![01])/.test(text));

function isRelativePointer(text: string): boolean {
  const steps = /^(?:0|[1-9]\d*)(?:[+-][1-9]\d*)?/.exec(text)?.[0];
  if (steps === undefined) return false;
  const rest = text.slice(steps.length);
  return rest === '#' || isPointer(rest);
}

function isPointerFragment(text: string): boolean {
  if (text[0] !== '#' || !isReference(text, { relative: true })) return false;
  try {
    return isPointer(decodeURIComponent(text.slice(1)));
  } catch {
    return false;
  }
}

/** Parsing takes some hundreds of times a pattern's size in memory, and a property costs as much as a thousand letters. */
const MAX_REGEX_LENGTH = 1_000_000;

function isRegex(text: string): boolean {
  if (text.length > MAX_REGEX_LENGTH) return false;
  try {
    const properties = new Set<string>();
    const plain = text.replace(/\\(?:[pP]\{[\w=]{1,80}\}|.)/gs, (written) => {
      if (written.length === 2) return written;
      properties.add(written);
      return '\\d';
    });
    for (const source of [plain, ...properties]) new RegExp(source, 'u');
    return true;
  } catch {
    return false;
  }
}

const anyText = (): boolean => true;

/** The formats of all drafts, and those of OpenAPI and Ajv that schemas use. None throws, and each takes linear time. */
export const STRING_FORMATS: ReadonlyMap<string, (text: string) => boolean> = new Map(
  Object.entries<(text: string) => boolean>({
    date: isDate,
    time: isTime,
    'date-time': isDateTime,
    duration: isDuration,
    email: isEmail,
    'idn-email': isIdnEmail,
    hostname: isHostname,
    'idn-hostname': isIdnHostname,
    ipv4: isIpv4,
    ipv6: isIpv6,
    uri: (text) => isReference(text, {}),
    'uri-reference': (text) => isReference(text, { relative: true }),
    iri: (text) => isReference(text, { international: true }),
    'iri-reference': (text) => isReference(text, { relative: true, international: true }),
    'uri-template': isUriTemplate,
    uuid: (text) => UUID.test(text),
    'json-pointer': isPointer,
    'relative-json-pointer': isRelativePointer,
    regex: isRegex,
    url: isUrl,
    byte: (text) => text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text),
    binary: anyText,
    password: anyText,
    'iso-time': isIsoTime,
    'iso-date-time': isIsoDateTime,
    'json-pointer-uri-fragment': isPointerFragment,
  }),
);
