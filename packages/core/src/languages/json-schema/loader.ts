import { posix } from 'node:path';
import { isUrl, publicForm } from '../../fetch/fetch-error.js';
import { CheckFault, InputFault, reasonOf } from '../../report/faults.js';
import { quote } from '../../text/wording.js';
import type { RuleText } from '../language.js';
import { type Dialect, dialectAt, dialectOfOpenApi, withVocabularies } from './dialects.js';
import { parseDocument, type SchemaDocument } from './documents.js';
import { type Graph, isOpenApi } from './graph.js';
import type { Keywords, Node } from './node.js';
import { isObject } from './values.js';

/** Stands for where the schema lies, with room for references that lead up from there. */
export const HERE = `file://${'/_'.repeat(16)}/`;
const MAX_DOCUMENTS = 200;

const isOnWeb = (uri: string): boolean => /^https?:/i.test(uri);
const folderOf = (uri: string): string => uri.replace(/[^/]*$/, '');
const originOf = (uri: string): string | undefined => /^\w+:\/\/[^/]*\//.exec(uri)?.[0];

/** Reads the documents that a schema refers to. */
export class Loader {
  /** By URI, why a document could not be had. */
  readonly failures = new Map<string, string>();
  size: number;
  private documents = 0;

  constructor(
    private readonly source: RuleText,
    private readonly graph: Graph,
  ) {
    this.size = source.text.length;
  }

  /** Without `mayFetch` it reads only what lies beside the schema. */
  async loadFor(roots: Node[], mayFetch: boolean): Promise<void> {
    for (let hasGrown = true; hasGrown; ) {
      hasGrown = false;
      for (const { node, uri } of this.graph.reach(roots).dangling) {
        if (uri === undefined || this.failures.has(uri) || this.graph.resourceAt(uri)) continue;
        try {
          const document = await this.read(uri, node, mayFetch);
          this.graph.add(document, (await this.dialectOf(document.value)) ?? node.resource.dialect);
          hasGrown = true;
        } catch (error) {
          // What could not be fetched may be there on a later try.
          if (error instanceof CheckFault && error.code === 'rule-fetch') throw error;
          this.failures.set(uri, reasonOf(error).replaceAll(HERE, ''));
        }
      }
    }
  }

  /** The dialect that a document names, if it names one. @throws Error if that is not known */
  async dialectOf(value: unknown): Promise<Dialect | undefined> {
    const { $schema, jsonSchemaDialect, swagger }: Keywords = isObject(value) ? value : {};
    if (swagger !== undefined) throw new Error('This is Swagger 2. Convert it to OpenAPI 3');
    const named = isOpenApi(value) ? jsonSchemaDialect : $schema;
    if (named === undefined) return isOpenApi(value) ? dialectOfOpenApi(value.openapi) : undefined;
    const uri = String(named).replace(/#$/, '');
    if (/^https?:\/\/json-schema\.org\/schema$/.test(uri)) return undefined;
    const dialect =
      dialectAt(uri) ?? (isOnWeb(uri) && !uri.includes('//json-schema.org/') && (await this.ownDialectAt(uri)));
    if (!dialect)
      throw new Error(`${quote(uri)} is not a draft that is known here. Name draft 4, 6, 7, 2019-09 or 2020-12`);
    return dialect;
  }

  /** A metaschema of somebody's own builds on a draft, and may leave out some of its vocabularies. */
  private async ownDialectAt(uri: string): Promise<Dialect | undefined> {
    const { $schema, $vocabulary }: Keywords = Object((await this.parsed(uri, uri, await this.textAt(uri))).value);
    const draft = dialectAt(String($schema));
    const dialect = draft && isObject($vocabulary) ? withVocabularies(draft, $vocabulary) : draft;
    if (typeof dialect === 'string') throw new Error(`${publicForm(uri)} needs a vocabulary that is not known here`);
    return dialect;
  }

  /** A reference into a document's own folder is first sought beside it, whatever its $id says of where it is published. */
  private async read(uri: string, { resource }: Node, mayFetch: boolean): Promise<SchemaDocument> {
    const { document } = resource;
    const base = this.graph.resourceAt(document.uri)!.uri;
    if (!isUrl(document.path) && originOf(uri) !== undefined && originOf(uri) === originOf(base)) {
      const way = posix.relative(`/${folderOf(base)}`, `/${uri}`);
      const path = posix.join(posix.dirname(document.path), decodeURIComponent(way));
      const text = await this.textAt(path).catch((error) => (isOnWeb(uri) ? undefined : Promise.reject(error)));
      if (text !== undefined) return this.parsed(uri, path, text);
    }
    if (!isOnWeb(uri)) throw new Error(`$ref points to nothing: ${uri}`);
    if (!mayFetch) throw new Error(`${publicForm(uri)} is fetched only for what the whole schema uses`);
    return this.parsed(uri, uri, await this.textAt(uri));
  }

  private async textAt(path: string): Promise<string> {
    if (this.documents >= MAX_DOCUMENTS || this.size > this.source.limits.schemaBytes)
      throw new Error(`It refers to over ${MAX_DOCUMENTS} documents, or to too large ones`);
    const text = await this.source.read(path).finally(() => this.documents++);
    this.size += text.length;
    return text;
  }

  private async parsed(uri: string, path: string, text: string): Promise<SchemaDocument> {
    try {
      const parsed = await parseDocument(text, this.source.limits);
      if (typeof parsed.value === 'boolean' || isObject(parsed.value)) return { uri, path, ...parsed };
    } catch (error) {
      if (!(error instanceof InputFault)) throw error;
      // A fetched body may be anything that the server can reach, so none of it goes into a report.
      if (!isUrl(path)) throw new Error(`${path}, line ${error.details.line}: ${error.message}`);
    }
    throw new Error(`${publicForm(path)} is not a JSON Schema`);
  }
}
