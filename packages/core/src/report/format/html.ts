import { localDate } from '../../text/calendar.js';
import { grouped, list, plural } from '../../text/wording.js';
import { version } from '../../version.js';
import { failuresIn, headlineOf, lacksSchema, NO_SCHEMA } from '../coverage.js';
import { type Finding, type Group, type Report, revisionsIn } from '../report.js';
import { CODES } from '../triage/codes.js';
import { glance, mapAddress } from './glance.js';
import { escaped } from './markup.js';
import type { FormatOptions } from './options.js';
import { caveatsOf, findingsOf, groupsOf, labelOf, placeOf, subjectOf, summaryOf } from './text.js';

const STYLE = `
body{font:16px/1.5 system-ui,sans-serif;color:#17212b;max-width:60rem;margin:2rem auto;padding:0 1rem;overflow-wrap:anywhere}
h1{margin:0}h2{margin-top:2rem}h3{font-size:1.05rem;margin:0}p{margin:.3rem 0}
header,article{border:1px solid #d5dbe1;border-left:6px solid var(--tone);border-radius:8px;padding:1rem;margin:1rem 0}
.invalid,.error{--tone:#b3261e}.incomplete,.warning{--tone:#8a5a00}.valid{--tone:#1b6e3c}.info{--tone:#1f5fa8}
h1,.kind{color:var(--tone)}.quiet{color:#55616d;font-size:.9rem}.finding{margin-top:.9rem}
pre{background:#f3f5f7;padding:.5rem;border-radius:6px;white-space:pre-wrap;font-size:.82rem;margin:.3rem 0}
a{color:#0b5c6b}summary{cursor:pointer;margin-top:.9rem}dt{font-weight:600;margin-top:.8rem}dd{margin:0}:target{background:#ffe9a8}
.figures{display:flex;flex-wrap:wrap;gap:1rem}figure{flex:1 1 18rem;max-width:30rem;margin:0}figcaption{color:#55616d;font-size:.9rem}
svg{width:100%;background:#f3f5f7;border-radius:6px}text{font-size:12px;fill:#55616d}.days{fill:#0b5c6b}path.today{stroke:#b3261e;stroke-width:2}text.today{fill:#b3261e}
.stops,.faulty{stroke:#0b5c6b;stroke-width:3;stroke-linecap:round}.faulty{stroke:#b3261e;stroke-width:8}
mark{background:#ffe9a8}table{border-collapse:collapse;width:100%}td,th{text-align:left;padding:.3rem .6rem;border-bottom:1px solid #d5dbe1}`;

const MAX_FILES = 1000;
/** The findings of a group that are seen before it is unfolded. */
const OPEN = 3;

function finding(each: Finding, title: string): string {
  const lines = (each.excerpt ?? []).map(({ line, column, text }) => {
    const shown = escaped(`${String(line).padStart(6)}  ${column > 1 ? '…' : ''}${text}`);
    return line === each.line ? `<mark>${shown}</mark>` : shown;
  });
  return `<div class="finding"><p class="quiet">${escaped([placeOf(each), subjectOf(each)].filter(Boolean).join(' · '))}</p>
${each.message === title ? '' : `<p>${escaped(each.message)}</p>`}${lines.length > 0 ? `<pre>${lines.join('\n')}</pre>` : ''}
${each.hint ? `<p><b>To mend it:</b> ${escaped(each.hint)}</p>` : ''}${(each.points ?? []).map((point) => `<p class="quiet"><a href="${escaped(mapAddress(point))}" rel="noreferrer">${escaped(point.label)}</a></p>`).join('')}</div>`;
}

const anchorOf = (kind: { rule: string; code: string }): string => `code-${Buffer.from(labelOf(kind)).toString('hex')}`;

function group(each: Group, report: Report): string {
  const shown = findingsOf(report, each).map((example) => finding(example, each.title));
  const [rest, folded] = [each.count - shown.length, shown.slice(OPEN)];
  return `<article class="${each.severity}"><h3>${escaped(each.title)}</h3>
<p class="quiet"><b class="kind">${each.severity}</b> · ${plural(each.count, 'time')} · <a href="#${anchorOf(each)}">${escaped(labelOf(each))}</a></p>
${shown.slice(0, OPEN).join('')}${folded.length > 0 ? `<details><summary>Show ${grouped(folded.length)} more</summary>${folded.join('')}</details>` : ''}
${rest > 0 ? `<p class="quiet">And ${grouped(rest)} more, which this report does not list.</p>` : ''}</article>`;
}

