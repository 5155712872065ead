import { FENCED } from '../input/sniff.js';
import type { Language } from './language.js';

/** What people give in the place of rules, and what to tell them. */
const KINDS: [sign: RegExp, message: string, hint: string][] = [
  [FENCED.sign, FENCED.message, FENCED.hint],
  [
    /^\s*<[\s\S]{0,4000}http:\/\/www\.w3\.org\/2001\/XMLSchema["']/,
    'This is an XML Schema, and not a file of rules',
    'Give it with -s, or as `schema`. A service takes one by its name, once `rulegate schemas add` has installed it.',
  ],
  [/^\s*(<!doctype html|<html)/i, 'This is a web page, and not a file of rules', 'Use the address of the raw file.'],
  [/^\s*</, 'This is XML, and not a file of rules', 'Data is named without -r.'],
  [
    /^\s*\{(?![\s\S]*"rule(_context)?"\s*:)[\s\S]*"scripts"\s*:\s*\[/,
    'This is a profile, and not a file of rules',
    'Give it with -p, or as `profile`.',
  ],
];

/** Takes a text that is plainly something else, so that it gets one message and not a language's complaints. */
export const misplaced: Language = {
  name: 'misplaced',
  title: 'no file of rules',
  formats: [],
  syntax: {
    format: 'unknown',
    owns: (text) => !/^\s*(rule\s|info\s|\/[/*]|\[)/i.test(text) && KINDS.some(([sign]) => sign.test(text)),
    async compile({ name, text }) {
      const [, message, hint] = KINDS.find(([sign]) => sign.test(text))!;
      return {
        rules: [],
        findings: [{ rule: name, code: 'bad-rule', severity: 'error', message, hint, file: name, line: 1, column: 1 }],
      };
    },
  },
  start: () => ({}),
};
