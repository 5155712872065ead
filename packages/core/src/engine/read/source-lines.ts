import { documentsOf, type Unit } from '../../input/documents.js';
import { detectEncoding, detectXmlEncoding, toUtf8 } from '../../input/encoding.js';
import { addExcerpts } from '../../input/excerpts.js';
import type { Limits } from '../../limits.js';
import type { Finding, Report } from '../../report/report.js';

/** Reads the files that have findings a second time, to give each finding its source lines. */
export async function attachExcerpts(
  report: Report,
  units: Unit[],
  limits: Limits,
  signal?: AbortSignal,
): Promise<void> {
  const byFile = new Map<string, Finding[]>();
  for (const finding of new Set([...report.findings, ...(report.groups ?? []).flatMap((group) => group.examples)])) {
    if (finding.line === undefined || finding.excerpt) continue;
    if (!byFile.has(finding.file)) byFile.set(finding.file, []);
    byFile.get(finding.file)!.push(finding);
  }
  const formats = new Map(report.files.map(({ name, format }) => [name, format]));
  for (const unit of units) {
    if (byFile.size === 0 || signal?.aborted) return;
    // A unit that is not listed under its own name is an archive, and may hold any of the files.
    if (formats.has(unit.name) && formats.get(unit.name) !== 'archive' && !byFile.has(unit.name)) continue;
    for await (const found of documentsOf(unit, limits)) {
      const findings = byFile.get(found.name);
      if (found.kind !== 'document' || !findings) continue;
      byFile.delete(found.name);
      try {
        const isXml = formats.get(found.name) === 'xml' || formats.get(found.name) === 'netex';
        const { label, mark } = (isXml ? detectXmlEncoding : detectEncoding)(found.head);
        await addExcerpts(findings, toUtf8(found.chunks, { label, mark }));
      } catch {
        // The report already says what is wrong with this file. Its findings go without their lines.
      }
    }
  }
}
