import { posix } from 'node:path';
import type { Ajv, AnySchemaObject, ValidateFunction } from 'ajv';
import { type JsonNode, parseJsonTree } from '../../json/tree.js';
import { CheckFault, InputFault, type Place } from '../../report/faults.js';
import type { Finding } from '../../report/report.js';
import { nearest, quote } from '../../text/wording.js';
import type { RuleText } from '../language.js';
import type { Resolver } from './columns.js';
import { SchemaRule } from './rule.js';
import { allowance, type Draft, draftOf, validatorFor } from './validators.js';
import { faultsOf, messageOf, stepsOf } from './wording.js';

/** Stands for where the schema lies, with room for references that lead up from there. */
const HERE = `file://${'/_'.repeat(16)}/`;
const MAX_DOCUMENTS = 200;
/** Every object seems to have these keys, unless Ajv is told to look more slowly. */
const INHERITED = new RegExp(`"(${Object.getOwnPropertyNames(Object.prototype).join('|')})"`);

const LATER_KEYWORDS = /^(dependent(Required|Schemas)|unevaluated(Items|Properties)|prefixItems|(min|max)Contains)$/;

class Refusal extends Error {
  constructor(readonly faults: ({ message: string; hint?: string } & Partial<Place>)[]) {
    super('The schema is faulty');
  }
}

const placeOf = (node: JsonNode | undefined): Partial<Place> => (node ? { line: node.line, column: node.column } : {});

function search(node: JsonNode, isWanted: (node: JsonNode) => boolean): JsonNode | undefined {
  if (isWanted(node)) return node;
  for (const child of node.children) {
    const found = search(child, isWanted);
    if (found) return found;
  }
  return undefined;
}

const nodeAt = (tree: JsonNode, pointer: string): JsonNode =>
  stepsOf(pointer).reduce(
    (node, step) =>
      (node.kind === 'array' ? node.children[Number(step)] : node.children.findLast(({ key }) => key === step)) ?? node,
    tree,
  );

/** What its draft's own schema finds in a schema. */
function slipsIn(ajv: Ajv, schema: AnySchemaObject): ReturnType<typeof faultsOf> {
  allowance.references = Number.POSITIVE_INFINITY;
  return ajv.validateSchema(schema) ? [] : faultsOf(ajv.errors!);
}

class Compiler {
  readonly remarks = new Set<string>();
  private size: number;
  private documents = 0;
  private base = HERE;
  private ajv!: Ajv;
  private draft!: Draft;

  constructor(
    private readonly source: RuleText,
    private readonly tree: JsonNode,
  ) {
    this.size = source.text.length;
  }

