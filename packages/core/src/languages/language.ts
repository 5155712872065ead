import type { Header } from '../csv/header.js';
import type { Numbers } from '../csv/numbers.js';
import type { Row } from '../csv/reader.js';
import type { JsonHandler } from '../json/events.js';
import type { Limits } from '../limits.js';
import type { EngineOptions, Pins, ValidateOptions } from '../options.js';
import type { Place } from '../report/faults.js';
import type { Cause, Findings } from '../report/findings.js';
import type { FileSummary, Finding, Format } from '../report/report.js';
import type { ProfileInfo, ProfileSummary, RuleInfo } from '../report/rule-info.js';
import type { Run } from '../report/run.js';
import type { SchemaLibrary } from '../schemas/library.js';
import type { RulesetStore } from '../store/ruleset-store.js';
import type { Shelf } from '../store/shelf.js';
import type { XmlHandler } from '../xml/events.js';
import type { Root } from '../xml/root.js';

// The seam between the engine and a rule language. The engine knows a language by nothing else.

export interface Rule {
  readonly name: string;
  /** By name, its codes and its options, if it can tell them beforehand. */
  readonly codes?: object;
  readonly options?: object;
  /** For one that was picked from its file: what is wrong with that part alone. */
  readonly findings?: readonly Finding[];
  /** Why it is refused unless the owner has named or stored it. */
  readonly ifUntrusted?: Finding;
}

/**
 * Every check loads every language's description, so that must be light. Whatever compiles or runs rules belongs behind
 * a dynamic import. `Kept` is what a check keeps of one file for `finish`, and must be plain data.
 */
export interface Language<R extends Rule = Rule, Kept = unknown> {
  /** Its key in stored results. Languages that share a `start` share this too, and their rules meet in one session. */
  name: string;
  /** For messages, as in "This is a NeTEx ruleset". */
  title: string;
  /** The input formats that it can check. The first is named when the input has none of them. */
  formats: readonly Format[];
  /** Whether its rules may be named as the schema too. */
  isSchema?: boolean;
  /** Whether those who name only such rules expect no XML Schema beside them. */
  standsAlone?: boolean;
  /** Whether it has rules that run as `default`. */
  hasDefaults?: boolean;
  /** For the one language that takes whatever is named as a schema and is no other's rules. Its `name` stands for that check. */
  schemas?: {
    /** Whether a reference is plainly its own, so that no other language need look. */
    isOwn(reference: string): boolean;
    /** What a profile asks of it: the schemas, and a level for their findings. */
    inProfile(settings: readonly Setting[]): { schema?: SchemaRequest; level?: string };
  };
  /** For a language whose rules are text. */
  syntax?: Syntax<R>;
  /** For rules that are no text: an object, a local module or a built-in name. It gives nothing if they are not its own. */
  find?(reference: Reference, tools: Tools): Promise<readonly R[] | undefined>;
  /** A rule that an earlier check has left with the engine. No other thread has it. */
  held?(name: string, tools: Tools): R | undefined;
  /** The rules that `find` knows by name. */
  catalogue?(tools: Tools): Promise<RuleInfo[]>;
  /** Its built-in profiles. A file or a stored slug of the same name wins over one. */
  profiles?(): Promise<readonly NamedProfile<R>[]>;
  /** For `lint`, where a source is more than one text of rules. It gives nothing if the source is not its own. */
  lint?(source: string | { name: string; text: string }, trusted: boolean, tools: Tools): Promise<Linted | undefined>;
  /** What its rules ask for, so that a test can tell what no sample made fail. */
  demandsOf?(document: RuleDocument<R>): Promise<Survey>;
  /**
   * A short cut for `compile`. What it gives is handed plain JSON data, with about the length of its text, and says true
   * only if a strict check of that one message would find nothing. It may say false whenever it cannot tell.
   * @throws CheckFault if the rules would check nothing.
   */
  acceptor?(rules: readonly R[]): Promise<Acceptor>;
  /** Begins one check, or one thread's or one part's share of it. It runs for every check, so it must be cheap. */
  start(task: Task<R>): Session<Kept>;
}

export type Acceptor = (value: unknown, length: number) => boolean;

export interface NamedProfile<R extends Rule = Rule> {
  summary: ProfileSummary;
  /** What it asks of other languages. */
  settings: readonly Setting[];
  rules(): Promise<readonly R[]>;
  describe(): Promise<Omit<ProfileInfo, keyof ProfileSummary>>;
}

