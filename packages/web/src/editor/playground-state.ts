import { goTo, linkTo } from '../state/address.js';
import { kept } from '../state/kept.js';
import { EXAMPLES } from './examples.js';
import { asEdited } from './text.js';

export interface Trial {
  rule: string;
  /** The stored revision that `rule` is the text of, such as `orders@3`. */
  ruleset?: string;
  message: string;
  /** The message's file name. */
  name?: string;
}

export interface Work {
  /** What was opened. It can be had again, so only changes to it are work to lose. */
  opened: Trial;
  example?: string;
  rule: string;
  message: string;
  /** The name of an installed XML Schema. */
  schema?: string;
  /** Counts what has been opened, since each has a history of its own. */
  turn: number;
}

export const isEdited = ({ opened, rule, message }: Work): boolean =>
  rule !== asEdited(opened.rule) || message !== asEdited(opened.message);

const workOn = (opened: Trial, turn: number, example?: string): Work => ({
  opened,
  example,
  rule: asEdited(opened.rule),
  message: asEdited(opened.message),
  turn,
});

const [firstName, firstExample] = Object.entries(EXAMPLES)[0]!;

export const work = kept('playground', workOn(firstExample, 0, firstName), isEdited);

/** Says whether the user let it take the place of what was there. */
export function startFrom(trial: Trial, example?: string): boolean {
  if (isEdited(work.value) && !confirm('Replace what you have written in the playground?')) return false;
  work.value = workOn(trial, work.value.turn + 1, example);
  return true;
}

export function openInPlayground(trial: Trial): void {
  if (startFrom(trial)) goTo(linkTo(['playground']));
}
