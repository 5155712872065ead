import { list, nearest, quote } from '../../text/wording.js';
import type { Name } from '../../xml/names.js';
import type { Declaration, Leaf, Move, Schema, State } from '../schema.js';
import type { Frame, Frames } from './frames.js';

/** How an element that does not fit its parent's model is to be read. It depends only on the state and the name. */
type Diagnosis =
  | { kind: 'early'; move: Move; missing: Leaf[] }
  | { kind: 'late'; move: Move; state: State }
  | { kind: 'foreign'; hint: string; state: State; meant: Declaration | undefined };

// What the schema refuses may be data that someone needs, so no hint says to delete it.
const OTHER_VERSION = 'another version of the schema may allow it.';
export const ELSEWHERE = 'It may belong elsewhere, or to another version of the schema.';

const namespaceOf = (uri: string): string => (uri === '' ? 'no namespace' : `the namespace ${quote(uri)}`);

/** Works out what is wrong when a child does not fit, says so once, and finds a state to go on from. */
export class Recovery {
  private readonly diagnoses = new WeakMap<State, Map<Name, Diagnosis>>();
  private readonly endings = new WeakMap<State, Leaf[]>();
  private readonly followers = new WeakMap<State, Set<Leaf>>();

  constructor(
    private readonly schema: Schema,
    private readonly frames: Frames,
  ) {}

  /** Handles the element at `depth`, and gives the declaration to check it by. */
  misfit(depth: number, parent: Frame, state: State): Declaration | undefined {
    const frame = this.frames.stack[depth]!;
    const byName = this.diagnoses.get(state) ?? new Map<Name, Diagnosis>();
    const diagnosis = byName.get(frame.name) ?? this.diagnose(state, frame);
    this.diagnoses.set(state, byName.set(frame.name, diagnosis));
    const { local } = frame.name;
    if (diagnosis.kind === 'foreign') {
      this.frames.fault(depth, 'unexpected-element', `${local} is not allowed in ${parent.name.local}`, diagnosis.hint);
      parent.state = diagnosis.state;
      frame.quiet = true;
      return diagnosis.meant ?? this.schema.globalElement(frame.known);
    }
    const { move } = diagnosis;
    if (diagnosis.kind === 'late') this.reportLate(depth, parent, move);
    else if (!parent.gaps || parent.gaps.length < 100) {
      parent.gaps = [
        ...(parent.gaps ?? []),
        { leaves: diagnosis.missing, before: local, line: frame.line, column: frame.column },
      ];
    }
    parent.state = diagnosis.kind === 'late' ? diagnosis.state : move.state;
    if (parent.moveCount < 64) parent.moves[parent.moveCount++] = move;
    return move.declaration;
  }

  /** Reports what the element at `depth` still lacks at its end. */
  finish(depth: number, frame: Frame, state: State): void {
    if (frame.quiet) return;
    const { local } = frame.name;
    for (const { leaves, before, line, column } of frame.gaps ?? []) {
      const message = `${local} lacks ${this.describe(leaves)}, which must come before ${before}`;
      this.frames.refuse(frame.ordinal, 'missing-element');
      this.frames.report({ ...this.frames.where(depth), line, column }, 'missing-element', message, undefined, message);
    }
    if (state.accepting) return;
    const leaves = this.endings.get(state) ?? this.needed(state, (next) => next.accepting);
    this.endings.set(state, leaves);
    const wantsMore = frame.moves.slice(0, frame.moveCount).some(({ leaf }) => leaves.includes(leaf));
    const message = wantsMore
      ? `${local} needs more of ${this.describe(leaves)}`
      : `${local} lacks ${this.describe(leaves)}`;
    this.frames.fault(
      depth,
      'missing-element',
      message,
      frame.hasChildren || leaves.length === 0 ? undefined : 'Add it.',
    );
  }

  /** Explains a root that the schema does not declare. */
  unknownRoot({ name }: Frame): void {
    const { schema } = this;
    const elsewhere = schema.namesLike(name.local).find((each) => schema.globalElement(each));
    if (elsewhere !== undefined) {
      const uri = schema.uri(elsewhere);
      const message = `The root ${name.local} is in ${namespaceOf(name.uri)}, but must be in ${namespaceOf(uri)}`;
      this.frames.fault(0, 'root', message, `Write <${name.local} xmlns="${uri}">.`);
      return;
    }
    const near = nearest(
      name.local,
      schema.data.locals.filter((_, each) => schema.data.globalElements[each]! >= 0),
    );
    const hint = near ? `Did you mean ${near}?` : 'Check that this is the right schema for this file.';
    this.frames.fault(0, 'root', `The schema has no element ${name.local} to be the root`, hint);
  }

