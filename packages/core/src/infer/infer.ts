import { Check, withInventory } from '../engine/check.js';
import { checkAll } from '../engine/check-all.js';
import { type Resources, resourcesFor } from '../engine/resources.js';
import type { Input } from '../input/source.js';
import type { Inventory } from '../input/units.js';
import type { ValidateOptions } from '../options.js';
import { type Finding, type Report, titleOf } from '../report/report.js';
import { MemoryStore } from '../store/memory-store.js';
import { grouped, list, plural } from '../text/wording.js';
import { bodyOf } from './declare.js';
import { Sampler } from './sampler.js';
import { writeRule } from './write.js';

export interface InferOptions extends Pick<ValidateOptions, 'csvSeparator' | 'onProgress'> {
  /** The rule's name. The default is the root element that all XML samples share, or else `fallbackName`. */
  name?: string;
  fallbackName?: string;
}

export interface Inferred {
  rule: string;
  /** What the readers had to say of the samples, such as a guess at an encoding. Each begins with its place. */
  notes: string[];
}

/** No rule can be made from these samples. The message has each cause, with its file and place. */
export class SamplesRefused extends Error {
  override readonly name = 'SamplesRefused';
}

const FAULTS_SHOWN = 5;

function told({ file, line, column, message, hint }: Omit<Finding, 'rule' | 'code' | 'severity'>): string {
  const place = [file === '-' ? 'standard input' : file, line, column].filter(Boolean).join(':');
  // The readers' advice is for a check, which takes CXIO too.
  const advice = hint?.replace(/^Send CXIO, /, 'Samples may be ');
  return `${place && `${place}: `}${message}${advice ? `\n  hint: ${advice}` : ''}`;
}

function refuse(faults: string[], total: number, preamble: string[] = []): never {
  const more = total > FAULTS_SHOWN ? [`and ${grouped(total - FAULTS_SHOWN)} more`] : [];
  throw new SamplesRefused([...preamble, ...faults.slice(0, FAULTS_SHOWN), ...more].join('\n'));
}

const errorsIn = ({ findings }: Report): string[] => findings.filter(({ severity }) => severity === 'error').map(told);

async function read(inventory: Inventory, resources: Resources, options: ValidateOptions): Promise<Report> {
  const check = await Check.start(resources, { ...options, strict: true, threads: 1, definitions: 'nowhere' });
  return checkAll(check, inventory).finally(() => check.close());
}

function nameOf(sample: Input): string {
  const { path, name = '' } = Object(sample) as { path?: string; name?: string };
  return path ?? name;
}

/** Gives the comment that says what was read. */
function account(report: Report, { survey, fruitful }: Sampler, samples: readonly Input[]): string {
  const files = report.files.filter(({ status, reason }) => status !== 'skipped' || reason === 'empty');
  if (files.length === 0) {
    const passedOver = list(
      report.files.map(({ name }) => name),
      'and',
    );
    const hint = passedOver && `It passed over ${passedOver}. To have such a file read, name it by itself.`;
    const file = samples.map(nameOf).join(', ');
    refuse([told({ file, message: 'There is no file of JSON, JSON Lines, XML or CSV here', hint })], 1);
  }
  const barren = files.filter(({ name }) => !fruitful.has(name));
  const isAllEmpty = report.counts.every(({ code }) => code === 'no-data' || code === 'not-checked');
  if (report.status !== 'valid' && !(isAllEmpty && barren.length > 0)) refuse(errorsIn(report), report.totals.error);
  const faults = barren.map(({ name }) => told({ file: name, message: 'This file holds no message' }));
  if (faults.length > 0) refuse(faults, faults.length);
  const formats = new Set(files.map(({ format }) => titleOf(format === 'netex' ? 'xml' : format)));
  const source = `${plural(files.length, 'file')} of ${list([...formats], 'and')}`;
  return `Inferred from ${plural(survey.root.occurrences, 'sample')} in ${source}.`;
}

/**
 * Writes a CXIO rule that all the samples pass under `strict`.
 * @throws SamplesRefused
 */
export function inferRule(samples: readonly Input[], options: InferOptions = {}): Promise<Inferred> {
  const { name, fallbackName = 'message', ...reading } = options;
  const resources = resourcesFor({ store: new MemoryStore(), ownRules: [], defaultSchema: 'none' });
  return withInventory(samples, resources.resolver.limits, async (inventory) => {
    const sampler = new Sampler();
    const report = await read(inventory, { ...resources, languages: [sampler], sessionLanguages: [sampler] }, reading);
    const comment = account(report, sampler, samples);
    const rule = writeRule(name ?? (sampler.rootName || fallbackName), comment, bodyOf(sampler.survey.root));
    // A rule's names can change which row of a table is taken for the header, so only a check shows that all pass.
    const trial = await read(inventory, resources, {
      ...reading,
      rules: { name: 'the rule', text: rule },
      schema: 'none',
    });
    if (trial.status !== 'valid')
      refuse(errorsIn(trial), trial.totals.error, ['No rule was found that all the samples pass']);
    return { rule, notes: report.findings.map(told) };
  });
}
