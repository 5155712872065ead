import { reasonOf } from '../../report/faults.js';
import { spend } from '../../text/deadline.js';
import { shorten } from '../../text/wording.js';
import {
  BUILDS,
  type Code,
  CURRENT,
  code,
  type Environment,
  nodeOf,
  type Run,
  type Scope,
} from '../../xpath/compile/code.js';
import { compile } from '../../xpath/compile/compile.js';
import { type Branch, compilePattern } from '../../xpath/compile/patterns.js';
import { type Expression, expanded, FN, XS } from '../../xpath/syntax/ast.js';
import { parseXPath } from '../../xpath/syntax/parser.js';
import { fail, XPathError } from '../../xpath/values/error.js';
import type { Sequence } from '../../xpath/values/items.js';
import { compileInstruction, instruction } from './instructions.js';
import { Keys } from './keys.js';
import { apart, type Checking, type Variables } from './program.js';
import { childrenOf, type Element, refuse, required } from './source.js';
import { Templates } from './templates.js';

/** Real files use these without declaring them. */
const USUAL_PREFIXES = { xs: XS, xsd: XS, fn: FN };
const BUSY = Symbol('busy');

function globalValue(variable: Code, name: string, environment: Environment): Sequence {
  const { memo } = environment;
  const known = memo.get(variable)?.value;
  if (known === BUSY) fail(`The variable $${name} depends on itself`);
  if (known) return known as Sequence;
  memo.set(variable, { root: 0, value: BUSY });
  let value: Sequence | undefined;
  try {
    value = apart(environment, 0, [], variable.run);
    environment.tree.keep();
    return value;
  } finally {
    memo.set(variable, { root: 0, value });
  }
}

/** What the expressions of one Schematron may name: prefixes, variables, keys and functions. Its methods throw `CheckFault`. */
export class Names {
  /** Every text of an expression, for telling an address that the author wrote from one that the data has. */
  readonly written: string[] = [];
  private readonly prefixes: Map<string, string>;
  private readonly functions = new Map<string, { body?: Code; mayBuild: boolean }>();
  private readonly keys: Keys;
  private readonly templates = new Templates(this);
  private readonly globals: Variables = new Map();
  /** A pattern's variable is seen elsewhere too, where nothing nearer has its name. */
  private readonly ofPatterns: Variables = new Map();
  private readonly ofPhases = new Set<string>();
  /** Expressions that mean the same wherever they stand, by their texts. Generated rules repeat theirs often. */
  private readonly shared = new Map<string, Code>();
  /** Counts the prefixes and variables whose meaning has depended on where they stood. */
  private localLookups = 0;
  private readonly isOfRule = new Set<Code>();

  constructor(
    private readonly schema: Element,
    readonly isOld: boolean,
  ) {
    this.keys = new Keys(isOld);
    this.prefixes = new Map(childrenOf(schema, 'ns').map((each) => [required(each, 'prefix'), required(each, 'uri')]));
  }

  /** Anything may refer to anything, so all is named before any of it is compiled. */
  declare(phases: Element[], patterns: Element[]): Map<Element, Variables> {
    const later: (() => void)[] = [];
    const owned = new Map<Element, Variables>();
    for (const owner of [this.schema, ...phases, ...patterns]) {
      const variables: Variables = owner === this.schema ? this.globals : new Map();
      owned.set(owner, variables);
      for (const [name, element] of this.lets(owner)) {
        const variable = code([], () => []);
        variables.set(name, variable);
        if (owner.tag === 'phase') this.ofPhases.add(name);
        if (owner.tag === 'pattern' && !this.ofPatterns.has(name)) this.ofPatterns.set(name, variable);
        const outer = (): Variables =>
          new Map([...(owner.tag === 'pattern' ? variables : [])].filter(([other]) => other !== name));
        later.push(() => Object.assign(variable, this.value(element, outer())));
      }
    }
    for (const element of [this.schema, ...patterns].flatMap((each) => childrenOf(each))) {
      if (element.tag === 'xsl:function') later.push(this.declareFunction(element));
      if (element.tag === 'xsl:key') later.push(this.declareKey(element));
    }
    for (const work of later) work();
    return owned;
  }

  lets(owner: Element): Map<string, Element> {
    const found = new Map<string, Element>();
    for (const element of childrenOf(owner).filter(
      ({ tag }) => tag === 'let' || tag === 'xsl:variable' || tag === 'xsl:param',
    )) {
      const name = this.nameOf(element);
      if (found.has(name)) refuse(element, `The variable $${element.attributes.name} is defined twice`);
      found.set(name, element);
    }
    return found;
  }

  nameOf(element: Element): string {
    const [prefix, local] = required(element, 'name').trim().split(':') as [string, string?];
    return local === undefined
      ? expanded('', prefix)
      : expanded(this.uriOf(element, prefix) ?? refuse(element, `The prefix ${prefix} is not declared`), local);
  }

  /** The value of a `let`, a variable or a global parameter. */
  value(element: Element, variables: Variables): Code {
    if (element.attributes.required === 'yes')
      refuse(element, `Nothing can give the required parameter $${element.attributes.name} a value`);
    return this.compile(element, this.templates.value(element), variables);
  }

  /** What an instruction in a message writes. */
  output(element: Element, variables: Variables): Code {
    const made = this.templates.content({ ...element, content: [element] });
    return this.compile(element, instruction('document', made), variables);
  }

