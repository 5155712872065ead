import type { Position } from '../geo/geometry.js';
import type { Point, Severity } from '../report/report.js';

export type { Position };

// The interface for rules. Built-in rules, JSON rulesets and users' own rules all use this and nothing else.

/** What is written as an element's position. */
export interface Survey {
  position?: Position;
  /** Why a position that is written cannot be read. */
  unreadable?: string;
  /** Why it is unlikely to be right, whether it can be read or not. */
  doubt?: { topic: string; detail: string; hint: string };
}

/** A place in the data, as plain data. Keep this in a fact, and never the element itself. */
export interface Spot {
  file: string;
  line: number;
  column: number;
  /** The object that stands there, or the nearest one around it. */
  resource?: { class: string; id: string };
}

/**
 * An element of a NeTEx file. A field is named in any of its spellings (`journeyPatternRef`, `journey_pattern_ref`), and
 * is found whatever choice or substitution group it stands in. Several names are a path.
 */
export interface NetexElement {
  /** Its local name, which for an object is its class. */
  readonly name: string;
  readonly id: string | undefined;
  readonly ref: string | undefined;
  readonly version: string | undefined;
  /** Whether it is an object: it has a capitalised name, an `id` and no `ref`. */
  readonly isResource: boolean;
  /** For a reference: the class that it expects, if the schemas say. */
  readonly expects: string | undefined;
  /** Its own text, trimmed. */
  readonly text: string;
  readonly line: number;
  readonly column: number;
  /** Counts the elements of its file from 0. */
  readonly ordinal: number;
  /** Only those that some visitor has asked to read. */
  readonly children: readonly NetexElement[];
  /** How many children it has in the file. */
  readonly childCount: number;
  /** The elements around it are still open, so only what comes before it in them is known. */
  readonly parent: NetexElement | undefined;
  /** The nearest object around it. */
  readonly owner: NetexElement | undefined;
  /** The nearest frame around it. */
  readonly frame: NetexElement | undefined;
  /** Whether the schema has reported an error in its text, one of its attributes or a child that it lacks. A rule need not say so again. */
  readonly isRefused: boolean;
  /** For a visitor with `digests`: a hash of all that is in it, which is the same for a copy in another layout. */
  readonly digest: number;
  /** Whether it is of this class or a descendant. */
  is(className: string): boolean;
  attribute(name: string): string | undefined;
  get(...path: string[]): NetexElement | undefined;
  /** Every child that fills the field, in order. */
  all(field: string): NetexElement[];
  /** The members of a collection in order, whatever their classes. An absent collection has none. */
  members(collection: string): readonly NetexElement[];
  /** An attribute, a child's text, or for a reference what it refers to. */
  value(...path: string[]): string | undefined;
  /** From its `centroid` or `location`. For a system that is not known it gives nothing, and the report says so. */
  position(): Position | undefined;
  /** The same, with what is odd about it, and with no word in the report. */
  survey(): Survey;
  /** From its `polygon`: the outer ring, and then any holes. */
  polygon(): Position[][] | undefined;
  spot(): Spot;
}

export type Check = (element: NetexElement) => void;

export interface Visitor {
  /** The fields to build. The default, `+`, is all but the collections of a frame. `*` is those too. */
  reads?: readonly string[];
  /** Collections of which only `childCount` is needed. */
  counts?: readonly string[];
  /** Set this to use `digest`. It costs a pass over all values of the file. */
  digests?: boolean;
  check: Check;
}

/**
 * What to call as elements end. A key is a class, which takes its descendants too, or an element's name. `*` is every
 * object, `[field]` every element that has that field (only the fields in such keys are built for it), and `->Class` every reference that could point to the class.
 * `@` is every element with an `id`, a `ref` or a `version`.
 * Several keys may stand in one, with `|` between.
 */
export type Visitors = Record<string, Check | Visitor>;

export interface RuleFinding {
  /** Without this, the finding is about the whole dataset. */
  at?: NetexElement | Spot;
  message: string;
  hint?: string;
  /** The default is the rule's first code. */
  code?: string;
  /** The default is that of the code. */
  severity?: Severity;
  /** The fault without its values, which gathers repeats of it into one group. */
  topic?: string;
  points?: Point[];
  /** For a code in `covers`: the id of the object at which the covered code reports this fault, if that is not `at`. */
  about?: string;
}

export interface Reporter<Options> {
  readonly options: Options;
  report(finding: RuleFinding): void;
  /** Says in the report that some or all of this rule could not be run, and why. With a code, it names that. */
  skip(reason: string, code?: string): void;
}

export interface FactKeeper<Fact> {
  readonly file: string;
  /** Its path in the zip that holds it, if it stands directly in one. */
  readonly zipEntry: string | undefined;
  /** Whether the input is known to have no other file. */
  readonly isAlone: boolean;
  /** Keeps plain data for `finish`. It may be sent to another thread or machine. */
  keep(fact: Fact): void;
  /** Runs `action` once the file has been read to its end. */
  atEnd(action: () => void): void;
}

export interface TypedViewer {
  /** An element, as far as it has been built, as the object that `rulegate types` declares for it. */
  typed<T>(element: NetexElement): T;
}

/** Facts that several rules need, gathered once. */
export interface FactCollector<Fact = unknown> {
  name: string;
  /** Set this for facts that `finishByFile` reads. Those of a large input are then packed, and may wait on disk. */
  byFile?: boolean;
  visit(context: FactKeeper<Fact>): Visitors;
}

