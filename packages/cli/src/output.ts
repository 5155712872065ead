import { basename } from 'node:path';
import { formatReport, type Report, type ReportFormat, reportFormats } from '@rulegate/core';
import { type Command, Option } from 'commander';
import { EXIT } from './exit-codes.js';

/** Set by a command that delivers a report. */
export const verdict: { exitCode: number } = { exitCode: 0 };

export interface OutputFlags {
  output: ReportFormat;
  failOn: 'error' | 'warning' | 'info';
  silent?: boolean;
}

export function withOutputFlags(command: Command): Command {
  return command
    .addOption(
      new Option('-o, --output <format>', "the report's format").choices(Object.keys(reportFormats)).default('pretty'),
    )
    .addOption(
      new Option('--fail-on <severity>', 'exit 1 on findings this severe')
        .choices(['error', 'warning', 'info'])
        .default('error'),
    )
    .option('--silent', 'print no progress, and no report unless -o asks for one');
}

export const hasColor = (): boolean =>
  process.env.FORCE_COLOR ? process.env.FORCE_COLOR !== '0' : process.stdout.isTTY && process.stdout.hasColors();

/** Prints the report and sets the exit code. */
export async function deliver(report: Report, command: Command): Promise<void> {
  const { output, failOn, silent } = command.opts<OutputFlags>();
  if (!silent || command.getOptionValueSource('output') !== 'default') {
    const name = command.args.length === 1 && command.args[0] !== '-' ? basename(command.args[0]!) : undefined;
    process.stdout.write(await formatReport(report, output, { color: hasColor(), name }));
  }
  const { warning, info } = report.totals;
  const tripped = (failOn !== 'error' && warning > 0) || (failOn === 'info' && info > 0);
  verdict.exitCode = report.status === 'valid' && tripped ? EXIT.invalid : EXIT[report.status];
}
