// The public exports without those for writing rules. The doors import these, and so start without the NeTEx model.
export { Engine, validate } from './engine/engine.js';
export type { EngineOptions, OwnRules, Progress, RuleSource, ValidateOptions } from './engine/options.js';
export type { Schemas } from './engine/schemas.js';
export { declareTypes, openSchema, type Tagged, type TypedSchema, type UntypedElements } from './engine/typed.js';
export type { Input, Source } from './input/source.js';
export { defaultLimits, type Limits } from './limits.js';
export type { RuleInfo } from './netex/catalogue.js';
export { type FormatOptions, formatReport, type ReportFormat, reportFormats } from './report/formats.js';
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
} from './report/report.js';
export type { Profile } from './resolve/profile.js';
export { type Ruleset, type RulesetFields, RulesetRefused, type RulesetStore } from './resolve/ruleset-store.js';
export type { SchemaInfo } from './resolve/schemas/installed.js';
export { FolderStore } from './store/folder-store.js';
export { MemoryStore } from './store/memory-store.js';
export { ConflictError, type PutOptions, type Store, type Stored } from './store/store.js';
export { version } from './version.js';
export type { XmlNode } from './xsd/typed/nodes.js';
