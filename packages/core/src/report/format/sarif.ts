import { version } from '../../version.js';
import type { Finding, Report } from '../report.js';
import { CODES } from '../triage/codes.js';
import { caveatsOf, labelOf, subjectOf } from './text.js';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' };

function uriOf(file: string): string {
  const path = Buffer.from(file).toString().replaceAll('\\', '/');
  if (/^https?:\/\//.test(path) && URL.canParse(path)) return new URL(path).href;
  const encoded = path.split('/').map(encodeURIComponent).join('/');
  return /^(\/|[A-Za-z]:\/)/.test(path) ? `file:///${encoded.replace(/^\//, '').replace(/^(\w)%3A/, '$1:')}` : encoded;
}

/** In SARIF's plain text, brackets can make a link and braces a placeholder. */
const plain = (text: string): string => text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&');

function resultOf(finding: Finding, ruleIds: string[]): object {
  const { file, line, column, message, hint, severity } = finding;
  const subject = subjectOf(finding);
  const location = {
    physicalLocation: {
      artifactLocation: { uri: uriOf(file) },
      region: line && { startLine: line, startColumn: column },
    },
    logicalLocations: subject ? [{ fullyQualifiedName: subject }] : undefined,
  };
  const ruleId = labelOf(finding);
  const text = plain(hint ? `${message}. ${hint}` : message);
  return {
    ruleId,
    ruleIndex: ruleIds.indexOf(ruleId),
    level: LEVELS[severity],
    message: { text },
    locations: file ? [location] : [],
  };
}

export function sarif(report: Report): string {
  const { status, totals, truncated, counts, findings, checks } = report;
  const ruleIds = [...new Set(counts.map(labelOf))];
  const notices = checks.skipped.map(({ rule, reason }) => ({
    level: 'warning',
    message: { text: plain(`${rule} was skipped: ${reason}`) },
  }));
  for (const [, text] of caveatsOf(report)) notices.push({ level: 'note', message: { text: plain(text) } });
  const described = (id: string): object => {
    const count = counts.find((each) => labelOf(each) === id)!;
    const meaning = report.glossary?.find((each) => labelOf(each) === id) ?? CODES.get(count.code);
    return {
      id,
      ...(meaning && { fullDescription: { text: plain(meaning.means) }, help: { text: plain(meaning.mend) } }),
    };
  };
  const run = {
    tool: { driver: { name: 'Rulegate', version, rules: ruleIds.map(described) } },
    invocations: [{ executionSuccessful: status !== 'incomplete', toolExecutionNotifications: notices }],
    columnKind: 'unicodeCodePoints',
    results: findings.map((finding) => resultOf(finding, ruleIds)),
    properties: { status, totals, truncated, counts },
  };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`;
}
