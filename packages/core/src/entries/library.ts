export { type Checker, compile, RulesRefused } from '../engine/values/compile.js';
export type { Verdict } from '../engine/values/value-checker.js';
export * from '../netex/api.js';
export * from './doors.js';