export interface Syntax<R extends Rule = Rule> {
  /** The format that the rules themselves are written in. */
  format: Format;
  owns(text: string): boolean;
  /** Faults are findings with their places. Any of severity `error` keeps all the rules from being used. */
  compile(source: RuleText): Promise<{ rules: R[]; findings: Finding[] }>;
  /** The rules that `SOURCE#fragment` stands for. */
  pick?(rules: readonly R[], fragment: string): R[];
  /** What a fragment names, if not a rule. */
  partsAre?: string;
  /** TypeScript types for what these rules take. */
  declare?(rules: readonly R[]): Promise<string>;
  /** What these rules read when they run, beyond what they read when they were compiled. */
  readsLater?(rules: readonly R[]): Promise<LaterReads>;
}

/** Addresses as `RuleText.read` takes them. */
export interface LaterReads {
  needed: string[];
  /** Texts that may be addresses. One counts if there is such a file. */
  possible: string[];
  /** Whether some address is worked out during a check. */
  isOpen: boolean;
}

/** One thing that rules ask of data. */
export interface Demand {
  label: string;
  file?: string;
  line?: number;
  /** The cause that its findings are added with. If they have none, the name of their rule. */
  cause: Cause;
  /** Set if only the findings with this code are its own. */
  code?: string;
}

export interface Survey {
  /** What the language calls a demand. */
  noun: string;
  demands: Demand[];
  /** What it cannot tell apart. */
  caveat?: string;
}

export interface RuleText {
  name: string;
  text: string;
  limits: Limits;
  /**
   * Reads what the text refers to, from where the text lies and with no more trust than it has.
   * @throws CheckFault
   */
  read(reference: string): Promise<string>;
}

export interface Linted {
  file: Omit<FileSummary, 'status'>;
  findings: Finding[];
}

export type Reference = { object: object } | { path: string } | { name: string };

/** Rules from one source, compiled. */
export interface RuleDocument<R extends Rule = Rule> {
  language: Language;
  name: string;
  /** Empty for rules that are no text. */
  text: string;
  rules: readonly R[];
  findings: Finding[];
  /** Whether it is a built-in profile. */
  isProfile?: boolean;
  /** Whether only this thread's engine has it. */
  isHeld?: boolean;
  /** Why a cached copy had to stand in for its URL. */
  stale?: string;
  /** Which revision it is, if it is stored. */
  stored?: { id: string; slug: string; revision: number; newest: number };
}

/** What an engine lends its languages. It lasts as long as the engine, so a language may file its own state under it. */
export interface Tools {
  /** The engine's options, with the defaults filled in. */
  settings: EngineOptions;
  resolver: Resolver;
  library(): Promise<SchemaLibrary>;
}

/** Its methods throw `CheckFault`. */
export interface Resolver {
  readonly limits: Limits;
  readonly rulesets: RulesetStore;
  fromStore(reference: string, pins?: Pins): Promise<RuleDocument | undefined>;
  fromUrl(address: string, trusted: boolean): Promise<RuleDocument>;
  /** Reads a file or a URL that is data for rules, such as a list of codes. */
  readText(reference: string, trusted: boolean): Promise<string>;
}

/** One entry of a profile. */
export interface Setting {
  name: string;
  config: Record<string, unknown>;
  trusted: boolean;
}

/** Sound rules that were asked for. */
export interface Choice<R extends Rule = Rule> {
  document: RuleDocument<R>;
  /** Whether the engine always applies them, whatever the caller says. */
  isStanding: boolean;
  /** The entry of the profile that named them, if one did. */
  setting?: Setting;
}

export interface SchemaRequest {
  references: readonly string[];
  trusted: boolean;
  /** By a date, the schema that takes their place for NeTEx which was published on that day or later. */
  publishedFrom?: Record<string, string>;
}

/** What one check asks of all languages. */
export interface Request {
  /** Why the default rules run, if they do. They are `implied` when the caller names no rules. */
  readonly defaults: 'standing' | 'named' | 'implied' | undefined;
  readonly usesDefaults: boolean;
  readonly settings: readonly Setting[];
  /** The schemas that the caller named. */
  readonly schema: SchemaRequest | undefined;
  /** The options that the caller set for whichever rules have them. */
  readonly options: Readonly<Record<string, string>>;
  /** The URLs and, in lower case, the names of all that was asked for, sound or not. */
  readonly named: ReadonlySet<string>;
  /** Whether the caller named only rules that stand alone. */
  readonly standsAlone: boolean;
  /** Whether some rule that the caller named could not be had. */
  readonly lacking: boolean;
}

