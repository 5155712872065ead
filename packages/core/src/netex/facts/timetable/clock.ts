import { zoneSeconds } from '../../../text/calendar.js';
import type { XmlEvent } from '../../../xml/events.js';
import { isPlainTime } from '../../../xsd/validate/shortcuts.js';

/** There is no time. */
export const NO_TIME = Number.NEGATIVE_INFINITY;
/** There is a time, which cannot be read. */
export const UNREADABLE = Number.POSITIVE_INFINITY;

const TIME = /^(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d+)?))?(Z|[+-]\d\d:\d\d)?$/;
export const DAY = 86_400;

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : Number.NaN;
}

/** A time of day in seconds: NO_TIME if there is none, and NaN if it cannot be read. */
export function timeOfDay(time: string): number {
  if (time === '') return NO_TIME;
  if (time.length === 8 && time[2] === ':')
    return twoDigits(time, 0) * 3600 + twoDigits(time, 3) * 60 + twoDigits(time, 6);
  const [, hour, minute, second = 0, zone] = TIME.exec(time) ?? [];
  return Number(hour) * 3600 + Number(minute) * 60 + Number(second) - zoneSeconds(zone);
}

/** The same for the text of an element, which nearly always is hh:mm:ss and then needs no string. */
export function timeIn(event: XmlEvent): number {
  const { bytes, textStart: at } = event;
  if (event.textEnd() - at === 8 && isPlainTime(bytes, at, at + 8)) {
    const minutes = bytes[at]! * 600 + bytes[at + 1]! * 60 + bytes[at + 3]! * 10 + bytes[at + 4]! - 48 * 671;
    return minutes * 60 + bytes[at + 6]! * 10 + bytes[at + 7]! - 48 * 11;
  }
  return timeOfDay(event.text().trim());
}

/** A time of day on the day with this offset. */
export function onDay(time: number, day: number): number {
  if (time === NO_TIME) return NO_TIME;
  const seconds = day * DAY + time;
  return Math.abs(seconds) < 1e9 ? seconds : UNREADABLE;
}

const DURATION = /^P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/;

/** The seconds of a duration such as PT5M. A year counts 365 days, and a month 30. */
export function secondsInDuration(duration: string | undefined): number | undefined {
  const parts = DURATION.exec(duration ?? '');
  return parts
    ? [365 * DAY, 30 * DAY, DAY, 3600, 60, 1].reduce((sum, unit, i) => sum + unit * Number(parts[i + 1] ?? 0), 0)
    : undefined;
}