  /** Runs a parser or a compiler, and gives its complaint a place. */
  placed<T>(element: Element, text: string | undefined, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof XPathError || error instanceof RangeError)) throw error;
      const reason = error instanceof RangeError ? 'The expression is nested too deeply' : reasonOf(error);
      return refuse(element, reason, text && `It stands in: ${shorten(text.trim().replace(/\s+/g, ' '), 160)}`);
    }
  }

  parse(element: Element, attribute: string): Expression {
    return this.parseText(element, required(element, attribute));
  }

  parseText(element: Element, text: string): Expression {
    this.written.push(text);
    return this.placed(element, text, () => parseXPath(text, this.scope(element)));
  }

  expression(element: Element, attribute: string, variables: Variables): Code {
    const text = required(element, attribute);
    const known = this.shared.get(text);
    if (known && !element.tag.startsWith('xsl:')) return known;
    const before = this.localLookups;
    const made = this.compile(element, this.parseText(element, text), variables, [], text);
    // What asks for a position is noted anew for each rule.
    if (this.localLookups === before && !/position|last/.test(text)) this.shared.set(text, made);
    return made;
  }

  pattern(element: Element, attribute: string, variables?: Variables): Branch[] {
    const parsed = this.parse(element, attribute);
    return this.placed(element, element.attributes[attribute], () =>
      compilePattern(parsed, this.scope(element, variables)),
    );
  }

  scope(element: Element, variables?: Variables, locals: string[] = []): Scope {
    return {
      isOld: this.isOld,
      locals,
      uriOf: (prefix) => this.uriOf(element, prefix),
      global: (name) => this.variable(name, variables),
      call: (name, operands) => this.call(name, operands),
    };
  }

  private compile(
    element: Element,
    parsed: Expression,
    variables?: Variables,
    locals: string[] = [],
    text?: string,
  ): Code {
    return this.placed(element, text, () => compile(parsed, this.scope(element, variables, locals)));
  }

  private uriOf({ tree, node, tag }: Element, prefix: string): string | undefined {
    const first = tag.startsWith('xsl:') || tag === 'foreign' ? undefined : this.prefixes.get(prefix);
    if (first !== undefined) return first;
    this.localLookups++;
    return (
      tree.namespaces(node).get(prefix) ??
      this.prefixes.get(prefix) ??
      new Map(Object.entries(USUAL_PREFIXES)).get(prefix)
    );
  }

  private variable(name: string, variables: Variables | undefined): Code | undefined {
    this.localLookups++;
    const own = variables?.get(name);
    if (own && this.isOfRule.has(own)) return own;
    const usual = own ?? this.globals.get(name) ?? this.ofPatterns.get(name);
    if (!usual && !this.ofPhases.has(name)) return undefined;
    const shown = name.replace('{}', '');
    return code([], (_, environment) => {
      const variable = own ?? (environment as Checking).phase.variables.get(name) ?? usual;
      return globalValue(variable ?? fail(`The variable $${shown} belongs to another phase`), shown, environment);
    });
  }

  /** A rule's variable, which is worked out when it is first read. So a fault in one that is not needed does no harm. */
  ruleVariable(value: Code, slot: number): Code {
    const run: Run<Sequence> = (_, environment) => {
      const { ruleValues, ruleNode, rulePosition, ruleSize } = environment as Checking;
      ruleValues[slot] ??= apart(environment, ruleNode, [], (node) => {
        [environment.position, environment.size] = [rulePosition, ruleSize];
        return value.run(node, environment);
      });
      return ruleValues[slot];
    };
    const made = code([], run, value.gives, CURRENT);
    this.isOfRule.add(made);
    return made;
  }

  private call(name: string, operands: Code[]): Code | undefined {
    if (name === expanded(FN, 'current') && operands.length === 0)
      return code([], (_, { current }) => [current ?? nodeOf(current)], 'nodes', CURRENT);
    if (name === expanded(FN, 'key') && (operands.length === 2 || operands.length === 3))
      return this.keys.call(operands);
    const instruction = compileInstruction(name, operands, this.isOld);
    if (instruction) return instruction;
    const known = this.functions.get(`${name} ${operands.length}`);
    if (!known) return undefined;
    return code(
      operands,
      (item, environment) => {
        spend(10);
        return apart(
          environment,
          undefined,
          operands.map(({ run }) => run(item, environment)),
          known.body!.run,
        );
      },
      'other',
      known.mayBuild ? BUILDS : 0,
    );
  }

  private declareFunction(element: Element): () => void {
    const parameters = childrenOf(element, 'xsl:param');
    const signature = `${this.nameOf(element)} ${parameters.length}`;
    if (this.functions.has(signature)) refuse(element, `The function ${element.attributes.name} is defined twice`);
    const known: { body?: Code; mayBuild: boolean } = { mayBuild: !this.templates.givesValues(element) };
    this.functions.set(signature, known);
    return () => {
      known.body = this.compile(
        element,
        this.templates.function(element),
        undefined,
        parameters.map((each) => this.nameOf(each)),
      );
    };
  }

  private declareKey(element: Element): () => void {
    const name = required(element, 'name');
    return () => {
      const use = this.compile(
        element,
        element.attributes.use ? this.parse(element, 'use') : this.templates.content(element),
      );
      this.keys.add(name, this.pattern(element, 'match'), use);
    };
  }
}
