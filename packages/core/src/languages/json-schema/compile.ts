import { isUrl, publicForm } from '../../fetch/fetch-error.js';
import { CheckFault, InputFault, reasonOf } from '../../report/faults.js';
import type { Finding } from '../../report/report.js';
import { list } from '../../text/wording.js';
import type { RuleText } from '../language.js';
import { type Dialect, type Draft, dialectOf } from './dialects.js';
import { parseDocument, type SchemaDocument } from './documents.js';
import { Graph, isOpenApi } from './graph.js';
import { HERE, Loader } from './loader.js';
import type { Keywords, Node } from './node.js';
import { pointerTo } from './pointers.js';
import { Program } from './program.js';
import { isSoundIn, patternsIn, type Remark, slipsIn, warningsOn } from './review.js';
import { type Compiled, SchemaRule } from './rule.js';

const MAX_REMARKS = 100;
const OPENAPI_SCHEMA = /^\/components\/schemas\/|\/schema(\/|$)/;

/** With no draft named, it is the newest that the schema is written in. */
function likelyDialect(schema: unknown): Dialect {
  const drafts: Draft[] = typeof (schema as Keywords).id === 'string' ? ['4', '2020-12', '7'] : ['2020-12', '7', '4'];
  return dialectOf(drafts.find((draft) => isSoundIn(draft, schema)) ?? drafts[0]!);
}

function idlenessOf({ value }: SchemaDocument, root: Node, definitions: Node[]): Compiled['idleness'] {
  if (!root.asksNothing || value === true) return undefined;
  const parts = list(
    definitions.map(({ pointer }) => `#${pointer}`),
    'or',
    4,
  );
  const hint = parts ? `Name one of its schemas, by adding ${parts}.` : 'Give it keywords, such as type and required.';
  if (isOpenApi(value)) return { message: 'This OpenAPI document is no schema as a whole', hint, isFatal: true };
  return {
    message: `The schema ${parts ? 'has only definitions' : 'asks nothing'}, so nothing was checked`,
    hint,
    isFatal: false,
  };
}

function idlenessOfPart({ asksNothing, pointer, resource }: Node): Compiled['idleness'] {
  if (!asksNothing) return undefined;
  const isFatal = isOpenApi(resource.document.value) && !OPENAPI_SCHEMA.test(pointer);
  const message = `#${pointer} ${isFatal ? 'is no schema' : 'asks nothing, so nothing was checked'}`;
  return { message, hint: 'Point to a schema with keywords, such as type and required.', isFatal };
}

class Compiler {
  private readonly graph = new Graph();
  private readonly program = new Program();
  private readonly loader: Loader;
  private readonly parts = new Map<Node, SchemaRule>();
  private main!: Node;

  constructor(private readonly source: RuleText) {
    this.loader = new Loader(source, this.graph);
  }

  async compile(): Promise<{ rules: SchemaRule[]; findings: Finding[] }> {
    const { source, loader } = this;
    const document = { uri: `${HERE}schema`, path: '', ...(await parseDocument(source.text, source.limits)) };
    const named = await loader.dialectOf(document.value).catch((error) => {
      if (error instanceof CheckFault && error.code === 'rule-fetch') throw error;
      throw new InputFault('syntax', reasonOf(error), document.placesOf(['/$schema'])[0]);
    });
    const { root, definitions } = this.graph.add(document, named ?? likelyDialect(document.value));
    this.main = root;
    const slips = slipsIn(root);
    if (slips.length > 0) return { rules: [], findings: this.findingsOf(slips, 'error') };
    await loader.loadFor([root], true);
    await loader.loadFor(definitions, root.asksNothing);

    const idleness = idlenessOf(document, root, definitions);
    const { findings = [], ...compiled } = this.compiled(source.name.split(/[\\/]/).findLast(Boolean)!, root);
    // A part of it may be what is wanted, so only `lint` says this of the file itself.
    if (idleness && !idleness.isFatal) {
      const { message, hint } = idleness;
      findings.push({
        rule: source.name,
        code: 'suggestion',
        severity: 'warning',
        message,
        hint,
        file: source.name,
        line: 1,
        column: 1,
      });
    }
    return { rules: [new SchemaRule({ ...compiled, idleness })], findings };
  }

  private compiled(name: string, root: Node): Compiled {
    const { graph, program, loader } = this;
    const { nodes, dangling } = graph.reach([root]);
    const targets = [...nodes].flatMap((node) => [...node.targets.values()].map((target) => target.node));
    // The draft's schema goes through subschemas, but follows no reference.
    const slips = [...new Set([root, ...targets])].flatMap((node) => (node === this.main ? [] : slipsIn(node)));
    const patterns = slips.length > 0 ? [] : [...nodes].map((node) => patternsIn(node, program));
    const lacks = dangling.map(({ node, keyword, uri }) => ({
      node,
      pointer: pointerTo(node.pointer, keyword),
      message: loader.failures.get(uri ?? '') ?? `${keyword} points to nothing: ${node.keywords[keyword]}`,
    }));
    const errors = [...slips, ...lacks, ...patterns.flatMap(({ faulty }) => faulty)];
    const warnings = [...nodes].flatMap((node) => (isUrl(node.resource.document.path) ? [] : [...warningsOn(node)]));
    return {
      ...{ name, root, program, size: loader.size, references: targets.length },
      part: (fragment) => this.partAt(name, fragment),
      findings: errors.length > 0 ? this.findingsOf(errors, 'error') : this.findingsOf(warnings, 'warning'),
      ifUntrusted: this.findingsOf(patterns.flatMap(({ slow }) => slow).slice(0, 1), 'error')[0],
    };
  }

  private partAt(name: string, fragment: string): SchemaRule | undefined {
    const node = this.graph.find(this.main.resource, fragment);
    if (!node || this.parts.has(node)) return node && this.parts.get(node);
    const compiled = this.compiled(`${name}#${fragment}`, node);
    return this.parts.set(node, new SchemaRule({ ...compiled, idleness: idlenessOfPart(node) })).get(node);
  }

  private findingsOf(all: Remark[], severity: 'error' | 'warning'): Finding[] {
    const { name } = this.source;
    const about = { rule: name, code: severity === 'error' ? 'bad-rule' : 'unknown-name', severity };
    const remarks = [
      ...new Map(
        all.map((remark) => [`${remark.node.resource.uri} ${remark.pointer} ${remark.message}`, remark]),
      ).values(),
    ].slice(0, MAX_REMARKS);
    return [...new Set(remarks.map(({ node }) => node.resource.document))].flatMap((document): Finding[] => {
      const own = remarks.filter(({ node }) => node.resource.document === document);
      const places = document.placesOf(own.map(({ pointer }) => pointer));
      const file = publicForm(document.path) || name;
      // A fetched body may be anything that the server can reach, so none of it goes into a report.
      if (isUrl(document.path))
        return [
          {
            ...about,
            message: `${file} has a schema that cannot be used here`,
            hint: 'Run `rulegate lint` on the URL to see why.',
            file,
            ...places[0],
          },
        ];
      return own.map(({ message, hint }, index) => ({
        ...about,
        message,
        ...(hint && { hint }),
        file,
        ...places[index],
      }));
    });
  }
}

export async function compileSchema(source: RuleText): Promise<{ rules: SchemaRule[]; findings: Finding[] }> {
  try {
    return await new Compiler(source).compile();
  } catch (error) {
    if (!(error instanceof InputFault)) throw error;
    const { name } = source;
    return { rules: [], findings: [{ ...error.finding(name), rule: name, code: 'bad-rule' }] };
  }
}
