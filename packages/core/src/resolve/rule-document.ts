import type { Rule } from '../cxio/rule.js';
import { opensAsJson } from '../input/sniff.js';
import { describeLimit, type Limits } from '../limits.js';
import type { AnyRule } from '../netex/rule.js';
import type { Finding } from '../report/report.js';
import { Positions } from '../text/positions.js';

/** A compiled file of rules. It is used only if it has no finding of severity `error`. */
export interface RuleDocument {
  name: string;
  text: string;
  cxio: Rule[];
  netex: AnyRule[];

  findings: Finding[];
}

export const isSound = (document: RuleDocument): boolean =>
  document.findings.every(({ severity }) => severity !== 'error');

export async function compileDocument(name: string, text: string, limits: Limits): Promise<RuleDocument> {
  const document: RuleDocument = { name, text, cxio: [], netex: [], findings: [] };
  if (Buffer.byteLength(text) > limits.ruleBytes) {
    const message = `These rules are past ${describeLimit(limits, 'ruleBytes')}`;
    document.findings.push({ rule: name, code: 'limit', severity: 'error', message, file: name });
  } else if (opensAsJson(text)) await compileJson(document, limits);
  else await compileCxio(document, limits);
  if (document.findings.some(({ line }) => line !== undefined)) {
    await (await import('../input/excerpts.js')).addExcerpts(document.findings, [Buffer.from(text)]);
  }
  return document;
}

async function compileJson(document: RuleDocument, limits: Limits): Promise<void> {
  const [{ parseRuleset }, { compileRuleset }] = await Promise.all([
    import('../ruleset/parse.js'),
    import('../ruleset/compile.js'),
  ]);
  const { clauses, findings } = parseRuleset(document.name, document.text, limits);
  const name = document.name.split(/[\\/]/).findLast((part) => part !== '') ?? document.name;
  document.findings = findings.map((finding) => ({ ...finding, rule: name }));
  if (isSound(document)) document.netex.push(compileRuleset(name, clauses));
}

async function compileCxio(document: RuleDocument, limits: Limits): Promise<void> {
  const [{ parseScript }, { compileRule }] = await Promise.all([
    import('../cxio/parse.js'),
    import('../cxio/compile.js'),
  ]);
  const { name: file, text, findings } = document;
  const positions = new Positions(text);
  const names = new Set<string>();
  const bad = (rule: string, message: string, rest: Partial<Finding>): void => {
    findings.push({ rule, code: 'bad-rule', severity: 'error', message, file, ...rest });
  };
  for (const command of parseScript(text, limits, positions)) {
    if (findings.length > 1000) break;
    if (command.command === 'broken') {
      const { code, message, details } = command.fault;
      bad(command.ruleName ?? file, message, { ...details, ...(code === 'limit' && { code }) });
    } else if (command.command === 'rule') {
      const { name, at } = command;
      if (names.has(name.toLowerCase())) bad(name, `The rule ${name} is defined twice`, positions.at(at));
      names.add(name.toLowerCase());
      const { rule, faults } = await compileRule(command);
      for (const { message, at, ...hint } of faults) bad(name, message, { ...hint, ...positions.at(at) });
      if (rule) document.cxio.push(rule);
    }
  }
  if (names.size === 0 && findings.length === 0) {
    bad(file, 'There is no rule here', { hint: 'A rule is written: rule NAME … ends' });
  }
}
