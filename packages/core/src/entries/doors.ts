// The public exports without those for writing rules. The doors import these, and so start without the NeTEx model.
export { Engine, validate } from '../engine/engine.js';
export { declareTypes, openSchema } from '../engine/typed-access.js';
export type { Input, Source } from '../input/source.js';
export { defaultLimits, type Limits } from '../limits.js';
export type { EngineOptions, OwnRules, Profile, Progress, RuleSource, ValidateOptions } from '../options.js';
export type { FormatOptions } from '../report/format/options.js';
export { formatReport, type ReportFormat, reportFormats } from '../report/formats.js';
export type {
  Count,
  ExcerptLine,
  FileSummary,
  Finding,
  Format,
  Group,
  Point,
  Report,
  Severity,
  Skipped,
  Status,
  Summary,
} from '../report/report.js';
export type { CodeInfo, ProfileInfo, ProfileSummary, RuleInfo } from '../report/rule-info.js';
export { applyBaseline, baselineOf, readBaseline } from '../report/triage/baseline.js';
export type { Download, Schemas } from '../schemas/by-name.js';
export type { SchemaInfo } from '../schemas/installed.js';
export { FolderStore } from '../store/folder-store.js';
export { MemoryStore } from '../store/memory-store.js';
export { NoSuchRevision, type RevisionInfo, type RuleFiles } from '../store/revisions.js';
export {
  type Ruleset,
  RulesetChanged,
  type RulesetFields,
  RulesetRefused,
  type RulesetStore,
  type SaveOptions,
} from '../store/ruleset-store.js';
export { ConflictError, type PutOptions, type Store, type Stored } from '../store/store.js';
export type { XmlNode } from '../typed/nodes.js';
export type { Tagged, TypedSchema, UntypedElements } from '../typed/typed-schema.js';
export { version } from '../version.js';
