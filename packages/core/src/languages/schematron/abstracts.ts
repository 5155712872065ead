import { childrenOf, type Element, refuse, required } from './source.js';

// Abstract patterns and rules, written out.

const EXPRESSIONS = ['context', 'test', 'select', 'path', 'value', 'subject', 'documents'];
/** Each may be used many times over, so the whole has a bound. */
const MAX_CHARACTERS = 20_000_000;

const isAbstract = ({ attributes }: Element): boolean => attributes.abstract === 'true';

export class Abstracts {
  private characters = 0;

  /** The abstract rules of the whole schema, by id. */
  private readonly shared = new Map<string | undefined, Element>();

  constructor(private readonly schema: Element) {
    const listed = childrenOf(schema, 'rules').flatMap((each) => childrenOf(each, 'rule'));
    const inPatterns = childrenOf(schema, 'pattern').flatMap((each) => childrenOf(each, 'rule').filter(isAbstract));
    for (const rule of [...listed, ...inPatterns].reverse()) this.shared.set(rule.attributes.id, rule);
  }

  /** @throws CheckFault */
  patterns(): Element[] {
    const all = childrenOf(this.schema, 'pattern');
    return all
      .filter((pattern) => !isAbstract(pattern))
      .map((pattern) => {
        const name = pattern.attributes['is-a'];
        if (name === undefined) return pattern;
        const model =
          all.find((each) => isAbstract(each) && each.attributes.id === name) ??
          refuse(pattern, `There is no abstract pattern ${name}`);
        const values = new Map(
          childrenOf(pattern, 'param').map((each) => [required(each, 'name').trim(), required(each, 'value')]),
        );
        const filled = this.filled(model, values);
        const own = pattern.content.filter((each) => typeof each !== 'string' && each.tag !== 'param');
        return {
          ...pattern,
          attributes: { documents: filled.attributes.documents, ...pattern.attributes },
          content: [...own, ...filled.content],
        };
      });
  }

  /** @throws CheckFault */
  rules(pattern: Element): Element[] {
    const all = childrenOf(pattern, 'rule');
    const own = all.filter(isAbstract);
    const extended = (rule: Element, within: Element[]): Element[] =>
      childrenOf(rule).flatMap((child) => {
        this.count(child, 100 + (child.attributes.test?.length ?? 0));
        if (child.tag !== 'extends') return child;
        const id = required(child, 'rule');
        const model =
          own.find((each) => each.attributes.id === id) ??
          this.shared.get(id) ??
          refuse(child, `There is no abstract rule ${id}`);
        return within.includes(model)
          ? refuse(child, `The rule ${id} extends itself`)
          : extended(model, [...within, model]);
      });
    return all.filter((rule) => !isAbstract(rule)).map((rule) => ({ ...rule, content: extended(rule, []) }));
  }

  private count(element: Element, characters: number): void {
    this.characters += characters;
    if (this.characters > MAX_CHARACTERS) refuse(element, 'Written out, the abstract patterns and rules are too large');
  }

  private filled(element: Element, values: Map<string, string>): Element {
    const fill = (text: string): string =>
      text.replace(/\$([\p{L}\p{N}_.-]+)/gu, (all, name: string) => {
        this.count(element, values.get(name)?.length ?? 0);
        return values.get(name) ?? all;
      });
    const attributes = { ...element.attributes };
    for (const name of EXPRESSIONS) if (attributes[name]) attributes[name] = fill(attributes[name]);
    this.count(element, 100);
    return {
      ...element,
      attributes,
      content: element.content.map((each) => (typeof each === 'string' ? fill(each) : this.filled(each, values))),
    };
  }
}
