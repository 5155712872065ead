import type { Scope } from '../../xpath/compile/code.js';
import { type Expression, expanded, FN, type SequenceType } from '../../xpath/syntax/ast.js';
import { parseSequenceType } from '../../xpath/syntax/parser.js';
import { ATTRIBUTE } from '../../xpath/tree/tree.js';
import { instruction } from './instructions.js';
import { checkAttributes, childrenOf, type Element, refuse, required, XSLT } from './source.js';

interface Reader {
  readonly isOld: boolean;
  readonly written: string[];
  parse(element: Element, attribute: string): Expression;
  parseText(element: Element, text: string): Expression;
  nameOf(element: Element): string;
  scope(element: Element): Scope;
  placed<T>(element: Element, text: string | undefined, work: () => T): T;
}

const list = (operands: Expression[]): Expression => ({ kind: 'sequence', operands });
const NOTHING = list([]);
const literal = (value: string): Expression => ({ kind: 'literal', value });
const textNode = (text: string): Expression => instruction('text', literal(text));
/** A part of an attribute value template: a doubled brace, an expression, plain text, or a stray brace. */
const PART = /\{\{|\}\}|\{((?:'[^']*'|"[^"]*"|[^'"}])*)\}|[^{}]+|./gs;

/** A table in the default namespace may use any name, but some are plainly meant as Schematron's own. */
const isData = ({ tag, content, attributes }: Element): boolean =>
  tag === 'name'
    ? content.length > 0 || Object.keys(attributes).some((name) => name !== 'path')
    : !/^(xsl:.*|let|assert|report)$/.test(tag);

export const unsupported = (element: Element): never =>
  refuse(
    element,
    `<${element.tree.writtenName(element.node)}> is not supported here`,
    element.tag.startsWith('xsl:')
      ? 'Of XSLT there are include, key, param, variable and function, with sequence, value-of, text, if, choose, for-each, element, attribute and analyze-string.'
      : undefined,
  );

/** Reads the few instructions of XSLT as expressions. */
export class Templates {
  constructor(private readonly reader: Reader) {}

  function(element: Element): Expression {
    const body = this.typed(
      element,
      this.instructions(element.content.filter((each) => typeof each === 'string' || each.tag !== 'xsl:param')),
    );
    return childrenOf(element, 'xsl:param').reduceRight((rest, parameter): Expression => {
      const name = this.reader.nameOf(parameter);
      return {
        kind: 'let',
        name,
        source: this.typed(parameter, { kind: 'variable', name, written: name }),
        body: rest,
      };
    }, body);
  }

  /** Whether its `as` rules nodes out. */
  givesValues(element: Element): boolean {
    return typeof this.typeOf(element)?.item === 'string';
  }

  /** Of a variable. Content with no `as` is a document of its own. */
  value(element: Element): Expression {
    const attribute = ['value', 'select'].find((name) => element.attributes[name] !== undefined);
    if (attribute) return this.typed(element, this.reader.parse(element, attribute));
    if (element.tag === 'let' && element.content.length === 0) refuse(element, '<let> needs the attribute value');
    if (element.attributes.as) return this.typed(element, this.content(element));
    const isEmpty = element.content.every((each) => typeof each === 'string' && !each.trim());
    return isEmpty ? literal('') : instruction('document', this.content(element));
  }

  content({ content }: Element): Expression {
    return this.instructions(content);
  }

  /** A word in a table may be the address of a document, just as one in an expression may. */
  private noted(text: string): string {
    if (/^[^\s']+\.\w+$/.test(text)) this.reader.written.push(`'${text}'`);
    return text;
  }

  private typeOf(element: Element): SequenceType | undefined {
    const { reader } = this;
    const { as } = element.attributes;
    return as === undefined ? as : reader.placed(element, as, () => parseSequenceType(as, reader.scope(element)));
  }

  private typed(element: Element, operand: Expression): Expression {
    const type = this.typeOf(element);
    return type ? { kind: 'convert', operand, type } : operand;
  }

  private instructions(content: Element['content']): Expression {
    const operands: Expression[] = [];
    for (const [i, each] of content.entries()) {
      if (typeof each === 'string') {
        if (/[^ \t\r\n]/.test(each)) operands.push(textNode(this.noted(each)));
        continue;
      }
      if (each.tag.startsWith('xsl:')) checkAttributes(each);
      if (each.tag === 'xsl:variable') {
        operands.push({
          kind: 'let',
          name: this.reader.nameOf(each),
          source: this.value(each),
          body: this.instructions(content.slice(i + 1)),
        });
        break;
      }
      operands.push(this.instruction(each));
    }
    return list(operands);
  }

  /** XSLT 1.0 writes only the first of what is selected. */
  private written(selected: Expression, separator?: Expression): Expression {
    const first: Expression = { kind: 'call', name: expanded(FN, 'head'), written: 'head', operands: [selected] };
    return instruction('join', this.reader.isOld && !separator ? first : selected, separator ?? literal(' '));
  }

  /** An attribute's value, with expressions in braces. */
  private filled(element: Element, text: string): Expression {
    const parts = [...text.matchAll(PART)].map(([all, inner]) => {
      if (inner !== undefined) return this.written(this.reader.parseText(element, inner));
      if (all === '{' || all === '}') refuse(element, `A \`${all}\` in an attribute must be written twice`);
      return literal(all === '{{' || all === '}}' ? all[0]! : this.noted(all));
    });
    return parts.length === 1 ? parts[0]! : instruction('join', list(parts), literal(''));
  }

  /** Of an `xsl:value-of` or an `xsl:attribute`. */
  private text(element: Element): Expression {
    const { select, separator } = element.attributes;
    const between = separator === undefined ? separator : this.filled(element, separator);
    return select === undefined
      ? instruction('join', this.content(element), between ?? literal(''))
      : this.written(this.reader.parse(element, 'select'), between);
  }

  /** The name of an `xsl:element` or an `xsl:attribute`, and where to look for its namespace. */
  private name(element: Element): Expression[] {
    const { tree, node, tag, attributes } = element;
    const bound = [...tree.namespaces(node)].filter(([prefix]) => prefix || tag === 'xsl:element');
    return [
      this.filled(element, required(element, 'name')),
      attributes.namespace === undefined ? list(bound.flat().map(literal)) : this.filled(element, attributes.namespace),
    ];
  }

  private literalElement(element: Element): Expression {
    const { tree, node } = element;
    const name = (n: number): Expression[] => [literal(tree.writtenName(n)), literal(tree.nameOf(n).uri)];
    const attributes: Expression[] = [];
    for (let n = node + 1; n < tree.ends[node]! && tree.kinds[n] === ATTRIBUTE; n++) {
      const { uri, local } = tree.nameOf(n);
      if (uri !== XSLT) attributes.push(instruction('attribute', ...name(n), this.filled(element, tree.text(n))));
      else if (local !== 'exclude-result-prefixes')
        refuse(element, `The attribute ${tree.writtenName(n)} is not supported`);
    }
    return instruction('element', ...name(node), list([...attributes, this.content(element)]));
  }

  private analysis(element: Element): Expression {
    const tags = ['xsl:matching-substring', 'xsl:non-matching-substring'];
    for (const child of childrenOf(element)) if (!tags.includes(child.tag)) unsupported(child);
    return instruction(
      'analyze-string',
      ...tags.map((tag) => list(childrenOf(element, tag).map((each) => this.content(each)))),
      this.reader.parse(element, 'select'),
      this.filled(element, required(element, 'regex')),
      this.filled(element, element.attributes.flags ?? ''),
    );
  }

  private instruction(element: Element): Expression {
    const { reader } = this;
    const branch = (no: Expression, each: Element): Expression => ({
      kind: 'if',
      condition: reader.parse(each, 'test'),
      yes: this.content(each),
      no,
    });
    switch (element.tag) {
      case 'xsl:sequence':
        return reader.parse(element, 'select');
      case 'xsl:text':
        return textNode(element.tree.text(element.node));
      case 'value-of':
      case 'xsl:value-of':
        return instruction('text', this.text(element));
      case 'xsl:if':
        return branch(NOTHING, element);
      case 'xsl:choose':
        return childrenOf(element).reduceRight(
          (no, each) =>
            each.tag === 'xsl:when'
              ? branch(no, each)
              : each.tag === 'xsl:otherwise'
                ? this.content(each)
                : unsupported(each),
          NOTHING,
        );
      case 'xsl:for-each':
        return instruction('for-each', reader.parse(element, 'select'), this.content(element));
      case 'xsl:element':
        return instruction('element', ...this.name(element), this.content(element));
      case 'xsl:attribute':
        return instruction('attribute', ...this.name(element), this.text(element));
      case 'xsl:analyze-string':
        return this.analysis(element);
      default:
        return isData(element) ? this.literalElement(element) : unsupported(element);
    }
  }
}
