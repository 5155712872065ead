import { arrayOf, literal, ONE_OF, objectType, oneOf, property, TypeNames } from '../../../text/typescript.js';
import { declaredIn } from '../expressions/scope.js';
import type { Expression, Literal } from '../syntax/script.js';
import { isMoment } from './moments.js';
import type { Member, Rule, Shape, ValueRule } from './rule.js';

const unionOf = (values: Literal[]): string =>
  values
    .map(({ kind, text }) => (kind === 'string' ? literal(text) : kind === 'number' ? String(Number(text)) : text))
    .join(' | ');

/** The values that an item of the body can have where a condition holds, if the condition lists them. */
function valuesUnder(condition: Expression, member: Member, body: Shape): Literal[] | undefined {
  if (condition.is === 'and' || condition.is === 'or') {
    const lists = condition.operands.map((operand) => valuesUnder(operand, member, body));
    if (condition.is === 'and') return lists.find(Boolean);
    return lists.includes(undefined) ? undefined : (lists as Literal[][]).flat();
  }
  if (condition.is !== 'compare' || condition.operator !== '=') return undefined;
  const sides = [condition.subject, ...condition.others];
  const [name, ...others] = sides.length === 2 && sides[0]!.is === 'literal' ? sides.reverse() : sides;
  const isNamed = name!.is === 'name' && name!.steps.length === 1 && declaredIn(body, name!.steps[0]!) === member;
  return isNamed && others.every((other) => other.is === 'literal') ? others : undefined;
}

function valueType({ type, enumeration }: ValueRule): string {
  if (enumeration) return unionOf(enumeration.values);
  if (type === undefined) return 'string | number | boolean';
  return type === 'int' || type === 'decimal' ? 'number' : type === 'bool' ? 'boolean' : 'string';
}

const pascal = (name: string): string => name.replace(/(?:^|[^\p{L}\p{N}]+)(.)/gu, (_, first) => first.toUpperCase());

/** Writes the type of one rule, and those of its shapes. */
class RuleTypes {
  readonly name: string;
  readonly declarations: string[] = [];
  private readonly named = new Map<Shape, string>();

  constructor(
    private readonly rule: Rule,
    private readonly names: TypeNames,
  ) {
    this.name = names.take(pascal(rule.name));
    this.named.set(rule.body, this.name);
    // Writing one may name others.
    for (const [shape, name] of this.named) this.declarations.push(`export type ${name} = ${this.shapeType(shape)};`);
  }

  private typeOf({ shape, value }: Member): string {
    if (!shape?.name) return shape ? this.shapeType(shape) : valueType(value!);
    if (!this.named.has(shape)) this.named.set(shape, this.names.take(pascal(`${this.rule.name} ${shape.name}`)));
    return this.named.get(shape)!;
  }

  /** The values by which the rule's `for` picks its messages. A day or a time has many spellings. */
  private tagsOf(member: Member): Literal[] | undefined {
    const { scope, body, exact } = this.rule;
    const { value, severity, max } = member;
    const isPlain = value && !isMoment(value.type) && severity === 'error' && (max === 1 || !exact);
    return scope && isPlain ? valuesUnder(scope, member, body) : undefined;
  }

  private field(member: Member, isRequired: boolean, isChecked = member.severity === 'error'): string {
    const tags = this.tagsOf(member);
    if (tags) return property(member.name, false, unionOf(tags));
    const orNull = (type: string): string => (member.nullable ? `${type} | null` : type);
    const one = orNull(this.typeOf(member));
    // An exact rule promises its type, which it cannot do for what may fail and still pass.
    if (this.rule.exact)
      return property(member.name, !isRequired, !isChecked ? 'unknown' : member.max > 1 ? orNull(arrayOf(one)) : one);
    const type = member.max === 1 ? one : member.min > 0 ? orNull(arrayOf(one)) : `OneOrMany<${one}>`;
    return property(member.name, !isRequired, isRequired || member.nullable ? type : `${type} | null`);
  }

  private shapeType({ members, choices, conditional, byName }: Shape): string {
    const exclusive = choices.filter(({ isList, severity }) => !isList && severity === 'error');
    const plain = members.filter(({ choice }) => !choice || !exclusive.includes(choice));
    const fields = [
      ...plain.map((member) => this.field(member, member.min > 0 && member.severity === 'error' && !member.choice)),
      ...[...(conditional ?? [])].flatMap(([key, member]) => (byName.has(key) ? [] : this.field(member, false, false))),
    ];
    return [
      objectType(fields),
      ...exclusive.map(({ members, min }) => oneOf(members.map((member) => `{ ${this.field(member, min > 0)} }`))),
    ].join(' & ');
  }
}

/** The TypeScript types of the JSON messages that these rules take. */
export function declareRules(rules: Rule[]): string {
  const names = new TypeNames();
  names.take('OneOrMany');
  const all = rules.map((rule) => new RuleTypes(rule, names));
  const types = all.flatMap(({ declarations }) => declarations);
  const kinds = all.filter((_, i) => rules[i]!.scope).map(({ name }) => name);
  if (kinds.length > 1) {
    const common = all.filter((_, i) => !rules[i]!.scope).map(({ name }) => name);
    const union = common.length > 0 ? [...common, `(${kinds.join(' | ')})`].join(' & ') : kinds.join(' | ');
    types.push(
      `/** A message that one of the rules with \`for\` is for. */\nexport type ${names.take('Message')} = ${union};`,
    );
  }
  const helpers = [ONE_OF, 'type OneOrMany<T> = T | T[];'].filter((_, i) =>
    types.some((type) => type.includes(i === 0 ? 'OneOf<' : 'OneOrMany<')),
  );
  return `${['// Generated by `rulegate types`.', ...helpers, ...types].join('\n\n')}\n`;
}