  async compile(): Promise<SchemaRule> {
    const { $schema, ...schema } = JSON.parse(this.source.text);
    const named = $schema === undefined ? undefined : draftOf(String($schema));
    if ($schema !== undefined && !named)
      throw new Refusal([
        {
          message: `${quote(String($schema))} is not a draft that is known here`,
          hint: 'Name draft 4, 7, 2019-09 or 2020-12.',
          ...placeOf(nodeAt(this.tree, '/$schema')),
        },
      ]);
    // With no draft named, it is the newest that the schema is written in.
    const drafts: Draft[] = named ? [named] : typeof schema.id === 'string' ? ['4'] : ['2020-12', '7', '4'];
    const fitting = drafts.find((draft) => slipsIn(this.start(draft), schema).length === 0);
    if (!fitting)
      throw new Refusal(
        slipsIn(this.start(drafts[0]!), schema)
          .slice(0, 100)
          .map((slip) => ({ message: messageOf(slip), hint: slip.hint, ...placeOf(nodeAt(this.tree, slip.pointer)) })),
      );
    const idKey = fitting === '4' ? 'id' : '$id';
    const given = schema[idKey] ?? 'schema';
    const id = URL.canParse(given) ? given : new URL(given, HERE).href;
    this.base = id.replace(/#.*/, '').replace(/[^/]*$/, '');
    this.ajv.opts.ownProperties = INHERITED.test(this.source.text) || /"\$ref"\s*:\s*"[^#]/.test(this.source.text);
    return this.ruleOf(
      this.source.name.split(/[\\/]/).findLast(Boolean)!,
      await this.ajv.compileAsync({ ...schema, [idKey]: id }),
      id.replace(/#.*/, ''),
    );
  }

  private start(draft: Draft): Ajv {
    const note = (remark: unknown): void => void this.remarks.add(String(remark));
    this.draft = draft;
    this.ajv = validatorFor(draft, {
      loadSchema: (uri) => this.load(uri),
      logger: { log() {}, warn: note, error() {} },
    });
    return this.ajv;
  }

  private ruleOf(name: string, validate: ValidateFunction, id: string): SchemaRule {
    if ('$async' in validate) throw new Error('$async is not supported');
    return new SchemaRule(name, validate, this.size, this.resolver(), (fragment) => {
      const part = this.ajv.getSchema(`${id}#${fragment}`);
      return part && this.ruleOf(`${name}#${fragment}`, part as ValidateFunction, id);
    });
  }

  private resolver(): Resolver {
    const { ajv, draft } = this;
    return {
      refStandsAlone: draft === '4' || draft === '7',
      resolve: (base, reference) => ajv.opts.uriResolver.resolve(base, reference),
      find(address) {
        try {
          const found = ajv.getSchema(address);
          return found && { schema: found.schema, base: found.schemaEnv.baseId };
        } catch {
          // Ajv has compiled all that it will run, so this is a part that no value reaches.
          return undefined;
        }
      },
    };
  }

  /** A reference into the schema's own folder is first sought beside it, whatever its $id says of where it is published. */
  private async load(uri: string): Promise<AnySchemaObject> {
    const { read, limits } = this.source;
    if (++this.documents > MAX_DOCUMENTS || this.size > limits.schemaBytes)
      throw new Error(`It refers to over ${MAX_DOCUMENTS} documents, or to too large ones`);
    const isNear =
      uri.startsWith(this.base.slice(0, this.base.indexOf('/', this.base.indexOf('//') + 2) + 1)) && this.base !== '';
    const beside = isNear ? decodeURIComponent(posix.relative(`/${this.base}`, `/${uri}`)) : undefined;
    const text = await read(beside ?? uri).catch((error) =>
      beside && /^https?:/.test(uri) ? read(uri) : Promise.reject(error),
    );
    this.size += text.length;
    const unsound = new Error(`${beside ?? uri} is not a sound JSON Schema of the same draft`);
    try {
      parseJsonTree(text, limits);
    } catch {
      throw unsound;
    }
    const { $schema, ...schema } = JSON.parse(text);
    if (($schema !== undefined && draftOf(String($schema)) !== this.draft) || slipsIn(this.ajv, schema).length > 0)
      throw unsound;
    return schema;
  }

  /** Ajv passes over what it does not know, as the drafts say. A slip of the pen must still not go unseen. */
  *warnings(): Generator<{ message: string; hint?: string } & Partial<Place>> {
    for (const remark of this.remarks) {
      const [, kind, word = ''] = /unknown (keyword|format):? "(.*?)"/.exec(remark) ?? [];
      const meant = nearest(word, Object.keys(kind === 'format' ? this.ajv.formats : this.ajv.RULES.keywords));
      const isOfLaterDraft = LATER_KEYWORDS.test(word);
      if (kind !== 'format' && !isOfLaterDraft && !(kind && meant && !word.startsWith('x-'))) continue;
      const node = search(this.tree, ({ key, text }) =>
        kind === 'format' ? key === kind && text === word : key === word,
      );
      yield {
        message: `The ${kind} ${quote(word)} is not known, so it is not checked`,
        ...(meant && { hint: `Did you mean ${quote(meant)}?` }),
        ...(isOfLaterDraft && { hint: 'It belongs to a later draft. Name that in $schema.' }),
        ...placeOf(node),
      };
    }
  }
}

function faultsIn(error: unknown, tree: JsonNode | undefined): Refusal['faults'] {
  if (error instanceof Refusal) return error.faults;
  if (error instanceof InputFault) return [{ message: error.message, ...error.details }];
  const { message, missingRef } = error as Error & { missingRef?: string };
  const plain = missingRef
    ? `$ref points to nothing: ${missingRef.replace(`${HERE}schema`, '').replace(HERE, '')}`
    : error instanceof RangeError
      ? 'The schema refers to itself without end'
      : message.replaceAll(HERE, '');
  const node =
    tree &&
    search(
      tree,
      ({ key, text }) =>
        text !== '' &&
        (key === '$ref' ? plain.includes(text.replace(/^\.\//, '')) : key === 'pattern' && plain.includes(quote(text))),
    );
  return [{ message: plain, ...placeOf(node) }];
}

export async function compileSchema(source: RuleText): Promise<{ rules: SchemaRule[]; findings: Finding[] }> {
  const of = { rule: source.name, file: source.name };
  let tree: JsonNode | undefined;
  try {
    tree = parseJsonTree(source.text, source.limits);
    const compiler = new Compiler(source, tree);
    const rules = [await compiler.compile()];
    return {
      rules,
      findings: [...compiler.warnings()].map((each) => ({ ...of, code: 'unknown-name', severity: 'warning', ...each })),
    };
  } catch (error) {
    // What could not be fetched may be there on a later try.
    if (error instanceof CheckFault && error.code === 'rule-fetch') throw error;
    return {
      rules: [],
      findings: faultsIn(error, tree).map((each) => ({ ...of, code: 'bad-rule', severity: 'error', ...each })),
    };
  }
}
