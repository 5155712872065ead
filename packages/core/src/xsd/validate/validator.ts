import type { Findings } from '../../report/findings.js';
import { list, quote } from '../../text/wording.js';
import type { XmlEvent, XmlHandler } from '../../xml/events.js';
import { type Name, XSI_NAMESPACE } from '../../xml/names.js';
import { NONE } from '../../xml/symbols.js';
import { lookupIn } from '../datatypes/simple-type.js';
import type { Declaration, ElementType, Schema } from '../schema.js';
import type { Wildcard } from '../schema-data.js';
import { AttributeChecker } from './attributes.js';
import { Frame, Frames } from './frames.js';
import { IdentityTracker, type TagAttributes } from './identity.js';
import { Recovery } from './recovery.js';
import { ValueChecker } from './values.js';

/** What a name of the document is to the validator, beyond its index in the schema. */
const [PLAIN, IS_ID, IS_XSI] = [0, 1, 2];

/** Validates one document against a schema as its tags stream past. After a fault it recovers and goes on. */
export class SchemaValidator implements XmlHandler {
  private readonly frames: Frames;
  private readonly stack: Frame[];
  private readonly recovery: Recovery;
  private readonly values: ValueChecker;
  private readonly attributes: AttributeChecker;
  private readonly identity: IdentityTracker;
  private readonly tag: TagAttributes = { known: [], types: [] };
  /** By the id of a name in the document. */
  private readonly known: number[] = [];
  private readonly roles: number[] = [];
  /** The depth of the element whose content is not looked at, or a depth that none has. */
  private skipFrom = 1 << 30;

  constructor(
    private readonly schema: Schema,
    private readonly findings: Findings,
    file: string,
  ) {
    this.frames = new Frames(findings, file);
    this.stack = this.frames.stack;
    this.recovery = new Recovery(schema, this.frames);
    this.values = new ValueChecker(this.frames);
    this.attributes = new AttributeChecker(schema, this.frames, this.values, this.tag);
    this.identity = new IdentityTracker(schema, this.frames, this.tag, (prefix) => this.values.lookup(prefix));
  }

  /**
   * The ordinals of the elements that identity constraints have reported, and of those with a bad value or a missing child.
   * What the caller has turned off or down is not among them.
   */
  get reported(): Record<'duplicates' | 'dangling' | 'refused', Set<number>> {
    const { duplicates, dangling } = this.identity.keys;
    const { frames } = this;
    return {
      duplicates: frames.isError('duplicate') ? duplicates : new Set(),
      dangling: frames.isError('keyref') ? dangling : new Set(),
      refused: frames.refused,
    };
  }

  get hasFaults(): boolean {
    return this.frames.hasFaults;
  }

  open(event: XmlEvent): void {
    const { depth } = event;
    if (depth > this.skipFrom) return;
    if (event.names.all.length > this.known.length) this.learn(event.names.all);
    const frame = this.enter(event);
    let hasXsi = false;
    for (let i = 0; i < event.attributeCount; i++) {
      const { id } = event.attributeNames[i]!;
      this.tag.known[i] = this.known[id]!;
      const role = this.roles[id];
      if (role === IS_ID) frame.id = event.attributeSymbol(i);
      else if (role === IS_XSI) hasXsi = true;
    }

    const found = depth === 0 ? this.root(event, frame) : this.child(event, frame, this.stack[depth - 1]!);
    if (found === 'skip') {
      this.skipFrom = depth;
      return;
    }
    const declaration = typeof found === 'string' ? this.schema.globalElement(frame.known) : found;
    frame.declaration = declaration;
    frame.type = declaration?.type;
    if (hasXsi) this.attributes.applyXsi(event, frame);
    const { type } = frame;
    if (type === undefined ? found === 'strict' : type.abstract || declaration?.abstract) this.unusable(depth, frame);
    frame.state = frame.isNil ? undefined : type?.model?.start;
    if (event.attributeCount > 0 || (type !== undefined && type.required.length > 0))
      this.attributes.check(event, frame, type);
    if (this.identity.scopes.length > 0 || declaration?.constraints) this.identity.open(event, frame);
  }

  close(event: XmlEvent): void {
    const { depth } = event;
    if (depth >= this.skipFrom) {
      if (depth === this.skipFrom) this.skipFrom = 1 << 30;
      return;
    }
    const frame = this.stack[depth]!;
    const { type, state } = frame;
    let isSound = false;
    if (state !== undefined) {
      if (!event.textIsBlank && !type!.mixed) this.strayText(event, depth);
      if (!state.accepting || frame.gaps !== undefined) this.recovery.finish(depth, frame, state);
    } else if (type !== undefined && !frame.blamed) isSound = this.checkLeaf(event, frame, type);
    if (frame.declaration?.preset !== undefined && type?.mixed) this.checkFixedMixed(event, frame);

    const { identity } = this;
    if (identity.gatherings.length > 0)
      identity.close(event, frame, isSound ? event.text() || (frame.declaration?.preset ?? '') : undefined);
    else if (frame.declaration?.constraints) identity.close(event, frame, undefined);
    if (depth === 0) this.values.finish();
  }

  private learn(names: Name[]): void {
    for (const { uri, local } of names.slice(this.known.length)) {
      this.known.push(this.schema.nameOf(uri, local));
      this.roles.push(uri === XSI_NAMESPACE ? IS_XSI : uri === '' && local === 'id' ? IS_ID : PLAIN);
    }
  }

