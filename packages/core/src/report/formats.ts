import type { Report } from './report.js';

export interface FormatOptions {
  /** Colours `pretty` with ANSI codes. */
  color?: boolean;
}

type Formatter = (report: Report, options: FormatOptions) => string;

const FORMATTERS = {
  pretty: async () => (await import('./format/pretty.js')).pretty,
  json: async () => (report: Report) => `${JSON.stringify(report, null, 2)}\n`,
} satisfies Record<string, () => Promise<Formatter>>;

export type ReportFormat = keyof typeof FORMATTERS;

/** Each format's media type and file extension, and whether it shows what `details: true` adds to a report. */
export const reportFormats: Readonly<Record<ReportFormat, { mediaType: string; extension: string; details: boolean }>> =
  {
    pretty: { mediaType: 'text/plain; charset=utf-8', extension: 'txt', details: true },
    json: { mediaType: 'application/json', extension: 'json', details: false },
  };

export async function formatReport(report: Report, format: ReportFormat, options: FormatOptions = {}): Promise<string> {
  const formatter: Formatter = await FORMATTERS[format]();
  return formatter(report, options);
}
