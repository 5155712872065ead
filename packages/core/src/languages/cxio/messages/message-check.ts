import { didYouMean, list, plural, shorten } from '../../../text/wording.js';
import { isMoment, MOMENTS } from '../rules/moments.js';
import type { Choice, Constraint, Member, Rule, Shape } from '../rules/rule.js';
import { checkValue, describeValue, kindUnder, valueKey } from '../rules/values.js';
import { fold } from '../syntax/literals.js';
import { KeyRegister } from './keys.js';
import type { Form, MessageFault, Numbering, RuleCheck, Scalar } from './sink.js';

/** An open body or line. Frames are reused from line to line. */
class Frame {
  shape!: Shape;
  member: Member | undefined;
  at = 0;
  ordinal = 0;
  /** The depth of the line around it. A `when` has a frame of its own, for the same line as the one below. */
  outer = 0;
  isOverlay = false;
  readonly counts: number[] = [];
  /** Per choice: the member that was taken, or for a list how many were. */
  choices: Map<Choice, Member | number> | undefined;
  /** Values of `unique` items: those of this body, and those of the lines directly in it. */
  seen: Map<Member, Set<string>> | undefined;
  /** Undeclared names and broken choices, each of which is reported once. */
  reported: Set<string | Choice> | undefined;
}

/** What is asked, what is there, and a hint. */
const FORMS: Record<Exclude<Form, 'again'>, [string, string, string?]> = {
  array: ['must be a single value', 'is an array'],
  single: ['must be an array', 'is a single value', 'Put it in [ ], also when there is only one.'],
  nested: ['may not hold an array inside an array', ''],
  null: ['may not be null', '', 'Give it a value, or if it is optional leave it out.'],
};
const times = (count: number): string => (count === 1 ? 'once' : plural(count, 'time'));
const namesOf = (choice: Choice): string =>
  list(
    choice.members.map(({ name }) => name),
    'or',
  );

/** Holds a stream of message events against one rule. It can be used for one message after another. */
export class MessageCheck implements RuleCheck {
  readonly hasApplied = true;
  private messages = 0;
  private keys: KeyRegister | undefined;
  private readonly frames: Frame[] = [];
  private frame!: Frame;
  private depth = -1;
  /** How deep the events are inside a line that the rule does not describe. */
  private skipping = 0;
  private root = '';

  constructor(
    private readonly rule: Rule,
    private readonly report: (fault: MessageFault) => void,
    private readonly numbering?: Numbering,
  ) {}

  begin(name: string, at: number): void {
    this.root = name;
    this.messages = this.numbering ? this.numbering.number() : this.messages + 1;
    this.depth = -1;
    this.skipping = 0;
    this.push(this.rule.body, undefined, 0, at);
  }

  lineNamed(name: string): Shape | undefined {
    return this.skipping === 0 ? this.find(name)?.shape : undefined;
  }

  /** Holds the open line against a further shape, until `closeLine`. */
  overlay(shape: Shape): void {
    const { member, ordinal, at, outer } = this.frame;
    this.push(shape, member, ordinal, at);
    Object.assign(this.frame, { outer, isOverlay: true });
  }

  /** Counts a line, and does not look into it. */
  passLine(name: string, at: number): void {
    const member = this.occur(name, at);
    if (member?.value) this.memberFault(member, 'type', `${member.name} must be an item`, 'is a line', at);
  }

  form(name: string, form: Form, at: number): void {
    if (this.skipping > 0) return;
    if (form === 'null' && this.find(name)?.nullable) return void this.occur(name, at);
    if (form !== 'nested' && !this.rule.exact) return;
    if (form === 'again') return void this.repeatedKey(name, at);
    const member = form === 'null' || form === 'nested' ? this.occur(name, at) : this.find(name);
    if (!member) return void (this.frame.shape.closed && this.unexpected(name, at));
    if (form === 'array' && member.choice && !member.choice.isList) this.choose(member.choice, member, at);
    const [must, but, hint] = FORMS[form];
    if (form === 'array' ? member.max <= 1 : form !== 'single' || member.max > 1)
      this.fault(
        member,
        'type',
        `${member.name} ${must}`,
        but,
        form === 'array' || form === 'single' ? member.name : this.step(member),
        at,
        hint,
      );
  }

  ownText(value: Scalar): void {
    const { text } = this.frame.shape;
    if (this.skipping > 0 || !text || (text.min === 0 && value.text() === '')) return;
    const fault = checkValue(text.value!, value);
    const subject = `The text of ${this.frame.member!.name}`;
    if (fault) this.fault(text, fault.code, `${subject} ${fault.must}`, fault.but, '', this.frame.at, fault.hint);
    else this.checkRepeats(text, subject, value, '', this.frame.at);
  }