  private diagnose(state: State, { name, known }: Frame): Diagnosis {
    const ahead = state.leap(known, name.uri);
    if (ahead)
      return {
        kind: 'early',
        move: ahead,
        missing: this.needed(state, (next) => next.move(known, name.uri) !== undefined),
      };
    const behind = state.model.start.leap(known, name.uri);
    if (behind) return { kind: 'late', move: behind, state: state.or(behind.state) };

    const { schema } = this;
    const declared = this.declarationsOf(state.model.start.options(true).map(([leaf]) => leaf));
    const nearName = nearest(
      name.local,
      declared.map((each) => schema.local(each.name)),
    );
    const meant = declared.find((each) => schema.local(each.name) === nearName);
    const isWrapper = meant?.type.model?.start.leap(known, name.uri)?.declaration !== undefined;
    // A name that the schema has in another place is no slip of the pen.
    const isRespelt = nearName?.toLowerCase() === name.local.toLowerCase();
    if (!meant || (known >= 0 && !isWrapper && !isRespelt)) {
      const allowed = this.describe(
        state.options(false).map(([leaf]) => leaf),
        8,
      );
      return {
        kind: 'foreign',
        hint: allowed ? `${ELSEWHERE} Here may come ${allowed}.` : ELSEWHERE,
        state,
        meant: undefined,
      };
    }
    const uri = schema.uri(meant.name);
    if (isWrapper) return { kind: 'foreign', hint: `Put it inside ${nearName}.`, state, meant: undefined };
    const hint =
      nearName === name.local
        ? `It is in ${namespaceOf(name.uri)}, but must be in ${namespaceOf(uri)}.`
        : `Did you mean ${nearName}?`;
    const asMeant = state.move(meant.name, uri);
    return { kind: 'foreign', hint, state: asMeant ? state.or(asMeant.state) : state, meant };
  }

  private reportLate(depth: number, parent: Frame, move: Move): void {
    const { frames } = this;
    const { local } = frames.stack[depth]!.name;
    const nameOf = ({ declaration }: Move): string =>
      declaration ? this.schema.local(declaration.name) : 'another element';
    const gap = parent.gaps?.find(({ leaves }) => leaves.includes(move.leaf));
    if (gap) parent.gaps = parent.gaps!.filter((each) => each !== gap);
    const earlier = parent.moves.slice(0, parent.moveCount);
    const twin = earlier.find(({ leaf }) => leaf === move.leaf);
    const isRepeat = earlier.length > 0 && nameOf(earlier.at(-1)!) === local;
    const follows = (first: Move, second: Move): boolean => this.followersOf(first.state).has(second.leaf);
    const rival = twin ?? earlier.find((each) => !follows(each, move) && !follows(move, each));
    const later = earlier.find((each) => follows(move, each) && !follows(each, move));
    if (isRepeat || (rival && !(twin && later && follows(move, move)))) {
      if (isRepeat || nameOf(rival!) === local)
        frames.fault(
          depth,
          'too-many',
          `${parent.name.local} has one ${local} too many`,
          `If it repeats the other, keep one. If not: ${OTHER_VERSION}`,
        );
      else
        frames.fault(
          depth,
          'choice',
          `${parent.name.local} may have ${nameOf(rival!)} or ${local}, but not both`,
          `Find out which of the two is meant. If both are: ${OTHER_VERSION}`,
        );
    } else {
      const before =
        gap?.before ?? (later ? nameOf(later) : earlier.length > 0 ? nameOf(earlier.at(-1)!) : 'this place');
      frames.fault(depth, 'order', `${local} must come before ${before}`, `Move it up within ${parent.name.local}.`);
    }
  }

  private followersOf(state: State): Set<Leaf> {
    const leaves = this.followers.get(state) ?? new Set(state.options(true).map(([leaf]) => leaf));
    this.followers.set(state, leaves);
    return leaves;
  }

  /** The leaves that begin a shortest way from `state` to one where `isGoal` holds. */
  private needed(state: State, isGoal: (state: State) => boolean): Leaf[] {
    let layer = new Map(state.options(false).map(([leaf, after]) => [leaf, [after()]]));
    const first = [...layer.keys()];
    for (let steps = 0, budget = 3000; steps < 12 && budget > 0; steps++) {
      const reached = first.filter((leaf) => layer.get(leaf)!.some(isGoal));
      if (reached.length > 0) return reached;
      const onward = (states: State[]): State[] => [
        ...new Set(
          states.flatMap((each) =>
            --budget > 0
              ? each
                  .options(false)
                  .slice(-8)
                  .map(([, after]) => after())
              : [],
          ),
        ),
      ];
      layer = new Map(first.toReversed().map((leaf) => [leaf, onward(layer.get(leaf)!)]));
    }
    return first.slice(-1);
  }

  private declarationsOf(leaves: Leaf[]): Declaration[] {
    return leaves.flatMap((leaf) => (leaf.kind === 'element' ? this.schema.substitutionGroup(leaf.declaration) : []));
  }

  private describe(leaves: Leaf[], max = 5): string {
    const names = leaves.flatMap((leaf) => {
      if (leaf.kind === 'any') return ['an element of another namespace'];
      const members = leaf.declaration.abstract ? this.declarationsOf([leaf]) : [leaf.declaration];
      return members.map(({ name }) => this.schema.local(name));
    });
    return list([...new Set(names)], 'or', max);
  }
}
