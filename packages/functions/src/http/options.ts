import type { Ruleset } from '@rulegate/core';
import {
  type CheckOption,
  fieldOf,
  OptionFault,
  SENDER_OPTIONS,
  SenderChoice,
  senderOption,
} from '@rulegate/core/internal';
import { Problem } from './problem.js';

export const describeOption = ({ help, repeat, most }: CheckOption): string =>
  `${help}.${repeat === 'adds' ? ' It may be repeated.' : ''}${most ? ` The most is ${most}.` : ''}`;

/** The options of a check, as the parameters of a route. */
export const OPTION_QUERY = Object.fromEntries(SENDER_OPTIONS.map((each) => [fieldOf(each), describeOption(each)]));

const RULES = senderOption('rules')!;

/** The options of one request. Its methods throw `Problem`. */
export class RequestChoice extends SenderChoice {
  override read(option: CheckOption, text: string): void {
    try {
      super.read(option, text);
    } catch (error) {
      throw error instanceof OptionFault ? new Problem(400, `${error.message}.`) : error;
    }
  }

  /** A form sends the fields that were left blank too. Blank rules are refused, and a switch that is there is on. */
  readField(option: CheckOption, text: string): void {
    if (text.trim() !== '' || option === RULES || !option.argument) this.read(option, text);
  }

  addRules(source: string | { name: string; text: string; files?: Ruleset['files'] }): void {
    this.add(RULES, [source]);
  }
}
