import { Engine, type RuleInfo } from '@rulegate/core';
import { didYouMean, findRule } from '@rulegate/core/internal';
import { type Command, Option } from 'commander';

const indent = (text: string): string => text.replace(/^/gm, '    ');
const wrap = (text: string): string => text.replace(/(.{1,100})(?: |$)/g, '$1\n').trimEnd();

function explain({ name, aliases, summary, description, byDefault, codes, options, examples }: RuleInfo): string {
  const list = (title: string, rows: string[]): string[] =>
    rows.length > 0 ? [`${title}\n${indent(rows.join('\n'))}`] : [];
  return [
    `${name}${aliases.map((alias) => ` (also ${alias})`).join('')}`,
    wrap(`${summary}. ${description}${byDefault ? '' : ' It is not among the default rules.'}`),
    ...list(
      'Codes',
      Object.entries(codes).map(([code, severity]) => `${code}: ${severity}`),
    ),
    ...list(
      'Options',
      Object.entries(options).map(
        ([key, option]) => `${key}: ${option.description}\n  default: ${JSON.stringify(option.default)}`,
      ),
    ),
    ...(examples ? [...list('Bad', [examples.bad]), ...list('Good', [examples.good])] : []),
  ].join('\n\n');
}

function table(rules: RuleInfo[]): string {
  const width = Math.max(...rules.map(({ name }) => name.length));
  const rows = rules.map(
    ({ name, codes, summary, byDefault }) =>
      `${name.padEnd(width)}  ${Object.values(codes)[0]!.padEnd(7)}  ${summary}${byDefault ? '' : ' (only when named)'}`,
  );
  return `${rows.join('\n')}\n\nTo have one explained: rulegate rules NAME`;
}

export function addRules(program: Command): void {
  program
    .command('rules')
    .description('list the built-in NeTEx rules, or explain one')
    .argument('[name]')
    .addOption(new Option('-o, --output <format>').choices(['pretty', 'json']).default('pretty'))
    .action(async (name: string | undefined, { output }: { output: string }) => {
      const rules = await new Engine().rules();
      const rule = name === undefined ? undefined : findRule(rules, name);
      if (name !== undefined && !rule)
        throw new Error(
          `There is no rule named ${name}. ${
            didYouMean(
              name,
              rules.map((each) => each.name),
            ).hint ?? ''
          }`,
        );
      process.stdout.write(
        `${output === 'json' ? JSON.stringify(rule ?? rules, null, 2) : rule ? explain(rule) : table(rules)}\n`,
      );
    });
}
