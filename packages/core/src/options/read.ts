import { distance } from 'fastest-levenshtein';
import { quote } from '../text/wording.js';
import { type CheckOption, fieldOf, SENDER_OPTIONS, type SenderOptions } from './table.js';

/** An option that cannot be used as it was given. */
export class OptionFault extends Error {
  override readonly name = 'OptionFault';

  /** `reason` goes on from the option's name. */
  constructor(
    readonly option: CheckOption,
    readonly reason: string,
  ) {
    super(`${fieldOf(option)} ${reason}`);
  }
}

export const itemsOf = ({ type }: CheckOption, text: string): string[] => type.split?.(text) ?? [text.trim()];

/** @throws OptionFault */
function combined(option: CheckOption, earlier: unknown, later: unknown): unknown {
  if (earlier === undefined || option.repeat === 'overrules') return later;
  if (option.repeat === 'adds') return option.type.join!(earlier, later);
  if (earlier === later) return later;
  throw new OptionFault(option, `may be given only once${option.namesChecks ? '. Name the others as rules' : ''}`);
}

/**
 * The value of an option after it has been given once more.
 * @throws OptionFault
 */
export function readItems(option: CheckOption, items: readonly string[], earlier?: unknown): unknown {
  const { type } = option;
  const given = type.json === 'boolean' ? items : items.filter((item) => item !== '');
  if (given.length === 0 && option.namesChecks) throw new OptionFault(option, 'may not be empty');
  return given.reduce((sofar, item) => {
    const value = type.parse(item);
    if (value === undefined) throw new OptionFault(option, `must be ${type.means}, but is ${quote(item)}`);
    return combined(option, sofar, value);
  }, earlier);
}

/** Gathers the options that a sender gives, at whatever door. Its methods throw `OptionFault`. */
export class SenderChoice {
  private readonly values: Record<string, unknown> = {};

  get options(): SenderOptions {
    return this.values;
  }

  /** `decode` is for a door at which each item is encoded. */
  read(option: CheckOption, text: string, decode: (item: string) => string = (item) => item): void {
    const value = readItems(option, itemsOf(option, text).map(decode), this.values[option.key]);
    if (option.most !== undefined && Number(value) > option.most)
      throw new OptionFault(option, `must be ${option.type.means} up to ${option.most}`);
    if (value !== undefined) this.values[option.key] = value;
  }

  /** For a value that needs no reading. */
  add(option: CheckOption, value: unknown): void {
    this.values[option.key] = combined(option, this.values[option.key], value);
  }
}

/** The fields that a door reads as these options. */
export const writeOptions = (options: SenderOptions): [option: CheckOption, text: string][] =>
  SENDER_OPTIONS.flatMap((option) => {
    const value = (options as Record<string, unknown>)[option.key];
    return value === undefined ? [] : option.type.write(value).map((text): [CheckOption, string] => [option, text]);
  });

const bare = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
const spellingsOf = ({ key, aliases = [] }: CheckOption): string[] => [bare(key), ...aliases];

/** The option that a name can only mean, whatever its case and its separators. */
export const meantOption = (name: string): CheckOption | undefined =>
  SENDER_OPTIONS.find((option) => spellingsOf(option).includes(bare(name)));

/** Words of everyday data that are one letter away from an option. */
const ORDINARY = ['roles', 'scheme', 'schemes', 'rulers', 'struct', 'toddy'];

const sorted = (word: string): string => [...word].sort().join('');

/** The option that a name is a slip of the hand for: one letter off, or two in the wrong order. */
export function misspeltOption(name: string): CheckOption | undefined {
  const word = bare(name);
  if (word.length < 4 || word.length > 20 || ORDINARY.includes(word)) return undefined;
  const isSlipFor = (known: string): boolean =>
    known.length > 4 && distance(word, known) <= (sorted(word) === sorted(known) ? 2 : 1);
  return SENDER_OPTIONS.find((option) => !option.isCosmetic && spellingsOf(option).some(isSlipFor));
}
