import { existsSync } from 'node:fs';
import type { Demand, RuleDocument, Survey } from '../../languages/language.js';
import { CheckFault } from '../../report/faults.js';
import type { Cause, Witness } from '../../report/findings.js';
import { placeOf } from '../../report/format/text.js';
import { type Finding, SCHEMA_RULE } from '../../report/report.js';
import type { Engine } from '../engine.js';
import { findRules } from '../plan/find-rules.js';
import type { Sample } from './find-samples.js';
import { judge } from './judge.js';

export interface Tested {
  /** `findings` show why a sample is a miss. */
  results: { sample: Sample; miss?: string; findings: Finding[] }[];
  /** Absent if the language cannot tell. */
  coverage?: { noun: string; total: number; unfailed: Demand[] };
  notes: string[];
}

const SHOWN_FINDINGS = 5;
/** Findings that say that the schema itself is at fault. A schema is compiled only when a file needs it. */
const OF_THE_SCHEMA = new Set(['bad-schema', 'schema-not-found', 'schema-fetch']);

export function describeFinding(finding: Finding): string {
  const { code, message, hint } = finding;
  return `${[placeOf(finding), `${message}${hint ? `. ${hint}` : ''}`].filter(Boolean).join(': ')} [${code}]`;
}

export const faultsIn = (findings: readonly Finding[]): string[] =>
  findings
    .filter(({ severity }) => severity === 'error')
    .slice(0, 20)
    .map(describeFinding);

/** It gives nothing for an XML Schema. `orders@3` may be a revision or a schema's name, and the revision wins. */
async function rulesNamed(source: string, { resources }: Engine): Promise<RuleDocument | undefined> {
  if (/\.(xsd|zip)([?#].*)?$/i.test(source)) return undefined;
  try {
    return await findRules(source, true, resources, { reveal: true });
  } catch (error) {
    if (!(error instanceof CheckFault)) throw error;
    const isSchema = existsSync(`${source}/.`) || resources.languages.some(({ schemas }) => schemas?.isOwn(source));
    const isStored = await resources.resolver.rulesets.get(source.split('@')[0]!);
    if (error.code === 'rule-not-found' && isSchema && !isStored && !source.endsWith('@next')) return undefined;
    throw new Error(describeFinding({ ...error.finding(source, { file: '' }), severity: 'error' }));
  }
}

/** By cause, the codes that have been found. */
class Failures extends Map<Cause, Set<string>> {
  note(cause: Cause, code: string): void {
    if (!this.get(cause)?.add(code)) this.set(cause, new Set([code]));
  }

  coverageOf({ noun, demands }: Survey): Tested['coverage'] {
    const unfailed = demands.filter(({ cause, code }) => !(code ? this.get(cause)?.has(code) : this.has(cause)));
    return { noun, total: demands.length, unfailed };
  }
}

/**
 * Holds samples against these rules alone, under `strict`.
 * @throws Error if the rules are faulty, or cannot be had
 */
export async function testRules(engine: Engine, source: string, samples: readonly Sample[]): Promise<Tested> {
  const document = await rulesNamed(source, engine);
  const faults = faultsIn(document?.findings ?? []);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  const own = new Set(document ? document.rules.map(({ name }) => name) : [SCHEMA_RULE]);
  const checks = document ? { rules: source, schema: 'none' } : { rules: 'none', schema: source };
  const options = { ...checks, strict: true, threads: 1, definitions: 'nowhere' } as const;
  const failures = new Failures();
  const witness: Witness = ({ rule, code }, cause) => void (own.has(rule) && failures.note(cause ?? rule, code));

  const results: Tested['results'] = [];
  const notes = (document?.findings ?? []).filter(({ severity }) => severity === 'warning').map(describeFinding);
  for (const sample of samples) {
    const { report, miss, remark } = await judge(engine, sample, { ...options, witness }, (rule) => own.has(rule));
    const ofSchema = faultsIn(report.findings.filter(({ code }) => OF_THE_SCHEMA.has(code)));
    if (ofSchema.length > 0) throw new Error(ofSchema.join('\n'));
    const findings = miss
      ? report.findings.filter(({ severity }) => severity === 'error').slice(0, SHOWN_FINDINGS)
      : [];
    results.push({ sample, miss, findings });
    if (remark) notes.push(remark);
  }
  const survey = await document?.language.demandsOf?.(document);
  if (survey?.caveat) notes.push(survey.caveat);
  if (!survey)
    notes.push(`For ${document?.language.title ?? 'an XML Schema'}, what no sample made fail cannot be told.`);
  return { results, coverage: survey && failures.coverageOf(survey), notes };
}
