import type { Severity } from '../../report/report.js';
import { shorten } from '../../text/wording.js';
import { type Code, nodeOf, type Run } from '../../xpath/compile/code.js';
import { ELEMENT } from '../../xpath/tree/tree.js';
import { collapsed } from '../../xpath/values/cast.js';
import { stringOf } from '../../xpath/values/items.js';
import type { Names } from './names.js';
import type { Assertion, Variables } from './program.js';
import { childrenOf, type Element, refuse } from './source.js';
import { unsupported } from './templates.js';

const SEVERITIES: [RegExp, Severity][] = [
  [/fatal|error/i, 'error'],
  [/warn|caution/i, 'warning'],
  [/^\s*(info\w*|notice|note|hint|tip|debug|trace)\s*$/i, 'info'],
];

function severityOf(...words: (string | undefined)[]): Severity {
  for (const word of words) for (const [sign, severity] of SEVERITIES) if (word && sign.test(word)) return severity;
  return 'error';
}

/** A value may be the text of a whole document. */
const MAX_MESSAGE = 4000;

type Part = string | Run<string>;

/** Compiles `assert` and `report`, with their messages. Its methods throw `CheckFault`. */
export class Assertions {
  private readonly referable: Map<string, Element>;

  constructor(
    schema: Element,
    private readonly names: Names,
  ) {
    const all = ['diagnostics', 'properties']
      .flatMap((tag) => childrenOf(schema, tag))
      .flatMap((each) => childrenOf(each));
    this.referable = new Map(all.map((each) => [`${each.tag} ${each.attributes.id}`, each]));
  }

  compile(element: Element, rule: Element, pattern: Element, variables: Variables): Assertion {
    const { id, flag, role, see, test = '', diagnostics, properties } = element.attributes;
    const referred = (tag: string, ids: string | undefined): Element[] =>
      (ids?.match(/\S+/g) ?? []).map(
        (each) => this.referable.get(`${tag} ${each}`) ?? refuse(element, `There is no ${tag} with the id ${each}`),
      );
    const parts = this.parts(element, variables);
    const firesOn = element.tag === 'report';
    const subject = element.attributes.subject ? element : rule.attributes.subject ? rule : undefined;
    return {
      code: id ?? element.tag,
      place: { file: element.file, line: element.tree.lines[element.node] },
      severity: severityOf(flag, role, rule.attributes.flag, rule.attributes.role),
      firesOn,
      test: this.names.expression(element, 'test', variables),
      subject: subject && this.names.expression(subject, 'subject', variables),
      message: textOf(parts),
      topic: topicOf(parts, firesOn, test),
      diagnostics: referred('diagnostic', diagnostics).map((each) => ({
        id: each.attributes.id!,
        language: each.attributes['xml:lang'],
        text: textOf(this.parts(each, variables)),
      })),
      properties: referred('property', properties).map((each) => ({
        id: each.attributes.id!,
        text: textOf(
          this.parts(
            { ...each, content: each.content.filter((part) => typeof part === 'string' || part.tag !== 'xsl:copy-of') },
            variables,
          ),
        ),
        copies: childrenOf(each, 'xsl:copy-of').map((copy) => this.names.expression(copy, 'select', variables)),
      })),
      detail: {
        kind: firesOn ? 'report' : 'assert',
        test,
        context: rule.attributes.context!,
        pattern: pattern.attributes.id,
        flag,
        role,
        see,
      },
    };
  }

  private parts({ content }: Element, variables: Variables): Part[] {
    const { isOld } = this.names;
    const written =
      ({ run }: Code): Run<string> =>
      (item, environment) => {
        let text = '';
        for (const each of run(item, environment).slice(0, isOld ? 1 : undefined)) {
          text += (text && ' ') + stringOf(environment.tree, each, isOld);
          if (text.length > MAX_MESSAGE) break;
        }
        return text;
      };
    return content.flatMap((each): Part | Part[] => {
      if (typeof each === 'string') return each;
      if (each.tag === 'value-of' || each.tag === 'xsl:value-of')
        return written(this.names.expression(each, 'select', variables));
      if (/^xsl:(for-each|if|choose|analyze-string)$/.test(each.tag))
        return written(this.names.output(each, variables));
      if (each.tag !== 'name')
        return /^(emph|dir|span|foreign|xsl:text)$/.test(each.tag) ? this.parts(each, variables) : unsupported(each);
      if (each.attributes.path === undefined) return (item, { tree }) => tree.writtenName(nodeOf(item));
      // The standard asks for the path's value, and authors who give a node mean its name.
      const { run } = this.names.expression(each, 'path', variables);
      return (item, environment) => {
        const [first] = run(item, environment);
        const isElement = typeof first === 'number' && environment.tree.kinds[first] === ELEMENT;
        return isElement ? environment.tree.writtenName(first) : stringOf(environment.tree, first, isOld);
      };
    });
  }
}

/** Few asserts ever fire, so it is put together when it is first needed. */
function topicOf(parts: Part[], firesOn: boolean, test: string): () => string {
  let topic: string | undefined;
  return () => {
    topic ??=
      collapsed(parts.map((part) => (typeof part === 'string' ? part : '…')).join('')) ||
      `This is ${firesOn ? 'so' : 'not so'}: ${collapsed(test)}`;
    return topic;
  };
}

function textOf(parts: Part[]): Run<string> {
  return (item, environment) =>
    shorten(
      collapsed(
        parts.map((part) => (typeof part === 'string' ? part : part(item, environment).slice(0, MAX_MESSAGE))).join(''),
      ),
      MAX_MESSAGE,
    );
}
