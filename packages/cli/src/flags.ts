import { existsSync } from 'node:fs';
import { type CheckOption, commaList, flagOf, itemsOf, OptionFault, readItems } from '@rulegate/core/internal';
import { InvalidArgumentError, Option } from 'commander';

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** An empty value is most likely a variable that was not set, and must not pass for a choice. */
export function nonEmpty(value: string): string {
  if (commaList(value).length === 0) throw new InvalidArgumentError('It may not be empty.');
  return value;
}

/** A comma-separated list that may be given more than once. A file whose name has a comma is taken whole. */
export const listed = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...(existsSync(value) ? [value] : commaList(nonEmpty(value))),
];

/** The flag of an option of a check. A file whose name has a comma is taken whole. */
export function flagFor(option: CheckOption): Option {
  const flag = new Option(flagOf(option), option.help.replaceAll('`', ''));
  if (!option.argument) return flag;
  return flag.argParser((text, earlier) => {
    try {
      const isFile = option.namesChecks && existsSync(text.replace(/#[^/\\]*$/, ''));
      return readItems(option, isFile ? [text] : itemsOf(option, nonEmpty(text)), earlier);
    } catch (error) {
      throw error instanceof OptionFault ? new InvalidArgumentError(`It ${error.reason}.`) : error;
    }
  });
}

export function tokenName(text: string): string {
  if (!/^[\w.@-]+$/.test(text)) throw new InvalidArgumentError('It may have letters, digits and the signs _ . @ -');
  return text;
}
