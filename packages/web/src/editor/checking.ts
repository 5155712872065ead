import type { Finding, Report } from '@rulegate/core/types';
import { keepPreviousData, useQuery } from '@tanstack/preact-query';
import { json } from '../api.js';
import { useSettled } from '../state/server.js';
import type { Faults } from './faults.js';

/** What the service calls rules that are sent as text. */
export const RULES = 'rules';

/** Asks for as many findings as the service will list. `filesOf` is the stored revision whose files the rules may include. */
export const checkQuery = (filesOf: string | undefined, others: Record<string, string> = {}): URLSearchParams =>
  new URLSearchParams({ max_findings: '10000', ...(filesOf && { files_of: filesOf }), ...others });

const SCHEMA_AS_RULES: Finding = {
  rule: RULES,
  code: 'bad-rule',
  severity: 'error',
  file: '',
  line: 1,
  message: 'This is an XML Schema, which the service takes only by name, and not as a rule',
  hint: 'An admin installs it with `rulegate schemas add NAME --from FILE`. It can then be chosen as the XML Schema of a check, in the playground too.',
};

/** An XML Schema may be sound, and has no rules even so. */
const isOfSchema = ({ files, checks, findings }: Report): boolean =>
  files[0]?.format === 'xml' && checks.rules.length === 0 && findings.every(({ rule }) => rule === 'xsd');

export async function faultsInRules(text: string, filesOf: string | undefined): Promise<Faults> {
  const report = await json<Report>('POST', `api/lint?${checkQuery(filesOf)}`, text);
  const listed = report.findings.map((each) => (each.file === RULES ? { ...each, file: '' } : each));
  return { listed: isOfSchema(report) ? [SCHEMA_AS_RULES, ...listed] : listed, omitted: report.omitted ?? 0 };
}

interface Checked<T> {
  /** Of an earlier input, while `isStale`. */
  result: T | undefined;
  isStale: boolean;
  error: unknown;
  refetch(): unknown;
}

/** Checks what is being typed, whenever the typing rests. */
export function useChecked<Input, T>(name: string, input: Input, check: (input: Input) => Promise<T>): Checked<T> {
  const key = JSON.stringify(input);
  const settled = useSettled(key);
  const { data, error, isSuccess, isPlaceholderData, refetch } = useQuery({
    queryKey: [name, settled],
    queryFn: () => check(JSON.parse(settled)),
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
  const isSettled = settled === key;
  return { result: data, isStale: !isSettled || !isSuccess || isPlaceholderData, error: isSettled && error, refetch };
}