function glossary({ glossary: given, counts }: Report): string {
  const entries = [...new Map(counts.map((each) => [labelOf(each), each]))].map(([label, count]) => {
    const meaning = given?.find((each) => labelOf(each) === label) ?? CODES.get(count.code);
    const text = meaning ? `${meaning.means} ${meaning.mend}` : `The rules ${count.rule} ask for this.`;
    return `<dt id="${anchorOf(count)}">${escaped(label)}</dt><dd>${escaped(text)}</dd>`;
  });
  return entries.length > 0 ? `<h2>What the codes mean</h2><dl>${entries.join('\n')}</dl>` : '';
}

const mended = ({ baseline }: Report): string =>
  baseline?.mended.length
    ? `<h2>What has been mended</h2><ul>${baseline.mended.map((each) => `<li>${escaped(`${labelOf(each)} ${each.object}`)}</li>`).join('')}</ul>`
    : '';

/** The archives or files that were checked, without their folders. */
const nameOf = ({ files }: Report): string =>
  list(
    [
      ...new Set(
        files.map(({ name }) => (/^.*?\.(zip|tar|tgz|gz)(?=\/)/i.exec(name)?.[0] ?? name).split(/[\\/]/).at(-1)!),
      ),
    ],
    'and',
    3,
  );

const row = (...cells: unknown[]): string => `<tr>${cells.map((cell) => `<td>${escaped(cell)}</td>`).join('')}</tr>`;

/** One file with no script and nothing to load, so that it can be sent by mail. */
export function html(report: Report, { name = nameOf(report), date = localDate() }: FormatOptions): string {
  const { checks, files, totals } = report;
  const failures = failuresIn(report);
  const isPartial = lacksSchema(report);
  const { tone, text: verdict } = headlineOf(report);
  const groups = groupsOf(report);
  const listed = files
    .toSorted((a, b) => Number(a.status === 'valid') - Number(b.status === 'valid'))
    .slice(0, MAX_FILES);
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escaped(name)}: ${verdict}</title><style>${STYLE}</style></head><body>
<header class="${tone}"><h1>${verdict}</h1><p><b>${escaped(name)}</b>: ${summaryOf({ ...report, totals: { ...totals, error: totals.error - failures } })}${failures > 0 ? `, and ${plural(failures, 'failure')} of the check itself` : ''}</p><p class="quiet">Checked on ${escaped(date)} with Rulegate ${version}</p>
${caveatsOf(report)
  .map(([, text]) => `<p>${escaped(text)}.</p>`)
  .join('')}${isPartial ? `<p>${NO_SCHEMA}.</p>` : ''}</header><main>
${glance(report)}
${groups.length > 0 ? `<h2>What is wrong</h2>${groups.map((each) => group(each, report)).join('\n')}` : ''}
${mended(report)}${glossary(report)}
<h2>What was checked</h2><p>Schema: ${escaped(checks.schema ?? 'none')}</p>${checks.today ? `<p>As of: ${escaped(checks.today)}</p>` : ''}<p>Rules: ${escaped(checks.rules.join(', ') || 'none')}</p>${checks.revisions ? `<p>Stored as: ${escaped(revisionsIn(report).join(', '))}</p>` : ''}
${checks.skipped.map(({ rule, reason }) => `<p><b>Skipped:</b> ${escaped(rule)}. ${escaped(reason)}.</p>`).join('\n')}
<h2>Files</h2><table><tr><th>File</th><th>Bytes</th><th>Result</th></tr>
${listed.map((file) => row(file.name, grouped(file.bytes), file.reason ? `skipped: ${file.reason}` : file.status)).join('\n')}</table>
${files.length > MAX_FILES ? `<p class="quiet">And ${grouped(files.length - MAX_FILES)} more.</p>` : ''}
</main></body></html>
`;
}
