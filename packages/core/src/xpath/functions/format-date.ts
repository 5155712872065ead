import { quote } from '../../text/wording.js';
import { fail } from '../values/error.js';
import { clockOf, type Moment } from '../values/time.js';
import { type Definition, define, typed } from './signature.js';

// `format-date()` and its kin, in English and with Arabic digits.

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const DAY = 86_400_000;

const midnight = (year: number, month: number, day: number): number => new Date(0).setUTCFullYear(year, month - 1, day);
const weekday = ({ year, month, day }: Moment): number => new Date(midnight(year, month, day)).getUTCDay() || 7;
const clock = ({ seconds }: Moment): number => Math.floor(seconds.toNumber());

const NUMBERS: Record<string, (moment: Moment) => number> = {
  Y: ({ year }) => Math.abs(year),
  M: ({ month }) => month,
  D: ({ day }) => day,
  d: ({ year, month, day }) => (midnight(year, month, day) - midnight(year, 1, 1)) / DAY + 1,
  F: weekday,
  H: (moment) => Math.floor(clock(moment) / 3600),
  h: (moment) => Math.floor(clock(moment) / 3600) % 12 || 12,
  m: (moment) => Math.floor(clock(moment) / 60) % 60,
  s: (moment) => clock(moment) % 60,
};
const NAMES: Record<string, (moment: Moment) => string> = {
  M: ({ month }) => MONTHS[month - 1]!,
  F: (moment) => DAYS[weekday(moment) - 1]!,
};
const USUAL: Record<string, string> = { F: 'Nn', m: '01', s: '01', Z: '01:01' };
const LACKS: Record<string, RegExp> = { date: /[Hhmsf]/, time: /[YMDdF]/ };
const MARKER = /^(\w)([^,]*)(?:,(\*|[1-9]\d?)(?:-(\*|[1-9]\d?))?)?$/;

type Writer = (moment: Moment) => string;

const ordinal = (number: number): string =>
  (Math.floor(number / 10) % 10 !== 1 && ['th', 'st', 'nd', 'rd'][number % 10]) || 'th';

function zoneOf({ zone }: Moment, form: string): string {
  if (zone === undefined) return '';
  if (zone === 0 && form.endsWith('t')) return 'Z';
  const parts = [Math.floor(Math.abs(zone) / 60), Math.abs(zone) % 60].map((part) => String(part).padStart(2, '0'));
  return (zone < 0 ? '-' : '+') + parts.join(form.includes(':') ? ':' : '');
}

function writerFor(marker: string, type: string): Writer {
  const [, part = '', given, from, to] = MARKER.exec(marker.replace(/\s/g, '')) ?? [];
  if (LACKS[type]?.test(part)) fail(`An xs:${type} has no [${part}]`);
  const form = given || USUAL[part] || '1';
  const [least, most] = [Number(from) || 0, Number(to) || Number.POSITIVE_INFINITY];
  const [name, number] = [NAMES[part], NUMBERS[part]];
  if (name && /^(N|n|Nn)$/.test(form) && (most === 3 || most >= 9))
    return (moment) => {
      const text = name(moment).slice(0, most).padEnd(least);
      return form === 'N' ? text.toUpperCase() : form === 'n' ? text.toLowerCase() : text;
    };
  if (number && /^\d+o?$/.test(form)) {
    const digits = form.replace('o', '').length;
    const kept =
      part !== 'Y' ? Number.POSITIVE_INFINITY : to === undefined && digits > 1 ? Math.max(digits, least) : most;
    return (moment) => {
      const value = number(moment) % 10 ** kept;
      return String(value).padStart(Math.max(least, digits), '0') + (form.endsWith('o') ? ordinal(value) : '');
    };
  }
  if (part === 'f' && /^\d\d+$/.test(form) && !from)
    return ({ seconds }) =>
      (String(clockOf(seconds).seconds).split('.')[1] ?? '').padEnd(form.length, '0').slice(0, form.length);
  if (part === 'Z' && /^\d\d:?\d\dt?$/.test(form) && !from) return (moment) => zoneOf(moment, form);
  return fail(`[${marker}] is not supported in the picture of format-${type}()`);
}

function writersFor(picture: string, type: string): Writer[] {
  if (picture.length > 1000) fail(`The picture of format-${type}() is too long`);
  return [...picture.matchAll(/\[\[|\]\]|\[([^\]]*)\]|[^[\]]+|./gs)].map(([text, marker]) => {
    if (marker !== undefined) return writerFor(marker, type);
    if (text === '[' || text === ']') fail(`The picture ${quote(picture)} has a stray bracket`);
    return () => (text === '[[' || text === ']]' ? text[0]! : text);
  });
}

function checkLocale(type: string, language = '', calendar = '', place = ''): void {
  if (!/^(en(-\w+)?)?$/.test(language) || calendar || place)
    fail(`format-${type}() is supported only in English, with no calendar and no place`);
}

const formatting = (type: string): Definition =>
  define(
    ['value', 'text', 'text', 'text', 'text'],
    (_, value, picture, ...locale) => {
      if (value === undefined) return value;
      checkLocale(type, ...locale);
      const moment = typed<Moment>(value, type);
      return writersFor(picture, type)
        .map((write) => write(moment))
        .join('');
    },
    {
      least: 2,
      vet([, picture = '', ...locale]) {
        writersFor(picture, type);
        checkLocale(type, ...locale);
      },
    },
  );

export const DATE_FORMATS: Record<string, Definition> = Object.fromEntries(
  ['date', 'dateTime', 'time'].map((type) => [`format-${type}`, formatting(type)]),
);
