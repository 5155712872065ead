import { grouped } from './text/wording.js';

const KiB = 1024;
const MiB = 1024 * KiB;
const GiB = 1024 * MiB;

/** Input past one of these gets a finding with the code `limit`. */
export interface Limits {
  /** Levels of nesting in a message, a rule or a schema. */
  depth: number;
  /** One text value, or one XML tag with its attributes. */
  valueBytes: number;
  /** One CXIO script, one JSON document, one file of YAML, or one line of JSON Lines. */
  messageBytes: number;
  /** One cell of a table. */
  cellBytes: number;
  /** One row of a table, or its header. */
  rowBytes: number;
  /** The cells of one row, or the names of a header. */
  columns: number;
  /** One file of rules. */
  ruleBytes: number;
  /** All the files of one XML Schema together. */
  schemaBytes: number;
  /** One register of stops that is fetched. */
  registerBytes: number;
  /** The text that entities and attribute defaults may add to one XML file, or aliases to one of YAML, beside four times its own size. */
  entityBytes: number;
  /** The memory for the tree of one XML file, which only Schematron and Greenlight's scripts need. */
  treeBytes: number;
  /** The packed facts of NeTEx files that wait in memory for the merge. This is no bound on input: more go to disk. */
  factBytes: number;
  /** Different element and attribute names in one XML file. */
  xmlNames: number;
  /** Keys, values, signs and spaces in one document of YAML. */
  yamlTokens: number;
  /** Files in one input. */
  archiveEntries: number;
  /** Archives inside archives. */
  archiveDepth: number;
  /** Bytes that one archive may unpack to. */
  expandedBytes: number;
  /** How many times its own size an archive may unpack to, once it is past 64 MiB. */
  expansionRatio: number;
  /** Time for one URL, with its redirects and its body. */
  fetchMilliseconds: number;
  /** Different URLs that the messages of one input may name. */
  urls: number;
}

export const defaultLimits: Readonly<Limits> = Object.freeze({
  depth: 256,
  valueBytes: 16 * MiB,
  messageBytes: 64 * MiB,
  cellBytes: MiB,
  rowBytes: 4 * MiB,
  columns: 16_384,
  ruleBytes: 2 * MiB,
  schemaBytes: 64 * MiB,
  registerBytes: 256 * MiB,
  entityBytes: 8 * MiB,
  treeBytes: 3 * GiB,
  factBytes: 16 * MiB,
  xmlNames: 100_000,
  yamlTokens: 1_000_000,
  archiveEntries: 200_000,
  archiveDepth: 4,
  expandedBytes: 256 * GiB,
  expansionRatio: 500,
  fetchMilliseconds: 10_000,
  urls: 32,
});

/** Reads settings such as `depth=512,messageBytes=200MiB`. */
export function parseLimits(settings: string): Partial<Limits> {
  const units: Record<string, number> = { k: KiB, m: MiB, g: GiB };
  const limits: Partial<Limits> = {};
  for (const setting of settings.split(',').filter((part) => part.trim() !== '')) {
    const [, name = '', digits, unit = ''] = /^\s*(\w+)\s*=\s*(\d+)\s*(?:([kmg])i?b)?\s*$/i.exec(setting) ?? [];
    if (!Object.hasOwn(defaultLimits, name)) {
      const names = Object.keys(defaultLimits).join(', ');
      throw new RangeError(`"${setting}" is not a limit. Write NAME=NUMBER, with one of: ${names}`);
    }
    limits[name as keyof Limits] = Number(digits) * (units[unit.toLowerCase()] ?? 1);
  }
  return limits;
}

export function describeLimit(limits: Limits, name: keyof Limits): string {
  const value = limits[name];
  const inMiB = name.endsWith('Bytes') && value % MiB === 0;
  const amount = grouped(inMiB ? value / MiB : value);
  return `the limit of ${amount}${inMiB ? ' MiB' : name.endsWith('Bytes') ? ' bytes' : ''} (${name})`;
}
