// What the other packages of this workspace need beyond the public exports. It is not published.

export { MESSAGE_NAME, MessageChecker } from '../engine/one-message.js';
export { optionsAtGate } from '../engine/plan/at-gate.js';
export { decodeText } from '../input/encoding.js';
export { addExcerpts } from '../input/excerpts.js';
export { withReadAhead } from '../input/read-ahead.js';
export { HEAD_BYTES, sniffContainer, sniffOtherArchive, TABLE_NAME } from '../input/sniff.js';
export { asBuffer, collect } from '../input/source.js';
export { type Member, membersOf } from '../json/members.js';
export { rulesIn } from '../languages/netex/exported-rules.js';
export { findRule } from '../netex/catalogue.js';
export * from '../options/read.js';
export * from '../options/table.js';
export { commaList, isRuleText } from '../options.js';
export { failedReport, reportOf, withWarnings } from '../report/failed.js';
export { CheckFault, explain, InputFault, reasonOf } from '../report/faults.js';
export { printable } from '../report/format/text.js';
export { ENGINE_RULE, SCHEMA_RULE } from '../report/report.js';
export { CODES } from '../report/triage/codes.js';
export { lateSchemaIn } from '../schemas/late.js';
export { homeFolder } from '../store/home.js';
export { Recent } from '../store/recent.js';
export { RecordError, Records } from '../store/records.js';
export { isLate, withinTime } from '../text/deadline.js';
export { didYouMean, grouped, plural, shorten } from '../text/wording.js';
