import type { Findings } from '../../../report/findings.js';
import type { Finding } from '../../../report/report.js';
import type { Spot } from '../../spot.js';
import type { MessageFault } from './sink.js';

export function addMessageFault(findings: Findings, fault: MessageFault, file: string, spot: Spot): void {
  const { rule, code, severity, message, hint, path, topic, cause } = fault;
  const { line, column, pointer } = spot;
  const finding: Finding = { rule, code, severity, message, ...(hint && { hint }), file, line, column, path };
  if (pointer !== undefined) finding.pointer = pointer;
  findings.add(finding, topic, cause);
}
