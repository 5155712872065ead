import { interned } from '../../../text/interned.js';
import type { Pattern } from '../../../text/pattern.js';
import { didYouMean } from '../../../text/wording.js';
import { fold } from '../syntax/literals.js';
import type { Block, Declaration, Decorator, RuleCommand } from '../syntax/script.js';
import { type Complain, ValueCompiler } from './compile-values.js';
import type { Choice, Constraint, Member, Rule, Shape } from './rule.js';

export interface RuleFault {
  message: string;
  hint?: string;
  at: number;
}

/** Decorators of which a declaration takes one. Those not listed are types. */
const SLOTS: Record<string, string> = {
  ...{ none: 'occurrence', once: 'occurrence', many: 'occurrence', optional: 'occurrence' },
  ...{ min: 'low', above: 'low', max: 'high', below: 'high', key: 'key', nullable: 'nullable' },
  ...{ in: 'in', between: 'between', unique: 'unique', warn: 'warn', says: 'says', matches: 'matches' },
};
const FOR_ANY_DECLARATION = new Set(['occurrence', 'warn', 'says']);
/** A message's depth times this must fit on the stack. */
const MAX_WHENS_DEEP = 8;
const MAX_SHAPES = 200;

const some = (blocks: Block[], test: (declaration: Declaration) => boolean): boolean =>
  blocks.some(({ declarations }) => declarations.some(test) || some(declarations, test));

/** Gives the rule, or every mistake in it. */
export async function compileRule(syntax: RuleCommand): Promise<{ rule?: Rule; faults: RuleFault[] }> {
  const { name, exact, scopes } = syntax;
  const blocks = [syntax, ...syntax.shapes];
  const usesPatterns = some(blocks, ({ decorators }) => decorators.some(({ keyword }) => keyword === 'matches'));
  const patterns = usesPatterns ? await import('../../../text/pattern.js') : undefined;
  // A shape may be compiled twice, and verified for several lines.
  const found = new Map<string, RuleFault>();
  const fault: Complain = ({ at }, message, hint) =>
    void found.set(`${at} ${message}`, { message, ...(hint && { hint }), at });
  const body = new RuleCompiler(syntax, (source) => patterns!.compilePattern(source), fault).body();
  const rule: Rule = { name, body, exact, scope: scopes[0], Check: undefined };
  if (scopes[1]) fault(scopes[1], 'A rule has one `for`', 'Join the conditions with `and` or `or`.');
  if (found.size === 0 && (scopes[0] || some(blocks, ({ condition }) => condition !== undefined))) {
    (await import('../expressions/verify.js')).verifyExpressions(rule, (at, message, hint) =>
      fault({ at }, message, hint),
    );
    rule.Check = (await import('../messages/conditional-check.js')).ConditionalCheck;
  }
  return found.size > 0 ? { faults: [...found.values()] } : { rule, faults: [] };
}

const emptyShape = ({ closed, strict, at }: Block & { at: number }, inheritsStrict: boolean, name?: string): Shape => ({
  name,
  at,
  strict: strict || inheritsStrict,
  closed,
  members: [],
  byName: new Map(),
  choices: [],
  text: undefined,
  checks: [],
  whens: [],
  conditional: undefined,
});

/** Lets `closed` know what a `when` declares, also inside a line that both have. */
function acquaint(shape: Shape, conditional: Shape): void {
  shape.conditional ??= new Map();
  for (const member of [...conditional.members, ...(conditional.conditional?.values() ?? [])]) {
    const key = shape.strict ? member.name : fold(member.name);
    const twin = shape.byName.get(key)?.shape;
    if (twin && !twin.name && member.shape) acquaint(twin, member.shape);
    if (!shape.conditional.has(key)) shape.conditional.set(key, member);
  }
}

class RuleCompiler {
  private readonly values: ValueCompiler;
  private readonly declared = new Map<string, Declaration>();
  /** By name, and by what the line that is like it adds. */
  private readonly shared = new Map<string, Shape>();
  private readonly waiting: [Shape, Declaration][] = [];

  constructor(
    private readonly syntax: RuleCommand,
    compilePattern: (source: string) => Pattern,
    private readonly fault: Complain,
  ) {
    this.values = new ValueCompiler(syntax.enums, compilePattern, fault);
    for (const each of syntax.shapes) {
      if (this.declared.has(fold(each.name))) fault(each, `The shape ${each.name} is declared twice`);
      this.declared.set(fold(each.name), each);
    }
    if (syntax.shapes[MAX_SHAPES]) fault(syntax.shapes[MAX_SHAPES], `A rule may have ${MAX_SHAPES} shapes`);
  }

  body(): Shape {
    const { syntax } = this;
    const body = this.fill(emptyShape(syntax, syntax.exact), syntax, false);
    for (const each of syntax.shapes) this.sharedShape(each, body.strict, false);
    // Filling one may add others.
    for (const [shape, declaration] of this.waiting) this.fill(shape, declaration, true);
    return body;
  }

  private fill(shape: Shape, block: Block, isLine: boolean, whensDeep = 0): Shape {
    for (const declaration of block.declarations) {
      const { kind, condition } = declaration;
      if (kind === 'choice') this.choice(declaration, shape);
      else if (kind === 'text') this.text(declaration, shape, isLine);
      else if (kind === 'check')
        shape.checks.push({
          ...this.constraint(declaration, this.slots(declaration)),
          condition: condition!,
          source: declaration.name,
        });
      else if (kind !== 'when') this.member(declaration, shape, undefined);
      else if (whensDeep === MAX_WHENS_DEEP)
        this.fault(declaration, `\`when\` may be nested ${MAX_WHENS_DEEP} levels deep`);
      else
        shape.whens.push({
          condition: condition!,
          shape: this.fill(emptyShape(declaration, shape.strict), declaration, isLine && !!shape.text, whensDeep + 1),
        });
    }
    for (const each of shape.whens) acquaint(shape, each.shape);
    return shape;
  }

