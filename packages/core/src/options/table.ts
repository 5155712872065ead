import type { ValidateOptions } from '../options.js';
import {
  date,
  fileName,
  reference,
  ruleNames,
  schemaNames,
  seconds,
  separator,
  settings,
  type ValueType,
  wholeNumber,
  yesOrNo,
} from './value-types.js';

/** One option of a check. Every door, the description of the API and the manual are made from these. */
export interface CheckOption {
  /** Its name in the library. `max_findings` in a request and `--max-findings` on the command line follow from it. */
  key: keyof ValidateOptions;
  short?: string;
  /** Stands for its value in the help. A switch has none. */
  argument?: string;
  type: ValueType;
  /** What giving it again does. */
  repeat: 'adds' | 'overrules' | 'refused';
  help: string;
  /** Whether a request, a path in the inbox or a queue message may set it. */
  bySender: boolean;
  /** The most that a sender may ask for. */
  most?: number;
  /** Whether it names checks. An empty value is then most likely a variable that was not set, and is refused. */
  namesChecks?: true;
  /** Whether it can change no verdict. */
  isCosmetic?: true;
  /** Other names that can only mean it. */
  aliases?: readonly string[];
}

export const CHECK_OPTIONS = [
  {
    key: 'rules',
    short: 'r',
    argument: 'list',
    type: ruleNames,
    repeat: 'adds',
    help: 'The rules to run: built-in names, files, URLs and stored slugs, with commas between. `default` is the default NeTEx rules, which run if none are named, `none` is none, and `-NAME` turns one off',
    bySender: true,
    namesChecks: true,
    aliases: ['rule', 'ruleset', 'rulesets'],
  },
  {
    key: 'schema',
    short: 's',
    argument: 'schema',
    type: schemaNames,
    repeat: 'adds',
    help: "A schema's name, `auto`, a file, a folder, a zip or a URL. Several are joined. `none` means no schema but those that are named",
    bySender: true,
    namesChecks: true,
    aliases: ['schemas'],
  },
  {
    key: 'profile',
    short: 'p',
    argument: 'profile',
    type: reference,
    repeat: 'refused',
    help: 'A national profile, such as `nordic` or `france`, or a choice of rules with their options: a file, a URL or the JSON itself',
    bySender: true,
    namesChecks: true,
    aliases: ['profiles'],
  },
  {
    key: 'set',
    argument: 'key=value',
    type: settings,
    repeat: 'adds',
    help: 'An option of the rules, such as `codespace=ABC`, or as `RULE.KEY` of one rule. `CODE=off`, `=info`, `=warning` or `=error` adjusts a code, a rule or a ruleset',
    bySender: true,
  },
  {
    key: 'strict',
    type: yesOrNo,
    repeat: 'refused',
    help: 'Whatever none of the named checks has read is an error, and so is a JSON key that is repeated',
    bySender: true,
  },
  {
    key: 'today',
    argument: 'date',
    type: date,
    repeat: 'overrules',
    help: 'The day against which service is current, as YYYY-MM-DD. The default is the real one',
    bySender: true,
  },
  {
    key: 'csvSeparator',
    argument: 'sign',
    type: separator,
    repeat: 'overrules',
    help: 'What separates the cells of a table: `comma`, `semicolon`, `tab`, `bar` or one character. The default is a guess',
    bySender: true,
    aliases: ['csv.separator'],
  },
  {
    key: 'maxFindings',
    argument: 'n',
    type: wholeNumber,
    repeat: 'overrules',
    help: 'How many findings of each rule and code to keep. The default is 100',
    bySender: true,
    most: 10_000,
    isCosmetic: true,
  },
  {
    key: 'findingsOf',
    argument: 'file',
    type: fileName,
    repeat: 'overrules',
    help: 'Keeps only the findings of this file, as the report names it. All files are still checked and counted',
    bySender: true,
    isCosmetic: true,
  },
  {
    key: 'details',
    type: yesOrNo,
    repeat: 'overrules',
    help: 'Adds groups and source lines to a JSON report. A job always has them',
    bySender: true,
    isCosmetic: true,
  },
  {
    key: 'timeout',
    argument: 'seconds',
    type: seconds,
    repeat: 'overrules',
    help: 'Stops the check after this time, and reports what was found',
    bySender: false,
  },
  {
    key: 'threads',
    argument: 'n',
    type: wholeNumber,
    repeat: 'overrules',
    help: 'How many threads read the input. The default goes by its size and the cores',
    bySender: false,
    isCosmetic: true,
  },
] as const satisfies readonly CheckOption[];

/** The options that a sender may choose. */
export type SenderOptions = Pick<ValidateOptions, Extract<(typeof CHECK_OPTIONS)[number], { bySender: true }>['key']>;

export const ALL_OPTIONS: readonly CheckOption[] = CHECK_OPTIONS;
export const SENDER_OPTIONS = ALL_OPTIONS.filter(({ bySender }) => bySender);

const spelt = ({ key }: CheckOption, between: string): string =>
  key.replace(/[A-Z]/g, (letter) => between + letter.toLowerCase());

/** Its name in a query, a form, a path and an attribute. */
export const fieldOf = (option: CheckOption): string => spelt(option, '_');

export const flagOf = (option: CheckOption): string =>
  `${option.short ? `-${option.short}, ` : ''}--${spelt(option, '-')}${option.argument ? ` <${option.argument}>` : ''}`;

export const senderOption = (field: string): CheckOption | undefined =>
  SENDER_OPTIONS.find((option) => fieldOf(option) === field);
