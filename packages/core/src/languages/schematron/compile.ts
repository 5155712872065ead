import { CheckFault } from '../../report/faults.js';
import type { Finding } from '../../report/report.js';
import { quote } from '../../text/wording.js';
import type { RuleText } from '../language.js';
import { Abstracts } from './abstracts.js';
import { Assertions } from './assertions.js';
import { Names } from './names.js';
import type { Pattern, Phase, Rule, Variables } from './program.js';
import { SchematronRule } from './rule.js';
import { childrenOf, type Element, Loader, refuse, required } from './source.js';
import { unsupported } from './templates.js';

const ANYWHERE = 'title p foreign let xsl:variable';
/** Whatever stood elsewhere would not be run, so it is refused. */
const CHILDREN: Record<string, string> = {
  schema: `${ANYWHERE} ns phase pattern rules diagnostics properties xsl:key xsl:function xsl:param xsl:template xsl:output`,
  phase: `${ANYWHERE} active`,
  pattern: `${ANYWHERE} rule xsl:key xsl:function`,
  rule: `${ANYWHERE} assert report`,
};
const MAX_FAULTS = 100;

/** Nothing here can call a template or apply one. But an XSLT processor starts with one for the document, and walks in the modes M1, M2 and so on. */
function mayRun({ attributes: { match, mode = '#default' } }: Element): boolean {
  if (match === undefined) return false;
  const fitsDocument = /(^|\|)\s*(\/\s*($|\|)|\.|document-node)/.test(match);
  return /#all|(^|\s)M\d+(\s|$)/.test(mode) || (mode.includes('#default') && fitsDocument);
}

function checkChildren(element: Element): void {
  const allowed = CHILDREN[element.tag]!.split(' ');
  for (const child of childrenOf(element)) {
    const { uri, local } = child.tree.nameOf(child.node);
    if (child.tag === 'foreign' && uri === '' && allowed.includes(local) && local !== 'p' && local !== 'title')
      refuse(child, `<${local}> is not in the namespace of Schematron`);
    if (!allowed.includes(child.tag) || (child.tag === 'xsl:template' && mayRun(child))) unsupported(child);
  }
}

class Compiler {
  readonly faults: CheckFault[] = [];
  private readonly names: Names;
  private readonly assertions: Assertions;
  private readonly abstracts: Abstracts;

  constructor(private readonly schema: Element) {
    if (schema.tag !== 'schema')
      refuse(
        schema,
        `This is only a part of a Schematron: its root is <${schema.tag}>`,
        'Name the file that includes it.',
      );
    const binding = schema.attributes.queryBinding?.toLowerCase() ?? 'xslt';
    if (!/^(xslt|xpath|exslt)(1|2|3|31|1\.1)?$/.test(binding))
      refuse(schema, `The query binding ${quote(binding)} is not supported`, 'Use xslt or xslt2.');
    this.names = new Names(schema, !/[23]/.test(binding));
    this.assertions = new Assertions(schema, this.names);
    this.abstracts = new Abstracts(schema);
  }

  compile(source: RuleText): SchematronRule {
    const { schema, names } = this;
    const [phaseElements, patternElements] = [childrenOf(schema, 'phase'), this.abstracts.patterns()];
    for (const element of [schema, ...phaseElements, ...patternElements]) checkChildren(element);
    const variables = names.declare(phaseElements, patternElements);
    const patterns = patternElements.map((each) => this.pattern(each, variables.get(each)!));
    if (
      this.faults.length === 0 &&
      !patterns.some(({ rules }) => rules.some(({ assertions }) => assertions.length > 0))
    )
      refuse(schema, 'This Schematron has no assert and no report, so it checks nothing');

    const phases = new Map<string, Phase>([['ALL', { patterns, variables: new Map() }]]);
    for (const element of phaseElements) {
      const active = childrenOf(element, 'active').map((each) => {
        const id = required(each, 'pattern');
        return patterns.some((pattern) => pattern.id === id)
          ? id
          : refuse(each, `There is no pattern with the id ${id}`);
      });
      phases.set(required(element, 'id'), {
        patterns: patterns.filter(({ id }) => active.includes(id!)),
        variables: variables.get(element)!,
      });
    }
    const usual = schema.attributes.defaultPhase?.replace(/^#/, '') ?? 'ALL';
    phases.set('DEFAULT', phases.get(usual) ?? refuse(schema, `There is no phase with the id ${usual}`));
    const name = source.name.split(/[\\/]/).findLast(Boolean)!;
    return new SchematronRule(name, phases.get('DEFAULT')!, { phases, source, written: names.written });
  }

  /** One fault does not hide the next. */
  private each<T>(elements: Element[], work: (element: Element) => T): T[] {
    return elements.flatMap((element) => {
      try {
        return [work(element)];
      } catch (error) {
        if (!(error instanceof CheckFault) || this.faults.length >= MAX_FAULTS) throw error;
        this.faults.push(error);
        return [];
      }
    });
  }

  private pattern(element: Element, variables: Variables): Pattern {
    const { id, documents } = element.attributes;
    return {
      id,
      documents: documents === undefined ? documents : this.names.expression(element, 'documents', variables),
      rules: this.each(this.abstracts.rules(element), (rule) => this.rule(rule, element, variables)),
    };
  }

  private rule(element: Element, pattern: Element, outer: Variables): Rule {
    const { names } = this;
    checkChildren(element);
    const branches = names.pattern(element, 'context', outer);
    const variables = new Map(outer);
    const before = names.written.length;
    for (const [slot, [name, each]] of [...names.lets(element)].entries())
      variables.set(name, names.ruleVariable(names.value(each, variables), slot));
    const tests = childrenOf(element).filter(({ tag }) => tag === 'assert' || tag === 'report');
    return {
      context: element.attributes.context!,
      branches,
      assertions: this.each(tests, (each) => this.assertions.compile(each, element, pattern, variables)),
      countsSiblings: names.written.slice(before).some((text) => /\b(position|last)\s*\(/.test(text)),
    };
  }
}

export async function compileSchematron(source: RuleText): Promise<{ rules: SchematronRule[]; findings: Finding[] }> {
  let compiler: Compiler | undefined;
  const faults: CheckFault[] = [];
  try {
    compiler = new Compiler(await new Loader(source).load());
    const rule = compiler.compile(source);
    if (compiler.faults.length === 0) return { rules: [rule], findings: [] };
  } catch (error) {
    if (error instanceof RangeError) faults.push(new CheckFault('bad-rule', 'These rules are nested too deeply'));
    // What could not be fetched may be there on a later try.
    else if (error instanceof CheckFault && error.code !== 'rule-fetch') faults.push(error);
    else throw error;
  }
  const findings = [...(compiler?.faults ?? []), ...faults].map(
    (each): Finding => ({ ...each.finding(source.name, { file: source.name }), severity: 'error' }),
  );
  return { rules: [], findings };
}
