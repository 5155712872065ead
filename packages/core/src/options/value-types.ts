import { isUrl } from '../fetch/fetch-error.js';
import { commaList, isRuleText } from '../options.js';
import { isDate } from '../text/calendar.js';

/** How one kind of value is read from text and written as text. Every door but the library has only text. */
export interface ValueType<Value = unknown> {
  /** What it is in JSON, for the description of the API. */
  json: 'texts' | 'text' | 'settings' | 'boolean' | 'integer' | 'number';
  /** Ends the sentence "It must be …". */
  means: string;
  /** The items of a text that may hold several. */
  split?(text: string): string[];
  /** Gives nothing if the item is not of this type. */
  parse(item: string): Value | undefined;
  /** For a type whose values add up. */
  join?(earlier: Value, later: Value): Value;
  /** Texts that read as this value. */
  write(value: Value): string[];
  /** Whether a value that a program has given is of this type. */
  holds(value: unknown): boolean;
}

const asText = (value: unknown): string[] => [String(value)];
const isGiven = (value: unknown): boolean => value !== '' && value !== null;

const names = (split: (text: string) => string[]): ValueType<string[]> => ({
  json: 'texts',
  means: 'one name or more',
  split: (text) => (isRuleText(text) ? [text] : split(text)),
  parse: (item) => [item],
  join: (earlier, later) => [...earlier, ...later],
  write: (value) => [value].flat(),
  holds: (value) => (Array.isArray(value) ? value.length > 0 && value.every(isGiven) : isGiven(value)),
});

export const ruleNames = names(commaList);

/** A comma may be part of a schema's URL, so after one it separates only where another URL begins. */
export const schemaNames = names((text) =>
  isUrl(text.trim()) ? text.trim().split(/\s*,\s*(?=https?:\/\/)/i) : commaList(text),
);

export const reference: ValueType<string> = {
  json: 'text',
  means: 'a name, a URL or JSON',
  parse: (item) => item || undefined,
  write: asText,
  holds: isGiven,
};

export const fileName: ValueType<string> = { ...reference, means: "a file's name", split: (text) => [text] };

export const date: ValueType<string> = {
  json: 'text',
  means: 'a date such as 2026-06-01',
  parse: (item) => (isDate(item) ? item : undefined),
  write: asText,
  holds: (value) => typeof value === 'string' && isDate(value),
};

export const SEPARATORS: Readonly<Record<string, string>> = { comma: ',', semicolon: ';', tab: '\t', bar: '|' };

/** The character that a text names. */
export function separatorOf(text: string): string | undefined {
  const name = text === '\\t' ? 'tab' : text.toLowerCase();
  if (Object.hasOwn(SEPARATORS, name)) return SEPARATORS[name];
  return text.length === 1 && !/[\r\n"\p{L}\p{N}]/u.test(text) ? text : undefined;
}

export const separatorName = (sign: string): string | undefined =>
  Object.keys(SEPARATORS).find((name) => SEPARATORS[name] === sign);

export const separator: ValueType<string> = {
  json: 'text',
  means: 'comma, semicolon, tab, bar, or one character that is no letter, digit or quote',
  // A tab must not be trimmed away.
  split: (text) => [text.trim() || text],
  parse: (item) => separatorOf(item) && (separatorName(item) ?? item),
  write: (value) => [separatorName(value) ?? value],
  holds: (value) => typeof value === 'string' && separatorOf(value) !== undefined,
};

export const yesOrNo: ValueType<boolean> = {
  json: 'boolean',
  means: 'true or false',
  parse: (item) => (/^(true|yes|on|1|)$/i.test(item) ? true : /^(false|no|off|0)$/i.test(item) ? false : undefined),
  write: asText,
  holds: (value) => typeof value === 'boolean',
};

export const wholeNumber: ValueType<number> = {
  json: 'integer',
  means: 'a whole number',
  parse: (item) => (/^\d+$/.test(item) ? Number(item) : undefined),
  write: asText,
  holds: (value) => typeof value === 'number' && value >= 0,
};

export const seconds: ValueType<number> = {
  json: 'number',
  means: 'a number of seconds above 0',
  parse: (item) => (/^\d*\.?\d+$/.test(item) && Number(item) > 0 ? Number(item) : undefined),
  write: asText,
  holds: (value) => Number(value) > 0,
};

const count = (text: string, signs: RegExp): number => text.match(signs)?.length ?? 0;

/** Whether a comma that follows would stand in brackets, or in the query of a URL. */
const isOpen = (setting: string): boolean =>
  count(setting, /[([{]/g) > count(setting, /[)\]}]/g) || /https?:\/\/\S*\?/i.test(setting);

/** A line break or a comma ends a setting only if another begins after it, so a value may hold both. */
function splitSettings(text: string): string[] {
  const settings: string[] = [];
  for (const line of text.split(/\n(?=[^=\n]*=)/)) {
    const [first, ...rest] = line.split(/,(?=\s*[\w./:@-]+\s*=)/);
    settings.push(first!);
    for (const part of rest) settings.push(isOpen(settings.at(-1)!) ? `${settings.pop()},${part}` : part);
  }
  return settings.filter((setting) => setting.trim() !== '');
}

export const settings: ValueType<Record<string, string>> = {
  json: 'settings',
  means: 'KEY=VALUE',
  split: splitSettings,
  parse(item) {
    const sign = item.indexOf('=');
    const [key, value] = [item.slice(0, Math.max(0, sign)).trim(), item.slice(sign + 1).trim()];
    return key && value ? { [key]: value } : undefined;
  },
  join: (earlier, later) => ({ ...earlier, ...later }),
  write: (value) => Object.entries(value).map((pair) => pair.join('=')),
  holds: (value) => (value as object | null)?.constructor === Object,
};