  openLine(name: string, at: number): void {
    const member = this.skipping === 0 ? this.occur(name, at) : undefined;
    if (member?.shape) {
      this.push(member.shape, member, this.frame.counts[member.index]!, at);
      return;
    }
    if (member) this.memberFault(member, 'type', `${member.name} must be an item`, 'is a line', at);
    this.skipping++;
  }

  closeLine(): void {
    if (this.skipping > 0) this.skipping--;
    else this.finish();
  }

  item(name: string, value: Scalar, at: number): void {
    const member = this.skipping === 0 ? this.occur(name, at) : undefined;
    if (member === undefined) return;
    if (member.value === undefined) {
      this.memberFault(member, 'type', `${member.name} must be a line`, `is ${describeValue(value)}`, at);
      return;
    }
    const fault = checkValue(member.value, value);
    if (fault) this.memberFault(member, fault.code, `${member.name} ${fault.must}`, fault.but, at, fault.hint);
    else if (member.value.unique || member.value.key)
      this.checkRepeats(member, member.name, value, this.step(member), at);
  }

  finish(): void {
    const { shape, counts } = this.frame;
    for (let i = 0; i < shape.members.length; i++) {
      if (counts[i]! < shape.members[i]!.min) this.tooFew(shape.members[i]!, counts[i]!);
    }
    for (let i = 0; i < shape.choices.length; i++) this.finishChoice(shape.choices[i]!);
    if (this.depth > 0) this.frame = this.frames[--this.depth]!;
  }

  private push(shape: Shape, member: Member | undefined, ordinal: number, at: number): void {
    if (++this.depth === this.frames.length) this.frames.push(new Frame());
    const frame = this.frames[this.depth]!;
    frame.shape = shape;
    frame.member = member;
    frame.ordinal = ordinal;
    frame.at = at;
    frame.outer = this.depth === 0 ? 0 : this.depth - 1;
    frame.isOverlay = false;
    frame.choices = frame.seen = frame.reported = undefined;
    for (let i = 0; i < shape.members.length; i++) frame.counts[i] = 0;
    this.frame = frame;
  }

  private find(name: string): Member | undefined {
    const { byName, strict } = this.frame.shape;
    return byName.get(name) ?? (strict ? undefined : byName.get(fold(name)));
  }

  private occur(name: string, at: number): Member | undefined {
    const member = this.find(name);
    if (member === undefined) {
      if (this.frame.shape.closed) this.unexpected(name, at);
      return undefined;
    }
    if (++this.frame.counts[member.index]! === member.max + 1) {
      const topic = `${member.name} may occur ${member.max === 1 ? 'only' : 'at most'} ${times(member.max)}`;
      this.memberFault(member, 'too-many', topic, 'occurs again here', at);
    }
    if (member.choice) this.choose(member.choice, member, at);
    return member;
  }

  /** What may occur only once, or not at all, is reported as such. */
  private repeatedKey(name: string, at: number): void {
    const member = this.find(name);
    const { closed, conditional } = this.frame.shape;
    if (member ? member.max <= 1 : closed && !conditional?.has(name)) return;
    const topic = `The key ${shorten(name)} may stand only once in an object`;
    const hint = 'Most readers of JSON keep only one of its values. Put them all under one key.';
    const by = { severity: member?.severity ?? 'error', says: undefined };
    this.fault(by, 'duplicate', topic, 'stands here again', shorten(name), at, hint);
  }

  private unexpected(name: string, at: number): void {
    const { shape, member } = this.frame;
    const key = shape.strict ? name : fold(name);
    if (shape.conditional?.has(key) || !this.isNews(key)) return;
    const { hint } = didYouMean(
      name,
      shape.members.map((each) => each.name),
    );
    const topic = `${shorten(name)} is not allowed in ${member?.name ?? 'this message'}`;
    this.fault(
      { severity: member?.severity ?? 'error', says: undefined, at: shape.at },
      'unexpected',
      topic,
      '',
      shorten(name),
      at,
      hint,
    );
  }

  private choose(choice: Choice, member: Member, at: number): void {
    this.frame.choices ??= new Map();
    const { choices } = this.frame;
    const taken = choices.get(choice);
    if (choice.isList) {
      const count = ((taken as number | undefined) ?? 0) + 1;
      choices.set(choice, count);
      if (count !== choice.max + 1) return;
      const topic = `At most ${choice.max} of ${namesOf(choice)} may occur`;
      this.fault(choice, 'choice', topic, `this ${member.name} is one more`, this.step(member), at);
    } else if (taken === undefined) choices.set(choice, member);
    else if (taken !== member && this.isNews(choice)) {
      const but = `there are both ${(taken as Member).name} and ${member.name}`;
      this.fault(choice, 'choice', `Only one of ${namesOf(choice)} may be given`, but, this.step(member), at);
    }
  }

