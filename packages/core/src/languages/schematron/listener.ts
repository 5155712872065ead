import { posix } from 'node:path';
import { isUrl, publicForm } from '../../fetch/fetch-error.js';
import { describeLimit } from '../../limits.js';
import { CheckFault, InputFault } from '../../report/faults.js';
import type { XmlHandler } from '../../xml/events.js';
import { parseTree, TreeBuilder } from '../../xpath/tree/builder.js';
import type { Tree } from '../../xpath/tree/tree.js';
import { fail } from '../../xpath/values/error.js';
import type { Listener, Task, XmlFile } from '../language.js';
import { addNotChecked } from '../no-rules.js';
import { Check } from './check.js';
import { Checking } from './program.js';
import type { SchematronRule } from './rule.js';

/** Other documents by address, or the reasons why they cannot be read. */
type Documents = Map<string, Tree | string>;

const documentsOf = new WeakMap<Task, Map<SchematronRule, Documents>>();

const isWrittenIn = ({ whole }: SchematronRule, address: string): boolean =>
  whole.written.some((text) => text.includes(`'${address}'`) || text.includes(`"${address}"`));

/** An address that the author did not write may come from the data, so it stays in the rules' folder. */
const isOutside = (address: string, rule: SchematronRule): boolean =>
  (!isUrl(address) || /^file:/i.test(address)) &&
  /^\s*([\\/]|\w+:)|\.\.|%2e/i.test(address) &&
  !isWrittenIn(rule, address);

/** Rules see a file by its name in the report, and learn nothing more of the machine. */
const uriOf = (name: string): string =>
  isUrl(name) ? name : `file://${encodeURI(Buffer.from(posix.join('/', name.replaceAll('\\', '/'))).toString())}`;

/** A URL that the author did not write gets no trust. */
async function read(address: string, rule: SchematronRule, { tools, run }: Task): Promise<Tree | string> {
  const { whole } = rule;
  const isWritten = isWrittenIn(rule, address);
  try {
    if (address === '') return parseTree(whole.source.text, run.limits);
    return parseTree(
      await (isWritten || !isUrl(address) ? whole.source.read(address) : tools.resolver.readText(address, false)),
      run.limits,
    );
  } catch (error) {
    if (error instanceof InputFault) return `${publicForm(address)} is not well-formed XML`;
    if (error instanceof CheckFault && !error.details.retryable) return error.message;
    throw error;
  }
}

/** Expressions cannot wait. So when they ask for documents that are not at hand, those are read and the check starts again. */
async function check(rule: SchematronRule, tree: Tree, file: XmlFile, task: Task): Promise<boolean> {
  const { run } = task;
  if (!documentsOf.has(task)) documentsOf.set(task, new Map());
  const documents: Documents = documentsOf.get(task)!.get(rule) ?? new Map();
  documentsOf.get(task)!.set(rule, documents);
  const { today } = run.options;
  const now = today ? Date.parse(`${today}T12:00:00Z`) || Date.now() : Date.now();
  const opened = new Map<string, number | string>();
  const own = uriOf(file.name);
  for (;;) {
    const wanted = new Set<string>();
    const environment: Checking = new Checking(tree, now, (address) => {
      if (address === own) return 0;
      const known = documents.get(address);
      if (known === undefined) {
        // Whether it is there is not known, so `doc-available()` has no answer either.
        if (isOutside(address, rule)) fail(`${address} is outside the folder of the rules`);
        if (documents.size + wanted.size < run.limits.urls) wanted.add(address);
        else if (!wanted.has(address))
          throw new CheckFault('limit', `${rule.name} reads more documents than ${describeLimit(run.limits, 'urls')}`);
        return 'It has not been read yet';
      }
      if (!opened.has(address)) opened.set(address, typeof known === 'string' ? known : tree.graft(known, 0));
      const node = opened.get(address)!;
      if (typeof node === 'number' && !environment.addresses.has(node)) environment.addresses.set(node, uriOf(address));
      return node;
    });
    environment.addresses.set(0, own);
    environment.phase = rule.phase;
    const findings = file.findings.fresh();
    const attempt = new Check(environment, { rule: rule.name, file: file.name }, findings, run.options);
    run.inTime(() => attempt.run());
    if (wanted.size === 0) {
      file.findings.merge(findings.state);
      return attempt.hasFired;
    }
    for (const address of wanted) {
      run.checkTime();
      documents.set(address, await read(address, rule, task));
    }
  }
}

export function listen(rules: readonly SchematronRule[], file: XmlFile, task: Task): Listener<XmlHandler, string[]> {
  const builder = new TreeBuilder(task.run.limits);
  const fired: string[] = [];
  return {
    rules: rules.map(({ name }) => name),
    handler: builder,
    async settle() {
      const tree = builder.finish();
      for (const rule of rules) if (await check(rule, tree, file, task)) fired.push(rule.name);
      if (fired.some((name) => !task.run.findings.adjustments?.isOff(name))) return;
      const { uri, local, line, column } = file.root;
      const hint = `Its root is ${local}, in ${uri ? `the namespace ${uri}` : 'no namespace'}. See that the rules' contexts are for that.`;
      if (rules.some(({ name }) => !task.run.findings.adjustments?.isOff(name)))
        addNotChecked(file.findings, file.name, 'No Schematron rule has a context in this file', hint, {
          line,
          column,
        });
    },
    end: () => fired,
  };
}
