import type { Place } from '../../../report/faults.js';
import type { Findings } from '../../../report/findings.js';
import type { MessageFault } from './sink.js';

export function addMessageFault(findings: Findings, fault: MessageFault, file: string, { line, column }: Place): void {
  const { rule, code, severity, message, hint, path, topic, cause } = fault;
  findings.add({ rule, code, severity, message, ...(hint && { hint }), file, line, column, path }, topic, cause);
}