  private enter(event: XmlEvent): Frame {
    if (event.depth === this.stack.length) this.stack.push(new Frame());
    const frame = this.stack[event.depth]!;
    frame.name = event.name;
    frame.known = this.known[event.name.id]!;
    frame.line = event.line;
    frame.column = event.column;
    frame.ordinal = event.ordinal;
    frame.id = NONE;
    frame.moveCount = 0;
    frame.gaps = undefined;
    frame.isNil = frame.blamed = frame.lacksField = frame.hasChildren = false;
    return frame;
  }

  private root(event: XmlEvent, frame: Frame): Wildcard['process'] {
    this.frames.symbols = event.symbols;
    this.identity.keys.names = event.names;
    this.values.lookup = (prefix) =>
      prefix[0] === '&' && event.names.unparsed.has(prefix.slice(1)) ? '' : event.names.uriOf(prefix);
    const isTyped = event.attributeNames
      .slice(0, event.attributeCount)
      .some(({ uri, local }) => uri === XSI_NAMESPACE && local === 'type');
    // With a type of its own choice, a root could be anything.
    if ((isTyped && !this.findings.isStrict) || this.schema.globalElement(frame.known)) return 'lax';
    this.recovery.unknownRoot(frame);
    return 'skip';
  }

  /** Moves the parent on by this child, and gives the child's declaration, or else how to look for one. */
  private child(event: XmlEvent, frame: Frame, parent: Frame): Declaration | Wildcard['process'] {
    const { state, type } = parent;
    frame.quiet = parent.quiet;
    parent.hasChildren = true;
    if (state === undefined) {
      if (type !== undefined) this.noChildren(event.depth, frame, parent);
      return 'lax';
    }
    if (!event.textIsBlank && !type!.mixed) this.strayText(event, event.depth - 1);
    const move = state.lastName === frame.known ? state.lastMove : state.move(frame.known, frame.name.uri);
    if (move === undefined) return this.recovery.misfit(event.depth, parent, state) ?? 'lax';
    if (move.state !== state && parent.moveCount < 64) parent.moves[parent.moveCount++] = move;
    parent.state = move.state;
    return move.declaration ?? (move.leaf as { wildcard: Wildcard }).wildcard.process;
  }

  private noChildren(depth: number, frame: Frame, parent: Frame): void {
    const holds = parent.isNil ? 'is nil' : parent.type!.text ? 'holds only text' : 'holds no elements';
    const message = `${frame.name.local} is not allowed in ${parent.name.local}, which ${holds}`;
    if (!parent.blamed) this.frames.fault(depth, 'unexpected-element', message);
    parent.blamed = true;
    frame.quiet = true;
  }

  private unusable(depth: number, frame: Frame): void {
    const { declaration, type, name } = frame;
    if (!type)
      this.frames.fault(
        depth,
        'unexpected-element',
        `The schema does not declare ${name.local}, and takes only declared elements here`,
      );
    else if (declaration?.abstract) {
      const members = this.schema.substitutionGroup(declaration).map((member) => this.schema.local(member.name));
      this.frames.fault(
        depth,
        'abstract',
        `${name.local} is abstract, and cannot be written itself`,
        members.length > 0 ? `Use ${list(members, 'or')}.` : undefined,
      );
    } else
      this.frames.fault(
        depth,
        'abstract',
        `The type of ${name.local} is abstract`,
        'Name a type that is derived from it in xsi:type.',
      );
    frame.quiet = true;
  }

  private strayText(event: XmlEvent, depth: number): void {
    const frame = this.stack[depth]!;
    const topic = `${frame.name.local} may not hold text`;
    if (!frame.blamed)
      this.frames.fault(depth, 'text', `${topic}, but holds ${quote(event.text().trim())}`, undefined, topic);
    frame.blamed = true;
  }

  /** Checks an element that may have no children, and says whether it has a value that is sound. */
  private checkLeaf(event: XmlEvent, frame: Frame, type: ElementType): boolean {
    const { text } = type;
    const { declaration } = frame;
    if (text === undefined || frame.isNil) {
      if (event.textEnd() === event.textStart || (type.mixed && !frame.isNil)) return false;
      if (!event.textIsBlank) this.strayText(event, event.depth);
      else
        this.frames.fault(
          event.depth,
          'text',
          `${frame.name.local} must be empty, but holds white space`,
          `Write it as <${event.writtenName} …/>.`,
        );
      return false;
    }
    if (text.acceptsAnything && declaration?.preset === undefined) return true;
    const end = event.textEnd();
    if (end === event.textStart && declaration?.preset !== undefined) {
      return this.values.checkText(event.depth, text, declaration.preset, '', lookupIn(declaration.data.prefixes));
    }
    if (!this.values.check(event, text, event.textStart, end, '')) return false;
    if (declaration?.data.fixed !== undefined)
      this.values.checkFixed(event.depth, text, event.text(), declaration.data, '');
    return true;
  }

  private checkFixedMixed(event: XmlEvent, frame: Frame): void {
    const { data } = frame.declaration!;
    if (data.fixed === undefined || frame.isNil) return;
    if (frame.hasChildren)
      this.frames.fault(event.depth, 'value', `${frame.name.local} has a fixed value, and may hold no elements`);
    else if (event.text() !== '') this.values.checkFixed(event.depth, undefined, event.text(), data, '');
  }
}
