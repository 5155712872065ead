import { NearWords } from '../../../text/near-words.js';
import type { Pattern } from '../../../text/pattern.js';
import { didYouMean, quote } from '../../../text/wording.js';
import { fold } from '../syntax/literals.js';
import type { Declaration, Decorator, EnumDeclaration } from '../syntax/script.js';
import { isMoment, MOMENTS } from './moments.js';
import type { TypeName, ValueRule } from './rule.js';
import { compareAs, valueKey } from './values.js';

export type Complain = (where: { at: number }, message: string, hint?: string) => undefined;

/** Compiles what decorators ask of a value. */
export class ValueCompiler {
  private readonly enums = new Map<string, EnumDeclaration>();

  constructor(
    enums: EnumDeclaration[],
    private readonly compilePattern: (source: string) => Pattern,
    private readonly fault: Complain,
  ) {
    for (const declared of enums) {
      if (this.enums.has(fold(declared.name))) fault(declared, `The enum ${declared.name} is declared twice`);
      else if (declared.values.length === 0) fault(declared, `The enum ${declared.name} has no values`);
      this.enums.set(fold(declared.name), declared);
    }
  }

  value(declaration: Declaration, slots: Map<string, Decorator>, strict: boolean): ValueRule {
    const typed = slots.get('type');
    const type = typed?.keyword as TypeName | undefined;
    const between = slots.get('between');
    const within = slots.get('in');
    const bounds = [slots.get('low'), slots.get('high')].filter((each) => each !== undefined);
    const lengths = typed ? this.wholeNumbers(typed) : [];
    if (lengths[0]! > lengths[1]!)
      this.fault(typed!, `No text has at least ${lengths[0]} and at most ${lengths[1]} characters`);
    if (between && bounds[0])
      this.fault(bounds[0], `\`between\` has both bounds, so there cannot be \`${bounds[0].keyword}\` too`);
    const range = between && this.range(between, type);
    return {
      type: type ?? ((between ?? bounds[0]) && 'decimal'),
      length: lengths.pop(),
      minLength: lengths.pop(),
      enumeration: within && this.enumeration(within, strict),
      patterns: declaration.decorators.flatMap((each) => (each.keyword === 'matches' ? this.pattern(each) : [])),
      range,
      roughRange: range && !isMoment(type) ? [Number(range[0]), Number(range[1])] : undefined,
      bounds: bounds[0] && this.bounds(bounds, type),
      unique: slots.has('unique'),
      key: slots.has('key'),
    };
  }

  private enumeration(decorator: Decorator, strict: boolean): ValueRule['enumeration'] {
    const name = decorator.args[0]!.text;
    const values = decorator.isList ? decorator.args : this.enums.get(fold(name))?.values;
    if (values) {
      const keys = new Set(values.map(({ kind, text }) => valueKey(kind, text, strict)));
      const words = new NearWords(values.flatMap(({ kind, text }) => (kind === 'string' ? [text] : [])));
      return { name, values, strict, keys, words };
    }
    const known = [...this.enums.values()].map((each) => each.name);
    return this.fault(decorator, `This rule has no enum named ${name}`, didYouMean(name, known).hint);
  }

  private pattern(decorator: Decorator): ValueRule['patterns'] {
    const source = decorator.args[0]!.text;
    try {
      return [{ source, pattern: this.compilePattern(source) }];
    } catch (error) {
      return this.fault(decorator, `${quote(source)} is not a usable pattern: ${(error as Error).message}`) ?? [];
    }
  }

  private range(decorator: Decorator, type: TypeName | undefined): ValueRule['range'] {
    const [low, high] = decorator.args.map(({ text }) => text) as [string, string];
    if (!this.hasSoundEnds(decorator, type)) return undefined;
    return compareAs(type, low, high) > 0
      ? this.fault(decorator, `Nothing lies between ${low} and ${high}`, 'Swap the ends.')
      : [low, high];
  }

  private bounds(decorators: Decorator[], type: TypeName | undefined): ValueRule['bounds'] {
    if (!decorators.every((each) => this.hasSoundEnds(each, type))) return undefined;
    const bounds = decorators.map(({ keyword, args }) => ({ word: keyword as 'min', limit: args[0]!.text }));
    const [low, high] = bounds;
    const order = high ? compareAs(type, low!.limit, high.limit) : -1;
    const isEmpty = order > 0 || (order === 0 && decorators.some(({ keyword }) => keyword.length > 3));
    return isEmpty ? this.fault(decorators[1]!, `Nothing lies between ${low!.limit} and ${high!.limit}`) : bounds;
  }

  private hasSoundEnds(decorator: Decorator, type: TypeName | undefined): true | undefined {
    const { keyword, args } = decorator;
    const ends = args.length > 1 ? 'Both ends' : 'The bound';
    if (isMoment(type))
      return (
        args.every(({ text }) => !Number.isNaN(MOMENTS[type].seconds(text))) ||
        this.fault(decorator, `${ends} must be like "${MOMENTS[type].example}"`)
      );
    if (type && type !== 'int' && type !== 'decimal')
      return this.fault(
        decorator,
        `\`${keyword}\` applies to numbers, dates and times, not to \`${type}\``,
        type === 'string' ? 'For a length, write string(MIN, MAX).' : undefined,
      );
    return (
      args.every(({ kind }) => kind === 'number') ||
      this.fault(
        decorator,
        `${ends} must be ${args.length > 1 ? 'numbers' : 'a number'}`,
        'For a range of days, give the item the type `date`.',
      )
    );
  }

  wholeNumbers(decorator: Decorator): number[] {
    if (decorator.args.every(({ text }) => /^\d+$/.test(text))) return decorator.args.map(({ text }) => Number(text));
    this.fault(decorator, `\`${decorator.keyword}\` takes whole numbers from 0 up`);
    return [1];
  }
}
