import { isDate, zoneSeconds } from '../../../text/calendar.js';

const CLOCK = String.raw`(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?`;
const TIME = new RegExp(String.raw`${CLOCK}([Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$`, 'y');
/** ISO 8601 may leave out the zone, its colon or its minutes. */
const ISO_TIME = new RegExp(String.raw`${CLOCK}([Zz]|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?$`, 'y');

const DAY = 86_400;

function isTimeAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  if (text[at + 6] !== '6') return pattern.test(text);
  const match = pattern.exec(text);
  if (!match) return false;
  // A leap second ends the last minute of a day in UTC.
  const minute = 3600 * Number(text.slice(at, at + 2)) + 60 * Number(text.slice(at + 3, at + 5));
  return (minute - zoneSeconds(match[1]?.toUpperCase()) + DAY) % DAY === DAY - 60;
}

export const isTime = (text: string): boolean => isTimeAt(TIME, text, 0);
export const isIsoTime = (text: string): boolean => isTimeAt(ISO_TIME, text, 0);

export const isDateTime = (text: string): boolean =>
  (text[10] === 'T' || text[10] === 't') && isTimeAt(TIME, text, 11) && isDate(text.slice(0, 10));

export const isIsoDateTime = (text: string): boolean =>
  /^.{10}[Tt ]/.test(text) && isTimeAt(ISO_TIME, text, 11) && isDate(text.slice(0, 10));

/** RFC 3339, appendix A: no unit is skipped between two others, and weeks stand alone. */
const UNITS = /^P(?:W|(?:Y|YM|YMD|M|MD|D)?(?:T(?:H|HM|HMS|M|MS|S))?)$/;
const AMOUNTS = /^P(?=.)(?:\d+[YMWD]){0,3}(?:T(?:\d+[HMS]){1,3})?$/;

export const isDuration = (text: string): boolean => AMOUNTS.test(text) && UNITS.test(text.replace(/\d+/g, ''));
