import { list, nearestName, quote } from '../../../text/wording.js';
import { isMoment, MOMENTS } from '../rules/moments.js';
import type { Member, Rule, Shape } from '../rules/rule.js';
import type { Expression, Path } from '../syntax/script.js';
import { MAX_DIGITS } from './arithmetic.js';
import { declaredIn, lookUp, type Scope } from './scope.js';

// Finds what is wrong with a rule's expressions before any message is read.

interface Place extends Scope<Place> {}

/** `any` is an item with no type. */
type Kind = 'number' | 'text' | 'truth' | 'date' | 'time' | 'datetime' | 'any';

type Complain = (at: number, message: string, hint?: string) => void;

const KINDS: Record<string, Kind> = {
  int: 'number',
  decimal: 'number',
  number: 'number',
  bool: 'truth',
  date: 'date',
  time: 'time',
  datetime: 'datetime',
};
const NOUNS: Record<Kind, string> = {
  number: 'a number',
  text: 'text',
  truth: 'true or false',
  date: 'a date',
  time: 'a time',
  datetime: 'a datetime',
  any: 'anything',
};

const shapesAround = ({ shapes, outer }: Place): Shape[] => [...shapes, ...(outer ? shapesAround(outer) : [])];

function mendFor(name: string, shapes: Shape[]): string {
  const members = shapes.flatMap((shape) => [...shape.members, ...(shape.conditional?.values() ?? [])]);
  const names = [...new Set(members.map((each) => each.name))];
  const isOperand = (part: string): boolean => /^\d+$/.test(part) || shapes.some((shape) => declaredIn(shape, part));
  // `total-1` is near to `total`, which would drop a part of the sum.
  const near = name.includes('-') && name.split('-').every(isOperand) ? undefined : nearestName(name, names);
  if (near !== undefined)
    return `Did you mean ${/^[\p{L}_][\p{L}\p{N}_-]*$/u.test(near) ? `\`${near}\`` : `\`.${quote(near)}\``}?`;
  if (name.includes('-')) return 'To subtract, put spaces around the minus.';
  const declared = names.length > 0 ? ` The names here are ${list(names, 'and')}.` : '';
  return `Declare it, or put text in double quotes.${declared}`;
}

class Verifier {
  /** A shared shape is verified for each line that is like it. */
  private readonly seen = new Set<Member>();

  constructor(private readonly complain: Complain) {}

  shape(place: Place): void {
    const shape = place.shapes.at(-1)!;
    for (const { condition } of [...shape.checks, ...shape.whens]) this.expect(condition, 'truth', place);
    for (const each of shape.whens) this.shape({ ...place, shapes: [...place.shapes, each.shape] });
    for (const member of shape.members)
      if (member.shape && this.seen.size < this.seen.add(member).size)
        this.shape({ shapes: [member.shape], outer: place });
  }

  expect(expression: Expression, wanted: Kind, place: Place): void {
    const kind = this.kindOf(expression, place);
    if (kind !== wanted && kind !== 'any')
      this.complain(expression.at, `This must be ${NOUNS[wanted]}, but is ${NOUNS[kind]}`);
  }

  private kindOf(expression: Expression, place: Place): Kind {
    switch (expression.is) {
      case 'literal':
        return KINDS[expression.kind] ?? 'text';
      case 'name': {
        const member = this.resolve(expression, place);
        if (member?.shape && !member.shape.text)
          this.complain(
            expression.at,
            `${member.name} is a line, and has no value`,
            `Name one of its items, as in ${member.name}.NAME, or write: has ${member.name}`,
          );
        const type = (member?.value ?? member?.shape?.text?.value)?.type;
        return type === undefined ? 'any' : (KINDS[type] ?? 'text');
      }
      case 'has':
      case 'count':
        this.resolve(expression.path, place);
        return expression.is === 'has' ? 'truth' : 'number';
      case 'sum': {
        const member = this.resolve(expression.path, place);
        if (member?.shape) this.expect(expression.term, 'number', { shapes: [member.shape], outer: place });
        else if (member) this.complain(expression.path.at, `sum goes over a line, but ${member.name} is an item`);
        return 'number';
      }
      case 'compare':
        for (const other of expression.others) this.match(expression.subject, other, place);
        return 'truth';
      case 'round':
        if (!/^\d+$/.test(expression.places) || Number(expression.places) > MAX_DIGITS)
          this.complain(expression.at, `round takes a whole number of places, from 0 to ${MAX_DIGITS}`);
        this.expect(expression.operands[0], 'number', place);
        return 'number';
      case 'calculate':
        for (const operand of expression.operands) this.expect(operand, 'number', place);
        return 'number';
      default:
        for (const operand of expression.operands) this.expect(operand, 'truth', place);
        return 'truth';
    }
  }

  private match(a: Expression, b: Expression, place: Place): void {
    const [x, y] = [this.kindOf(a, place), this.kindOf(b, place)];
    if (x === y || x === 'any' || y === 'any' || (x.startsWith('date') && y.startsWith('date'))) return;
    const [moment, other] = isMoment(x) ? [x, b] : [y, a];
    if (!isMoment(moment) || other.is !== 'literal')
      this.complain(
        b.at,
        `This compares ${NOUNS[x]} with ${NOUNS[y]}`,
        'Give both the same type. A number in quotes is text.',
      );
    else if (Number.isNaN(MOMENTS[moment].seconds(other.text)))
      this.complain(other.at, `This must be like "${MOMENTS[moment].example}"`);
  }

  private resolve({ steps: [first = '', ...rest], at }: Path, place: Place): Member | undefined {
    const unknown = (name: string, shapes: Shape[], where = ''): undefined =>
      void this.complain(at, `${name} is not declared${where}`, mendFor(name, shapes));
    let member = lookUp(place, first)?.[1];
    if (!member) return unknown(first, shapesAround(place));
    for (const step of rest) {
      const line: Member = member;
      if (!line.shape || line.max > 1)
        return void this.complain(
          at,
          `${line.name} is not a line that occurs at most once`,
          line.shape && 'Give it `once` or `optional`, or put the check inside it.',
        );
      member = declaredIn(line.shape, step);
      if (!member) return unknown(step, [line.shape], ` in ${line.name}`);
    }
    return member;
  }
}

export function verifyExpressions({ body, scope }: Rule, complain: Complain): void {
  const verifier = new Verifier(complain);
  const place = { shapes: [body], outer: undefined };
  if (scope) verifier.expect(scope, 'truth', place);
  verifier.shape(place);
}
