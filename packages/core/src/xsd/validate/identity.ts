import type { XmlEvent } from '../../xml/events.js';
import { NONE } from '../../xml/symbols.js';
import type { PrefixLookup } from '../datatypes/primitives.js';
import { lookupIn, type SimpleType } from '../datatypes/simple-type.js';
import type { AttributeUse, Schema } from '../schema.js';
import type { Frame, Frames } from './frames.js';
import { KeyChecker, Scope } from './keys.js';
import { anyLeadsTo, type Constraint, leadsTo, passes, SelectorIndex } from './selectors.js';

/** The attributes of the tag that is being read, as the validator has understood them. */
export interface TagAttributes {
  /** Each one's name in the schema, or -1. */
  known: number[];
  /** Each one's type, if it has one and has passed it. */
  types: (SimpleType | undefined)[];
}

/** A selected element whose fields are not all in its own tag, so that they must be gathered until it ends. */
interface Gathering {
  scope: Scope;
  constraint: Constraint;
  depth: number;
  values: Int32Array;
}

/** Finds the elements that identity constraints select, and the values of their fields. */
export class IdentityTracker {
  readonly keys: KeyChecker;
  readonly scopes: Scope[] = [];
  readonly gatherings: Gathering[] = [];
  private values = new Int32Array(8);
  /** By type, the symbol of the value for the symbol of a text: "01" and "1" are one integer. */
  private readonly typedSymbols = new Map<SimpleType, Map<number, number>>();

  constructor(
    private readonly schema: Schema,
    private readonly frames: Frames,
    private readonly tag: TagAttributes,
    private readonly lookup: PrefixLookup,
  ) {
    this.keys = new KeyChecker(schema, frames);
  }

  open(event: XmlEvent, frame: Frame): void {
    const { scopes } = this;
    const { depth } = event;
    if (frame.declaration?.constraints) scopes.push(new Scope(SelectorIndex.of(this.schema, frame.declaration), depth));
    for (let s = 0; s < scopes.length; s++) {
      const scope = scopes[s]!;
      const selectors = scope.index.selectorsFor(frame.known);
      for (let n = 0; n < selectors.length; n++) {
        const { constraint, paths, isAlways } = selectors[n]!;
        if (isAlways ? depth > scope.depth : anyLeadsTo(paths, this.frames.stack, scope.depth, depth))
          this.select(event, frame, scope, constraint);
      }
    }
    for (let g = 0; g < this.gatherings.length; g++) this.gatherAttributes(event, frame, this.gatherings[g]!);
  }

  /** `text` is the element's value, if it has passed its type. */
  close(event: XmlEvent, frame: Frame, text: string | undefined): void {
    const { gatherings, scopes } = this;
    const { depth } = event;
    for (const gathering of gatherings) {
      for (const [k, paths] of gathering.constraint.data.fields.entries()) {
        if (!paths.some((path) => !path.attribute && leadsTo(path, this.frames.stack, gathering.depth, depth)))
          continue;
        const type = frame.type?.text;
        if (gathering.constraint.data.kind === 'key' && frame.declaration?.data.nillable)
          this.badField(gathering, depth, 'may be nil');
        else if (frame.type && !type) this.badField(gathering, depth, 'has no simple value');
        else if (!frame.isNil)
          this.setField(
            gathering,
            k,
            event.symbols.internText(type && text !== undefined ? type.key(text, this.lookup) : event.text()),
            depth,
          );
      }
    }
    while (gatherings.at(-1)?.depth === depth) {
      const { scope, constraint, values } = gatherings.pop()!;
      this.keys.take(scope, constraint, values, depth);
    }
    if (scopes.at(-1)?.depth === depth) this.keys.close(scopes.pop()!, scopes);
  }

  private select(event: XmlEvent, frame: Frame, scope: Scope, constraint: Constraint): void {
    const { attributes, data } = constraint;
    if (!attributes) {
      this.gatherings.push({
        scope,
        constraint,
        depth: event.depth,
        values: new Int32Array(data.fields.length).fill(NONE),
      });
      return;
    }
    if (attributes.length > this.values.length) this.values = new Int32Array(attributes.length);
    const { values } = this;
    const { known } = this.tag;
    for (let k = 0; k < attributes.length; k++) {
      let i = 0;
      while (i < event.attributeCount && known[i] !== attributes[k]) i++;
      values[k] =
        i < event.attributeCount
          ? this.attributeValue(event, i)
          : this.presetValue(event, frame.type?.attributes.get(attributes[k]!));
    }
    this.keys.take(scope, constraint, values, event.depth);
  }

  private attributeValue(event: XmlEvent, i: number): number {
    const symbol = event.attributeSymbol(i);
    const type = this.tag.types[i];
    if (type === undefined || (type.isText && event.attributeIsTight(i))) return symbol;
    const known = this.typedSymbols.get(type) ?? new Map<number, number>();
    let typed = known.get(symbol);
    if (typed === undefined) {
      typed = event.symbols.internText(type.key(event.attributeText(i), this.lookup));
      if (known.size < 10_000 && !type.needsPrefixes) this.typedSymbols.set(type, known.set(symbol, typed));
    }
    return typed;
  }

  private presetValue(event: XmlEvent, use: AttributeUse | undefined): number {
    const text = use?.data.fixed ?? use?.data.default;
    if (text === undefined) return NONE;
    const lookup = lookupIn(use!.data.prefixes);
    return event.symbols.internText(use!.type.check(text, lookup) ? text : use!.type.key(text, lookup));
  }

  private gatherAttributes(event: XmlEvent, frame: Frame, gathering: Gathering): void {
    const { depth } = event;
    const { fields } = gathering.constraint.data;
    for (let k = 0; k < fields.length; k++) {
      if (!anyLeadsTo(fields[k]!, this.frames.stack, gathering.depth, depth)) continue;
      const tests = fields[k]!.flatMap((path) =>
        path.attribute && leadsTo(path, this.frames.stack, gathering.depth, depth) ? path.attribute : [],
      );
      const given = this.tag.known.slice(0, event.attributeCount);
      for (const [i, known] of given.entries()) {
        if (tests.some((test) => passes(test, event.attributeNames[i]!, known)))
          this.setField(gathering, k, this.attributeValue(event, i), depth);
      }
      for (const test of new Set(tests)) {
        const preset =
          typeof test === 'number' && !given.includes(test)
            ? this.presetValue(event, frame.type?.attributes.get(test))
            : NONE;
        if (preset !== NONE) this.setField(gathering, k, preset, depth);
      }
    }
  }

  private setField(gathering: Gathering, field: number, value: number, depth: number): void {
    if (gathering.values[field] === NONE) gathering.values[field] = value;
    else this.badField(gathering, depth, 'gives it a second value');
  }

  private badField({ constraint, depth: selected }: Gathering, depth: number, why: string): void {
    const { stack } = this.frames;
    stack[selected]!.lacksField = true;
    this.frames.fault(
      depth,
      'key',
      `${stack[depth]!.name.local} is a field of the constraint ${constraint.data.name}, but ${why}`,
    );
  }
}
