import { type Alias, isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap } from 'yaml';
import type { JsonHandler } from '../json/events.js';
import type { Limits } from '../limits.js';
import { InputFault, type Place } from '../report/faults.js';
import { spend } from '../text/deadline.js';
import { quote } from '../text/wording.js';
import { NULL, plainScalar, textScalar, YamlScalar } from './scalars.js';

/** `at` is the offset of a member's key, and of an item's value. */
interface Entry {
  name: string;
  at: number;
  value: Value;
}

/** An alias shares the value of its anchor. `size` and `depth` are what it comes to when it is written out. */
interface Collection {
  isArray: boolean;
  entries: Entry[];
  size: number;
  depth: number;
}

export type Value = YamlScalar | Collection;

/** A value costs the checks as much as several characters do. */
const SIZE_OF_NODE = 8;
const sizeOf = (value: Value): number =>
  value instanceof YamlScalar ? SIZE_OF_NODE + value.text().length : value.size;

const CORE = 'tag:yaml.org,2002:';
const KINDS: Record<string, YamlScalar['kind']> = { null: 'null', bool: 'bool', int: 'number', float: 'number' };
const TEXTS = ['!', `${CORE}str`, `${CORE}binary`, `${CORE}timestamp`];

export interface Surroundings {
  limits: Limits;
  placeOf(offset: number): Place;
  /** Counts what an alias adds. It throws when that is too much. */
  expand(size: number, at: number): void;
}

/** Turns the nodes of one document into values that JSON can hold. */
export class TreeBuilder {
  /** An anchor has no value while its node is open. */
  private readonly anchors = new Map<string, { value?: Value }>();

  constructor(private readonly around: Surroundings) {}

  /** @throws InputFault */
  valueOf(node: ParsedNode | null): Value {
    if (!node) return NULL;
    spend(1);
    if (isAlias(node)) return this.aliased(node);
    const anchored: { value?: Value } = {};
    if (node.anchor) this.anchors.set(node.anchor, anchored);
    if (isScalar(node)) anchored.value = this.scalar(node);
    else {
      if (node.tag && node.tag !== '!' && node.tag !== CORE + (isMap(node) ? 'map' : 'seq')) this.refuseTag(node);
      const entries = isMap(node)
        ? this.members(node)
        : node.items.map((item) => ({ name: '', at: item.range[0], value: this.valueOf(item) }));
      anchored.value = this.collection(!isMap(node), entries, node.range[0]);
    }
    return anchored.value;
  }

  private collection(isArray: boolean, entries: Entry[], at: number): Collection {
    const { limits, placeOf } = this.around;
    let size = SIZE_OF_NODE;
    let depth = 1;
    for (const { name, value } of entries) {
      size += name.length + sizeOf(value);
      if (!(value instanceof YamlScalar)) depth = Math.max(depth, value.depth + 1);
    }
    if (depth > limits.depth) throw InputFault.limit('Nesting', limits, 'depth', placeOf(at));
    return { isArray, entries, size, depth };
  }

  private aliased(node: Alias.Parsed): Value {
    const anchored = this.anchors.get(node.source);
    const alias = quote(`*${node.source}`);
    if (!anchored) this.fail(node, `The alias ${alias} has no anchor before it`, 'If it is a text, put it in quotes.');
    if (!anchored.value) this.fail(node, `The alias ${alias} stands inside its own anchor, which JSON cannot hold`);
    this.around.expand(sizeOf(anchored.value), node.range[0]);
    return anchored.value;
  }

  private scalar(node: Scalar.Parsed): YamlScalar {
    const { source, tag } = node;
    const { limits, placeOf } = this.around;
    if (source.length > limits.valueBytes)
      throw InputFault.limit('This value', limits, 'valueBytes', placeOf(node.range[0]));
    if (tag ? TEXTS.includes(tag) : node.type !== 'PLAIN') return textScalar(source);
    const name = tag?.startsWith(CORE) ? tag.slice(CORE.length) : '';
    if (tag && !Object.hasOwn(KINDS, name)) this.refuseTag(node);
    const value = plainScalar(source);
    if (!value) this.fail(node, `JSON cannot hold the number ${quote(source)}`, 'If it is a text, put it in quotes.');
    if (tag && (value.kind !== KINDS[name] || (name === 'int' && !value.plainInteger)))
      this.fail(node, `${quote(source)} is not what its tag !!${name} says`);
    return value;
  }

  /** A mapping's own keys win over merged ones, and an earlier merge over a later one. Its own repeats all stay. */
  private members(node: YAMLMap.Parsed): Entry[] {
    const own: Entry[] = [];
    const merged: Entry[][] = [];
    for (const { key, value } of node.items) {
      if (isScalar(key) && key.source === '<<' && (key.tag ? key.tag === `${CORE}merge` : key.type === 'PLAIN')) {
        for (const entries of this.merging(key, this.valueOf(value))) merged.push(entries);
        continue;
      }
      const name = this.valueOf(key);
      if (!(name instanceof YamlScalar)) {
        const hint = 'If it is a text that begins with a bracket or a brace, put it in quotes.';
        this.fail(key, 'This key is a list or a mapping, which JSON cannot hold', hint);
      }
      own.push({ name: name.text(), at: key.range[0], value: this.valueOf(value) });
    }
    if (merged.length === 0) return own;
    const taken = new Set(own.map(({ name }) => name));
    const inherited = merged.flatMap((entries) => {
      const fresh = entries.filter(({ name }) => !taken.has(name));
      for (const { name } of fresh) taken.add(name);
      return fresh;
    });
    return [...inherited, ...own];
  }

  private merging(key: ParsedNode, value: Value): Entry[][] {
    const sources = !(value instanceof YamlScalar) && value.isArray ? value.entries.map((item) => item.value) : [value];
    return sources.map((source) => {
      if (source instanceof YamlScalar || source.isArray)
        this.fail(key, 'The merge key << needs a mapping, or a list of mappings', 'If it is a name, put it in quotes.');
      return source.entries;
    });
  }

  private refuseTag(node: ParsedNode): never {
    const tag = quote(node.tag!.replace(CORE, '!!'));
    this.fail(node, `The tag ${tag} has no meaning here that JSON can hold`, 'If it is a text, put it in quotes.');
  }

  private fail(node: ParsedNode, message: string, hint?: string): never {
    throw new InputFault('syntax', message, { ...(hint && { hint }), ...this.around.placeOf(node.range[0]) });
  }
}

export function replay(value: Value, name: string, at: number, handler: JsonHandler): void {
  spend(1);
  if (value instanceof YamlScalar) {
    handler.scalar(name, value, at);
  } else if (value.isArray) {
    handler.openArray(name, at);
    for (const item of value.entries) replay(item.value, name, item.at, handler);
    handler.closeArray();
  } else {
    handler.openObject(name, at);
    for (const member of value.entries) replay(member.value, member.name, member.at, handler);
    handler.closeObject();
  }
}