  private finishChoice(choice: Choice): void {
    const taken = this.frame.choices?.get(choice) ?? 0;
    if (typeof taken !== 'number' || taken >= choice.min) return;
    const needed =
      choice.min === 1 ? `One of ${namesOf(choice)} is` : `At least ${choice.min} of ${namesOf(choice)} are`;
    const but = taken === 0 ? 'there is none' : `there ${taken === 1 ? 'is' : 'are'} only ${taken}`;
    this.fault(choice, 'choice', `${needed} needed`, but, '', this.frame.at);
  }

  private tooFew(member: Member, count: number): void {
    const { name, min, choice } = member;
    const { at, member: parent, reported } = this.frame;
    if (choice && (reported?.has(choice) || (count === 0 && this.frame.choices?.get(choice) !== member))) return;
    if (count === 0)
      this.fault(member, 'missing', `${name} is missing${parent ? ` from ${parent.name}` : ''}`, '', name, at);
    else this.fault(member, 'too-few', `${name} must occur at least ${times(min)}`, `occurs ${times(count)}`, name, at);
  }

  private checkRepeats(member: Member, subject: string, value: Scalar, step: string, at: number): void {
    const { type, unique, key } = member.value!;
    const written = value.text();
    const own = isMoment(type)
      ? `${MOMENTS[type].seconds(written)} ${/[.,](\d*?)0*(?!\d)/.exec(written)?.[1] ?? ''}`
      : written;
    // Lines that are like one shape share its members, but not their values.
    const text = `${this.frame.shape.name ? this.frames.slice(1, this.depth + 1).flatMap((each) => (each.isOverlay ? [] : each.member!.name)) : ''} ${valueKey(kindUnder(type, value), key && type ? own : written, !(key && type === 'uuid'))}`;
    if (unique) {
      const scope = this.frames[this.frame.outer]!;
      scope.seen ??= new Map();
      const seen = scope.seen.get(member) ?? new Set<string>();
      scope.seen.set(member, seen);
      if (seen.size === seen.add(text).size)
        this.fault(
          member,
          'duplicate',
          `${subject} must be unique`,
          `${describeValue(value)} was used before`,
          step,
          at,
        );
    }
    if (!key) return;
    this.keys ??= new KeyRegister();
    const first = this.keys.firstWith(member, text, this.messages);
    const { noun = 'message', prefix = noun } = this.numbering ?? {};
    if (first !== this.messages)
      this.fault(
        member,
        'duplicate',
        `${subject} must differ from ${noun} to ${noun}`,
        `${prefix} ${first} has ${describeValue(value)} too`,
        step,
        at,
      );
  }

  private isNews(subject: string | Choice): boolean {
    this.frame.reported ??= new Set();
    const { reported } = this.frame;
    return reported.size !== reported.add(subject).size;
  }

  /** A line that may repeat always has its number in a path, and anything else from its second occurrence. */
  private step(member: Member, ordinal = this.frame.counts[member.index]!): string {
    return ordinal > 1 || (member.shape && member.max > 1) ? `${member.name}[${ordinal}]` : member.name;
  }

  private memberFault(member: Member, code: string, topic: string, but: string, at: number, hint?: string): void {
    this.fault(member, code, topic, but, this.step(member), at, hint);
  }

  fault(
    by: Pick<Constraint, 'severity' | 'says'> & { at?: number },
    code: string,
    topic: string,
    but: string,
    last: string,
    at: number,
    hint?: string,
  ): void {
    const lines = this.frames
      .slice(1, this.depth + 1)
      .filter(({ isOverlay }) => !isOverlay)
      .map(({ member, ordinal }) => this.step(member!, ordinal));
    const path = [this.root, ...lines, last].filter((step) => step !== '').join('/');
    const message = by.says ?? (but ? `${topic}, but ${but}` : topic);
    this.report({
      rule: this.rule.name,
      code,
      severity: by.severity,
      message,
      hint,
      path,
      at,
      lacking: code === 'missing' || code === 'too-few' ? last : undefined,
      topic: by.says ?? topic,
      cause: by.at,
    });
  }
}

export const checkFor = (rule: Rule, report: (fault: MessageFault) => void, numbering?: Numbering): RuleCheck =>
  new (rule.Check ?? MessageCheck)(rule, report, numbering);
