import type { Finding, Report } from '../report.js';
import { element, escaped, XML_DECLARATION } from './markup.js';

function finding({ message, hint, resource, points = [], excerpt: _excerpt, ...rest }: Finding): string {
  return element('finding', { ...rest, class: resource?.class, id: resource?.id }, [
    element('message', {}, escaped(message)),
    ...(hint ? [element('hint', {}, escaped(hint))] : []),
    ...points.map((point) => element('point', { ...point })),
  ]);
}

export function xml({ reportVersion, status, truncated, totals, checks, files, counts, findings }: Report): string {
  const rules = checks.rules.map((name) => element('rule', { name }));
  const root = element('report', { reportVersion, status, truncated }, [
    element('totals', totals),
    element('checks', { schema: checks.schema }, [
      ...rules,
      ...checks.skipped.map((each) => element('skipped', { ...each })),
    ]),
    element(
      'files',
      {},
      files.map((file) => element('file', { ...file })),
    ),
    element(
      'counts',
      {},
      counts.map((count) => element('count', { ...count })),
    ),
    element('findings', {}, findings.map(finding)),
  ]);
  return `${XML_DECLARATION}${root}\n`;
}
