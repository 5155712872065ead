import { recycle } from '../../input/source.js';
import type { XmlFile } from '../../languages/language.js';
import { locationHint } from '../../languages/no-rules.js';
import { CheckFault } from '../../report/faults.js';
import { type FileSummary, SCHEMA_RULE } from '../../report/report.js';
import { UNFINISHED } from '../../report/run.js';
import { allOf } from '../../xml/events.js';
import { NETEX_NAMESPACE } from '../../xml/names.js';
import { XmlReader } from '../../xml/reader.js';
import { peekRoot } from '../../xml/root.js';
import type { Sessions } from '../plan/sessions.js';

/** Reads one XML file in one pass, which all languages share. */
export async function checkXml(
  sessions: Sessions,
  summary: FileSummary,
  utf8: AsyncIterable<Uint8Array>,
  place: Pick<XmlFile, 'isAlone' | 'zipEntry' | 'mayUseThread'>,
): Promise<void> {
  const { run } = sessions;
  const { root, chunks } = await peekRoot(utf8, run.limits);
  if (root.uri === NETEX_NAMESPACE || root.local === 'PublicationDelivery') summary.format = 'netex';
  // One missing end tag makes all that follows look misplaced, so these findings count only if the file is well-formed.
  const findings = run.findings.fresh();
  const file: XmlFile & { listeners?: number } = {
    name: summary.name,
    format: summary.format,
    findings,
    root,
    ...place,
  };
  const listeners = await sessions.listenToXml(file);
  file.listeners = sessions.countChecking(listeners);
  for (const { listener } of listeners) if (listener.schema) summary.schema = listener.schema;
  try {
    const hearing = listeners.map(({ listener }) => listener).filter(({ handler }) => handler);
    const first = file.mayUseThread && hearing.length > 1 ? hearing[0]! : undefined;
    const leader = await first?.lead?.(hearing.flatMap(({ interns }) => interns ?? []));
    const reader = new XmlReader(
      allOf(hearing.map(({ handler }, i) => (i === 0 && leader?.handler) || handler!)),
      run.limits,
    );
    for await (const chunk of leader?.pass(chunks) ?? chunks) {
      run.inTime(() => reader.write(chunk));
      recycle(chunk);
    }
    run.inTime(() => reader.end());
    for (const { listener } of listeners) {
      // What one language cannot do does not undo the work of the others.
      await listener.settle?.().catch((error) => {
        if (!(error instanceof CheckFault) || error.code === 'timeout') throw error;
        findings.fail(error.finding(listener.rules[0]!, { file: file.name }), file.name);
        for (const rule of listener.rules) run.skip(rule, error.message);
      });
    }
    run.inTime(() => sessions.end(listeners, file.isAlone ? 0 : summary.bytes));
  } catch (error) {
    if (!(error instanceof CheckFault)) throw error;
    run.findings.merge(findings.state);
    const rules = listeners.flatMap(({ listener }) => [...listener.rules, ...(listener.schema ? [SCHEMA_RULE] : [])]);
    if (error.code === 'timeout') for (const rule of rules) run.skip(rule, UNFINISHED);
    throw error;
  }
  run.findings.merge(findings.state);
  run.state.checked++;
  const isExplained = listeners.some(({ listener }) => listener.explainsLack);
  if (file.listeners === 0 && !isExplained) sessions.notRead(file.name, file.format, locationHint(root));
}