  private text(declaration: Declaration, shape: Shape, isLine: boolean): void {
    const hint = 'The type of an item that holds text is `string`.';
    if (!isLine) this.fault(declaration, '`text` stands only in a line, and in a `when` only after that', hint);
    else if (shape.text) this.fault(declaration, 'This line already has `text`');
    else if (declaration.decorators.every(({ keyword }) => FOR_ANY_DECLARATION.has(SLOTS[keyword] ?? '')))
      this.fault(declaration, '`text` needs a type', hint);
    const mayBeEmpty = declaration.decorators.some(({ keyword }) => keyword === 'optional' || keyword === 'none');
    shape.text = { ...this.member(declaration, shape, undefined), min: mayBeEmpty ? 0 : 1 };
  }

  private shapeOfLine(line: Declaration, strict: boolean): Shape {
    const declared = line.like && this.declared.get(fold(line.like.name));
    if (declared) return this.sharedShape(declared, strict, line.closed);
    if (line.like)
      this.fault(
        line.like,
        `This rule has no shape named ${line.like.name}`,
        didYouMean(
          line.like.name,
          this.syntax.shapes.map(({ name }) => name),
        ).hint,
      );
    return this.fill(emptyShape(line, strict), line, true);
  }

  private sharedShape(declared: Declaration, strict: boolean, closed: boolean): Shape {
    const key = `${strict} ${closed} ${fold(declared.name)}`;
    if (!this.shared.has(key)) {
      this.shared.set(key, emptyShape({ ...declared, closed: closed || declared.closed }, strict, declared.name));
      this.waiting.push([this.shared.get(key)!, declared]);
    }
    return this.shared.get(key)!;
  }

  private choice(declaration: Declaration, shape: Shape): void {
    const slots = this.slots(declaration);
    const isList = slots.get('occurrence')?.keyword === 'many';
    const choice: Choice = { ...this.constraint(declaration, slots), isList, members: [] };
    if (declaration.declarations.length === 0) this.fault(declaration, 'This choice has no members');
    choice.members = declaration.declarations.map((member) => this.member(member, shape, choice));
    shape.choices.push(choice);
  }

  private member(declaration: Declaration, shape: Shape, choice: Choice | undefined): Member {
    const { kind } = declaration;
    const name = interned(declaration.name);
    const slots = this.slots(declaration);
    const { min, max, severity, says, at } = this.constraint(declaration, slots);
    const occurrence = slots.get('occurrence');
    if (choice?.isList && occurrence?.args.length) {
      this.fault(occurrence, '`choice many` counts its members together', 'Put the bounds on the choice.');
    }
    const member: Member = {
      name,
      index: shape.members.length,
      min: choice?.isList ? 0 : min,
      max: choice?.isList ? Number.POSITIVE_INFINITY : max,
      severity,
      says,
      at,
      choice,
      nullable: slots.has('nullable'),
      value: kind !== 'line' ? this.values.value(declaration, slots, shape.strict) : undefined,
      shape: kind === 'line' ? this.shapeOfLine(declaration, shape.strict) : undefined,
    };
    if (kind === 'text') return member;
    const key = shape.strict ? name : fold(name);
    if (shape.byName.has(key)) this.fault(declaration, `${name} is declared twice`);
    shape.byName.set(name, member).set(key, member);
    shape.members.push(member);
    return member;
  }

  private slots({ kind, decorators }: Declaration): Map<string, Decorator> {
    const slots = new Map<string, Decorator>();
    for (const decorator of decorators) {
      const slot = SLOTS[decorator.keyword] ?? 'type';
      const taken = slots.get(slot);
      if (slot === 'nullable' && kind !== 'item' && kind !== 'line') {
        this.fault(decorator, `\`nullable\` applies to an item or a line, not to a ${kind}`);
      } else if (slot !== 'nullable' && kind !== 'item' && kind !== 'text' && !FOR_ANY_DECLARATION.has(slot)) {
        this.fault(decorator, `\`${decorator.keyword}\` applies to an item, not to a ${kind}`);
      } else if (taken && slot !== 'matches') {
        this.fault(
          decorator,
          `This ${kind} already has \`${taken.keyword}\`, so it cannot have \`${decorator.keyword}\``,
        );
      } else slots.set(slot, decorator);
    }
    return slots;
  }

  private constraint({ at }: Declaration, slots: Map<string, Decorator>): Constraint {
    const occurrence = slots.get('occurrence');
    let min = occurrence?.keyword === 'once' || occurrence?.keyword === 'many' ? 1 : 0;
    let max = occurrence?.keyword === 'once' || occurrence?.keyword === 'optional' ? 1 : Number.POSITIVE_INFINITY;
    if (occurrence?.args.length) {
      const bounds = this.values.wholeNumbers(occurrence);
      max = bounds.pop()!;
      min = bounds.pop() ?? 1;
      if (min > max) this.fault(occurrence, `Nothing can occur at least ${min} and at most ${max} times`);
    }
    return { min, max, at, severity: slots.has('warn') ? 'warning' : 'error', says: slots.get('says')?.args[0]?.text };
  }
}
