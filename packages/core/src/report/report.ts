export type Severity = 'error' | 'warning' | 'info';

/** `incomplete`: no error was found in the input, but something that was asked for could not be checked. */
export type Status = 'valid' | 'invalid' | 'incomplete';

export type Format = 'cxio' | 'json' | 'jsonl' | 'csv' | 'xml' | 'netex' | 'archive' | 'unknown';

export const titleOf = (format: Format): string =>
  format === 'netex' ? 'NeTEx' : format === 'jsonl' ? 'JSON Lines' : format.toUpperCase();

/** A piece of one source line. A long line is cut to the part around the finding, which starts at `column`. */
export interface ExcerptLine {
  line: number;
  column: number;
  text: string;
}

export interface Point {
  label: string;
  latitude: number;
  longitude: number;
}

/** What SVRL says of a finding beside its message. */
export interface SchematronDetail {
  kind: 'assert' | 'report';
  test: string;
  context: string;
  /** A path that needs no prefixes. */
  location: string;
  pattern?: string;
  flag?: string;
  role?: string;
  see?: string;
  diagnostics: { id: string; language?: string; text: string }[];
  properties: { id: string; text: string; xml: string }[];
}

export interface Finding {
  rule: string;
  code: string;
  severity: Severity;
  message: string;
  hint?: string;
  /** Empty for a finding about the whole input. */
  file: string;
  /** From 1. */
  line?: number;
  /** From 1, in code points. */
  column?: number;
  path?: string;
  /** For a finding about JSON, the place in its document or line as a JSON Pointer. For a missing key it points at that key. */
  pointer?: string;
  /** The NeTEx object that the finding is about, or stands in. */
  resource?: { class: string; id: string };
  /** The places that a finding about distance compares. */
  points?: Point[];
  /** Set when the check itself failed in a way that may pass, such as a server that is down. */
  retryable?: true;
  /** The source lines around the finding. Only in detailed reports. */
  excerpt?: ExcerptLine[];
  /** Only in detailed reports. */
  schematron?: SchematronDetail;
}

export interface Count {
  rule: string;
  code: string;
  severity: Severity;
  count: number;
}

/** How the findings of one kind are spread over the files. */
export interface CountByFile extends Omit<Count, 'count'> {
  files: [name: string, count: number][];
}

/** What picks some of a report's findings. All that is given must hold. */
export interface ReportFilter {
  severity?: string;
  /** A rule, a code, or RULE/CODE. */
  rule?: string;
  file?: string;
  /** Words that must all stand in a finding's message, code, rule, file, path, class or id. */
  search?: string;
}

/** Repeats of one fault. */
export interface Group extends Count {
  title: string;
  examples: Finding[];
  /** Where its findings stand among the report's. */
  findings?: number[];
}

/** A code or a rule that was turned off, or given another severity. */
export interface Adjustment {
  name: string;
  to: Severity | 'off';
}

export interface Explanation {
  rule: string;
  code: string;
  means: string;
  mend: string;
}

export interface BaselineEntry {
  rule: string;
  code: string;
  /** The class and id of a NeTEx object, or else a path. */
  object: string;
  /** A baseline of format 1 has neither of these two. */
  severity?: Severity;
  /** The finding's message, without what changes when data is moved. */
  message?: string;
  count: number;
}

export interface PlottedStop {
  latitude: number;
  longitude: number;
  /** These two are set if a finding is about it. */
  label?: string;
  faulty?: true;
}

export interface FileSummary {
  name: string;
  format: Format;
  bytes: number;
  status: Status | 'skipped';
  /** The schema that it was checked against. */
  schema?: string;
  /** Why the file was skipped. */
  reason?: string;
}

export interface Skipped {
  rule: string;
  reason: string;
}

/** What a NeTEx dataset holds. */
export interface Summary {
  /** The number of different ids, by class. */
  objects: Record<string, number>;
  modes: string[];
  operators: string[];
  /** Of the stops whose positions are plausible. */
  bounds?: { south: number; west: number; north: number; east: number };
  /** Enough of the stops to draw them. Only in detailed reports. */
  stops?: PlottedStop[];
  /** Absent if no journey runs on any day. */
  service?: {
    firstDay: string;
    lastDay: string;
    /** The sum over all days of the journeys that run. */
    runs: number;
    /** The journeys on each day from `firstDay` on, for at most three years. */
    perDay: number[];
  };
}

export interface Report {
  reportVersion: 1;
  status: Status;
  totals: Record<Severity, number>;
  /** `today` is the day against which service was judged, if a rule or the summary used it. */
  checks: {
    schema: string | null;
    rules: string[];
    skipped: Skipped[];
    /** By slug, the revision of each stored ruleset. */
    revisions?: Record<string, number>;
    strict?: true;
    today?: string;
    adjusted?: Adjustment[];
  };
  summary?: Summary;
  files: FileSummary[];
  /** Exact, however many findings were left out. */
  counts: Count[];
  findings: Finding[];
  /** Whether `findings` leaves some out. */
  truncated: boolean;
  /** How many, if it does. */
  omitted?: number;
  /** How many findings a baseline has taken out, and those of its entries that were not found. */
  baseline?: { known: number; mended: BaselineEntry[] };
  /** What each code means. Only in detailed reports. */
  glossary?: Explanation[];
  /** Every distinct fault with its exact count. Only in detailed reports. */
  groups?: Group[];
  /** Exact, as `counts` is. Only in detailed reports. */
  countsByFile?: CountByFile[];
  /** Set if the findings and their counts are only those that a filter has picked, `of` so many. The status is still the whole's. */
  filtered?: { by: ReportFilter; of: number };
}

/** The `rule` of findings that no rule made: bad syntax, limits, and faults of the check itself. */
export const ENGINE_RULE = 'rulegate';

/** The `rule` of the schema's findings. Greenlight's profiles and lists of rules name the schema check so too. */
export const SCHEMA_RULE = 'xsd';

/** The stored rulesets that a check has used, each as SLUG@REVISION. */
export const revisionsIn = ({ checks }: Pick<Report, 'checks'>): string[] =>
  Object.entries(checks.revisions ?? {}).map(([key, revision]) => `${key.split('@')[0]}@${revision}`);