/** A reference that no object of the dataset answers with the right version and class. */
export interface OpenReference extends Spot {
  /** The element's name. */
  name: string;
  ordinal: number;
  ref: string;
  version: string | undefined;
  nameOfRefClass: string | undefined;
  /** Whether it has `versionRef`, which says that its object is elsewhere. */
  isExternal: boolean;
  /** The class that it expects, and then any others that it may point to. */
  allowed: readonly string[];
  /** The objects that have its id. */
  targets: readonly { class: string; version: string | undefined }[];
  /** Those among which its version is sought: the ones of a class that it may point to, or all if there is none. */
  candidates: OpenReference['targets'];
  /** Whether the schema's identity constraints have reported it as an error. */
  isReported: boolean;
}

/** An object with the class, id, version and order of an earlier one, which the schema has not reported. */
export interface Duplicate extends Spot {
  first: Pick<Spot, 'file' | 'line'>;
}

/** What is known of all files together. Nothing in it depends on the order in which they were read. */
export interface Dataset {
  /** Whether some file could not be read. Nothing can then be said of what the dataset lacks. */
  readonly isPartial: boolean;
  /** All files of the input, those that were passed over too. */
  readonly files: readonly { name: string; format: string }[];
  /** What a collector has kept, in the order of the files' names. It stays in memory from then on. */
  facts<Fact>(collector: FactCollector<Fact>): readonly Fact[];
  /** Itself, or for a `DatasetFile` the dataset that it is of. */
  readonly whole: Dataset;
  /** Its NeTEx files in the order of their names. The facts of each are let go when the next is taken. */
  byFile(): Iterable<DatasetFile>;
  /** Any NeTEx file of the whole. Those that are often asked for stay in memory. */
  fileNamed(name: string): DatasetFile | undefined;
  /** Whether there is an object of this class or a descendant. */
  holds(className: string): boolean;
  openReferences(): Iterable<OpenReference>;
  duplicates(acrossFiles: boolean): Iterable<Duplicate>;
  /** For each id that several files have, whatever its class and version: its first object in each. */
  sharedIds(): Iterable<Spot[]>;
  /** The day against which service is current, as YYYY-MM-DD. Once a rule has asked, the report states it. */
  today(): string;
  /** As a rule's own `skip`, for whichever rule is running. It is for code that several rules share. */
  skip(reason: string): void;
}

/**
 * A dataset as seen from one file. What lists facts, such as `facts`, `timetablesOf` or `stopsOf(file).all`, lists those
 * of that file. What looks up an id, and all else, sees the whole.
 */
export interface DatasetFile extends Dataset {
  readonly name: string;
}

/** Is called for each file in turn. */
export type Pass = (file: DatasetFile) => void;

/** How to boil other NeTEx, such as a register of stops, down to what a rule needs of it. */
export interface Extract<Fact = unknown> extends FactCollector<Fact> {
  /** The text is cached under `name`, so a new form needs a new name. */
  compact(facts: readonly Fact[]): string;
}

/** Reads a file or a URL as text. */
export interface Loader {
  (reference: string): Promise<string>;
  /** Reads NeTEx in a file, a folder, a zip or at a URL. It is read again only when it has changed. */
  netex<Fact>(reference: string, extract: Extract<Fact>): Promise<string>;
}

export interface Option<Value> {
  default: Value;
  description: string;
}

export interface NetexRule<Options = Record<string, unknown>, Fact = unknown> {
  name: string;
  aliases?: readonly string[];
  /** One line. */
  summary: string;
  description?: string;
  /** The codes of its findings, each with its severity. The default is one error, with the rule's name as its code. */
  codes?: Record<string, Severity>;
  /** By its codes, those of other rules that can find the same fault. A check with both reports the fault once. */
  covers?: Record<string, readonly string[]>;
  /** Set this to false for a rule that runs only when it is named. */
  byDefault?: boolean;
  options?: { [Name in keyof Options]: Option<Options[Name]> };
  /** Members of a frame that break the rule and that keep it. */
  examples?: { bad: string; good: string };
  needs?: readonly FactCollector[];
  /** Set this to use `typed` in `visit`. The rule then needs a schema. */
  typed?: boolean;
  /** Runs before any file is read, and may replace the options. `load` reads a file or a URL. */
  prepare?(options: Options, load: Loader): Promise<Options> | Options;
  /** Runs once for each file. */
  visit?(context: Reporter<Options> & FactKeeper<Fact> & TypedViewer): Visitors | readonly Visitors[];
  /** Runs once, after all files. `facts` are those that this rule has kept. */
  finish?(dataset: Dataset, context: Reporter<Options> & { facts: readonly Fact[] }): void | Promise<void>;
  /**
   * As `finish`, for a rule that must not hold a whole country at once. It yields passes over the files, and goes on
   * when each has ended. `factsOf` gives what this rule has kept of one file.
   */
  finishByFile?(
    dataset: Dataset,
    context: Reporter<Options> & { factsOf(file: DatasetFile): readonly Fact[] },
  ): Iterable<Pass>;
}

/** A rule, whatever its options and facts. */
// biome-ignore lint/suspicious/noExplicitAny: the two parameters are both given to and taken from a rule
export type AnyRule = NetexRule<any, any>;

export const defineRule = <Options = Record<string, never>, Fact = never>(
  rule: NetexRule<Options, Fact>,
): NetexRule<Options, Fact> => rule;

export const defineFacts = <Fact>(collector: FactCollector<Fact>): FactCollector<Fact> => collector;
