// The types that the page needs. None of them needs Node's.
export type { RuleInfo } from './netex/catalogue.js';
export type * from './report/report.js';
