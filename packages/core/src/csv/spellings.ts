// Why a cell is not of the type that was asked for, where a spreadsheet or a locale is the likely cause.
import { isDate } from '../text/calendar.js';
import { list, quote } from '../text/wording.js';
import { mayBeEither, plainNumber } from './numbers.js';

export type Wanted = 'number' | 'bool' | 'date' | 'datetime' | 'time';

export interface Spelling {
  /** Takes the place of what a message says after "but". */
  but?: string;
  hint?: string;
}

const TRUE_WORDS =
  /^(wahr|vrai|verdadero|verdadeiro|vero|waar|sann?t?|sand|tosi|prawda|pravda|igaz|истина|yes|ja|oui)$/i;
const FALSE_WORDS =
  /^(falsch|faux|falso|onwaar|falskt?|usann|epätosi|fałsz|nepravda|hamis|ложь|no|nein|nei|nej|nee|non)$/i;
const NO_VALUE = /^(n\/?a|null|nil|none|nan|\\N|[-–—.?])$/i;
const FORMULA_ERROR = /^#[\p{L}/\d.]+[!?]?$|^#{3,}$/u;

function ofNumber(text: string, takesComma: boolean): Spelling {
  if (mayBeEither(text)) {
    const [decimal, whole] = [text.replace(',', '.').replace(/\.?0+$/, ''), text.replace(/[.,]/, '')];
    return {
      but: `${quote(text)} could be ${decimal} or ${whole}`,
      hint: takesComma
        ? 'Its column does not show which. Save it with no sign between the thousands, and with more or fewer than three decimals.'
        : 'Write the one that is meant. Where commas separate the cells, a number has a decimal point, and no sign between the thousands.',
    };
  }
  if (/^[０-９．，＋－]+$/.test(text)) return { hint: 'Its digits are full-width. Write plain ones.' };
  const [plain] = plainNumber(text) ?? [];
  if (plain && plain !== text)
    return {
      hint: `Write it as ${plain}. Where commas separate the cells, a number has a decimal point, and no sign between the thousands.`,
    };
  if (/^[−–]\s?\d|^\(\d[\d.,\s]*\)$|\d-$/.test(text)) return { hint: 'If it is negative, begin it with a plain "-".' };
  if (/\d/.test(text) && /[%\p{Sc}]|\d\s*\p{L}{1,3}\.?$|^\p{L}{2,3}\.?\s+\d/u.test(text))
    return {
      hint: 'A number has no unit, currency or percent sign. Save the bare number, in the unit that is asked for.',
    };
  return {};
}

const two = (digits: string): string => digits.padStart(2, '0');

/** The days that a text may mean, each with the name of its spelling. */
function readingsOf(text: string): [spelling: string, day: string][] {
  const [, a = '', sign = '', b = '', c = ''] =
    /^(\d{1,4})([./-]) ?(\d\d?)\2 ?(\d{1,4})\.?$/.exec(text) ?? /^(\d{4})()(\d\d)(\d\d)$/.exec(text) ?? [];
  const spelt = (...parts: string[]): string => parts.join(sign);
  const readings: [string, string][] = [];
  if (a.length === 4) readings.push([spelt('YYYY', 'MM', 'DD'), `${a}-${two(b)}-${two(c)}`]);
  else if (c.length === 4) {
    readings.push([spelt('DD', 'MM', 'YYYY'), `${c}-${two(b)}-${two(a)}`]);
    if (sign !== '.' && two(a) !== two(b)) readings.push([spelt('MM', 'DD', 'YYYY'), `${c}-${two(a)}-${two(b)}`]);
  }
  return readings.filter(([, day]) => isDate(day));
}

function ofMoment(text: string, hasTime: boolean): Spelling {
  const [, day = text, hour, rest] = /^(.+?)(?:,? +|T)(\d\d?)(:\d\d.*)$/.exec(text) ?? [];
  const mend = `In a spreadsheet, give the column the format ${hasTime ? 'YYYY-MM-DD"T"hh:mm:ss' : 'YYYY-MM-DD'}.`;
  if (/^[1-7]\d{4}([.,]\d+)?$/.test(text)) return { hint: `This may be a spreadsheet's count of days. ${mend}` };
  if (/^\d\d?([./-])\d\d?\1\d\d$/.test(day)) return { hint: `Its year has only two digits. ${mend}` };
  if (/\d/.test(day) && /\p{L}{3}/u.test(day)) return { hint: `Its month is a word, and must be a number. ${mend}` };
  const readings = readingsOf(day);
  if (readings.length === 0) return {};
  if (!hasTime && hour) return { hint: `It has a time of day, and only the day is asked for. ${mend}` };
  if (hasTime && !hour) return { hint: `It has no time of day. ${mend}` };
  if (/[ap]m$/i.test(text)) return { hint: `Its hours must count to 24. ${mend}` };
  const written = readings.map(([, iso]) => (hour ? `${iso}T${two(hour)}${rest}` : iso));
  if (written[0] === text) return {};
  const spellings = readings.map(([spelling]) => (hour ? `${spelling} hh:mm` : spelling));
  return { hint: `It is spelt ${list(spellings, 'or')}, which in ISO 8601 is ${list(written, 'or')}. ${mend}` };
}

/** For a text that is not what was asked for. */
export const spacesIn = (cell: string): string | undefined =>
  cell.trim() === cell
    ? undefined
    : 'The spaces around it are part of the value. Save the table with none beside the separators.';

export function spellingOf(cell: string, wanted: Wanted, takesComma: boolean): Spelling {
  const text = cell.trim();
  if (text.length > 100) return {};
  if (NO_VALUE.test(text)) return { hint: 'If there is no value, leave the cell empty.' };
  if (FORMULA_ERROR.test(text)) return { hint: 'A spreadsheet writes this where a formula has failed. Mend it there.' };
  if (wanted === 'number') return ofNumber(text, takesComma);
  if (wanted === 'time') return /^\d:\d\d(:\d\d)?$/.test(text) ? { hint: 'The hour needs two digits.' } : {};
  if (wanted !== 'bool') return ofMoment(text, wanted === 'datetime');
  const meant = TRUE_WORDS.test(text) ? 'true' : FALSE_WORDS.test(text) ? 'false' : undefined;
  return {
    hint: meant
      ? `Write it as ${meant}. A spreadsheet saves the word of its own language, so use 1 and 0 there.`
      : 'Write true or false, or 1 or 0.',
  };
}
