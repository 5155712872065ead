import type { Operand } from '../expressions/evaluate.js';
import type { Member } from '../rules/rule.js';
import { fold } from '../syntax/literals.js';
import type { Form, Scalar } from './sink.js';

/** A line with no more entries than this is searched, and a longer one indexed. */
const SHORT_LINE = 32;

type Tag = Scalar['kind'] | 'integer' | 'line' | 'form';

/** A reader's value holds only until it reads on. */
export function kept(value: Scalar): Scalar {
  const text = value.text();
  return { kind: value.kind, plainInteger: value.plainInteger, text: () => text };
}

/** A message that is held until its end. It is kept in columns, since an object for each entry takes 40 times its text. */
export class Recording {
  readonly names: string[] = [];
  readonly ats: number[] = [];
  readonly tags: Tag[] = [];
  /** An item's text, a mark's form, or for a line the entry after its last. */
  readonly data: (string | number)[] = [];
  /** By line, the text of its XML element. */
  readonly ownTexts = new Map<number, Scalar>();
  /** By long line, what has been looked up in it. */
  readonly found = new Map<number, Map<Member, Part[]>>();
  private readonly folds = new Map<string, string>();

  /** Gives the number of the entry. */
  add(name: string, at: number, tag: Tag, data: string | number): number {
    this.names.push(name);
    this.ats.push(at);
    this.tags.push(tag);
    return this.data.push(data) - 1;
  }

  addItem(name: string, at: number, value: Scalar): void {
    this.add(name, at, value.kind === 'number' && value.plainInteger ? 'integer' : value.kind, value.text());
  }

  closeLine(entry: number): void {
    this.data[entry] = this.data.length;
  }

  /** The entry that follows one, and all that it holds. */
  after(entry: number): number {
    return this.tags[entry] === 'line' ? (this.data[entry] as number) : entry + 1;
  }

  folded(name: string): string {
    const known = this.folds.get(name);
    if (known !== undefined) return known;
    if (this.folds.size < 1000) this.folds.set(name, fold(name));
    return fold(name);
  }
}

/** A view of an item, a line or a mark of JSON's form. */
export class Part implements Operand {
  constructor(
    private readonly recording: Recording,
    readonly entry: number,
  ) {}

  get name(): string {
    return this.recording.names[this.entry]!;
  }

  get at(): number {
    return this.recording.ats[this.entry]!;
  }

  get form(): Form | undefined {
    const { tags, data } = this.recording;
    return tags[this.entry] === 'form' ? (data[this.entry] as Form) : undefined;
  }

  get value(): Scalar | undefined {
    const tag = this.recording.tags[this.entry]!;
    if (tag === 'line' || tag === 'form') return undefined;
    const text = this.recording.data[this.entry] as string;
    return { kind: tag === 'integer' ? 'number' : tag, plainInteger: tag === 'integer', text: () => text };
  }

  get ownText(): Scalar | undefined {
    return this.recording.ownTexts.get(this.entry);
  }

  /** Visits what stands directly in it. */
  forEach(visit: (part: Part) => void): void {
    const { recording } = this;
    const end = recording.after(this.entry);
    for (let entry = this.entry + 1; entry < end; entry = recording.after(entry)) visit(new Part(recording, entry));
  }

  named(member: Member, strict: boolean): readonly Part[] {
    const { recording, entry } = this;
    if (recording.after(entry) - entry <= SHORT_LINE) return this.search(member, strict);
    const found = recording.found.get(entry) ?? new Map<Member, Part[]>();
    if (!found.has(member)) recording.found.set(entry, found.set(member, this.search(member, strict)));
    return found.get(member)!;
  }

  private search({ name, nullable }: Member, strict: boolean): Part[] {
    const { recording } = this;
    const parts: Part[] = [];
    this.forEach((part) => {
      const isAlike = part.name === name || (!strict && recording.folded(part.name) === recording.folded(name));
      if (isAlike && (!part.form || (nullable && part.form === 'null'))) parts.push(part);
    });
    return parts;
  }
}
