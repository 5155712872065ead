import type { Report, ValidateOptions } from '@rulegate/core';
import type { SenderOptions } from '@rulegate/core/internal';
import type { Telemetry } from './service.js';

/** The checks that a request, a path or a message asks for. */
export type Checks = SenderOptions;

/** Whoever chose the checks is not the owner, and leaves nothing behind in the engine. */
export const optionsFor = (checks: Checks, signal: AbortSignal): ValidateOptions => ({
  ...checks,
  signal,
  untrusted: true,
  definitions: 'nowhere',
});

const METRICS = { valid: 'Valid', invalid: 'Invalid', incomplete: 'Incomplete' };

export function recordVerdict(telemetry: Telemetry, report: Report, fields: Record<string, unknown>): void {
  const bytes = report.files.reduce((sum, file) => sum + file.bytes, 0);
  telemetry.info('verdict', { ...fields, status: report.status, ...report.totals, files: report.files.length, bytes });
  telemetry.count(METRICS[report.status]);
}