export interface Task<R extends Rule = Rule> {
  run: Run<ValidateOptions>;
  tools: Tools;
  request: Request;
  /** Those in this language. */
  chosen: readonly Choice<R>[];
  /** Gives back the `bulk` of what was kept. */
  shelf: Pick<Shelf, 'read' | 'failure'>;
}

/** A file that is being read. */
export interface OpenFile {
  readonly name: string;
  readonly format: Format;
  /** Where a listener's findings go. They count only if what is being read proves well-formed. */
  readonly findings: Findings;
  /** How many languages hold it against something, once all have been asked. */
  readonly listeners?: number;
}

export interface XmlFile extends OpenFile {
  readonly root: Root;
  /** Its path in the zip that holds it, if it stands directly in one. */
  readonly zipEntry: string | undefined;
  /** Whether the input has no other file. */
  readonly isAlone: boolean;
  /** Whether it is large enough for a second thread, and may have one. */
  readonly mayUseThread: boolean;
}

export interface JsonFile extends OpenFile {
  placeOf(offset: number): Place;
  /** The JSON Pointer of what an event of the document that is being read has named by this offset. */
  pointerOf(offset: number): string | undefined;
}

/** A table whose header has been read. */
export interface CsvFile extends OpenFile {
  readonly header: Header;
  readonly numbers: Numbers;
  /** For what is wrong with a whole column. It is no row's fault, whichever row brings it to light. */
  readonly headerFindings: Findings;
}

export interface RowHandler {
  /** Is given only the rows that fit the header. */
  row(row: Row): void;
  /** Whether it checks columns that it does not name. */
  readsAnyColumn?: boolean;
}

/** One JSON document, or one line of JSON Lines. */
export interface JsonDocument {
  /** As JSON.parse gives it. */
  value: unknown;
  /** Whether a long number of it may have lost digits there. */
  mayBeRounded?: boolean;
  /** Whether some number may be past a double's range. It takes a search of the text. */
  hasExponents?(): boolean;
  start: number;
  length: number;
  /** Reads it again as events, which have places. */
  read(handler: JsonHandler): void;
}

/** A language's ear on the one pass over a file. If none has a rule or a schema for it, the report says that it was not checked. */
export interface Listener<Handler, Kept = unknown> {
  /** The names of the rules that it runs, for the report. */
  rules: readonly string[];
  /** The schema that it holds the file against, for the report. */
  schema?: string;
  /** Set by one that has nothing to hold the file against, and reports why. */
  explainsLack?: boolean;
  handler?: Handler;
  /** For XML: the attributes whose symbols it asks for. It may intern nothing else, since another thread may hold the table. */
  interns?: readonly string[];
  /** For a large XML file that others listen to as well: does the handler's work on another thread, if it can have one. */
  lead?(interns: readonly string[]): Promise<Leader | undefined>;
  /** Runs before each JSON document or line. The last may have been cut short by a syntax error. */
  begin?(): void;
  /** For a language that needs a JSON value whole. If no other has a handler, sound JSON is never read as events. */
  whole?(document: JsonDocument): void;
  /**
   * For XML: runs once the file has proved well-formed, for work that may have to wait.
   * @throws CheckFault
   */
  settle?(): Promise<void>;
  /**
   * Runs once the file has been read to its end, and gives what to keep of it. With `mustPack` the input is large, and
   * as much as can should go in a member `bulk`, as bytes. The engine puts those on the task's shelf.
   */
  end?(mustPack: boolean): Kept | undefined;
}

/** Reads a file on another thread, ahead of the pass. */
export interface Leader {
  /** Gives the bytes back once that thread has read them. */
  pass(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array>;
  /** Takes the place of the listener's own, and must come first. */
  handler: XmlHandler;
}

/** A language's part in one check. Each method is called only for files of the language's formats. */
export interface Session<Kept = unknown> {
  /** What the caller asked of it beside the chosen rules. Like those, it is reported if no file has a fitting format. */
  readonly asked?: readonly string[];
  xml?(file: XmlFile): Promise<Listener<XmlHandler, Kept> | undefined>;
  json?(file: JsonFile): Listener<JsonHandler, Kept> | undefined;
  csv?(file: CsvFile): Listener<RowHandler, Kept> | undefined;
  /** The columns that its rules name. They show which row of a table is the header. */
  columns?(): readonly string[];
  /** Checks a file in a format that only this language can read, and says whether it has told what the chosen rules made of it. */
  text?(name: string, text: string): Promise<boolean>;
  /**
   * Runs once, in one thread, after all files. `kept` is in no fixed order.
   * @throws CheckFault
   */
  finish?(kept: Kept[]): Promise<void> | void;
}
