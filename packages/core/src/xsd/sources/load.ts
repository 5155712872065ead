import { createHash } from 'node:crypto';
import { describeLimit, type Limits } from '../../limits.js';
import { CheckFault } from '../../report/faults.js';
import { byText } from '../../report/order.js';
import { XML_NAMESPACE, XSI_NAMESPACE } from '../../xml/names.js';
import { XSD_NAMESPACE } from '../schema-data.js';
import { parseSchemaDocument } from './documents.js';
import { badSchema, type Node } from './node.js';

/** Where a schema's files come from: a folder, a zip or a server. */
export interface SchemaFiles {
  /** The location that `reference` has when it stands in the file at `base`, or `undefined` if that is out of reach. */
  locate(reference: string, base: string): string | undefined;
  /** Gives `undefined` if there is no such file. */
  read(location: string): Promise<Uint8Array | undefined>;
  /** For an import that its own location does not lead to: the file that a catalog names, or the one that has its namespace. */
  standIn?(namespace: string | undefined, reference: string | undefined, base: string): Promise<string | undefined>;
  /** A location as findings show it. */
  label(location: string): string;
}

export interface Sources {
  /** There are several if schemas are joined. */
  roots: string[];
  documents: Map<string, Node>;
  /** The file that each include, import and redefine leads to. */
  targets: Map<Node, string>;
  /** Imports that could not be had, by namespace. That is a fault if something needs them, and otherwise a warning. */
  missing: Map<string, Node>;
  /** Imports whose file is not there, each with the file of that namespace which was used in its place. */
  replaced: Map<Node, string>;
  /** Of the files' contents and how they include each other, wherever they lie. */
  hash: string;
}

const MAX_FILES = 5000;

export const isLink = ({ tag }: Node): boolean => tag === 'include' || tag === 'import' || tag === 'redefine';

/** The same files give another warning, or none, when they lie where their imports say. So they are cached apart. */
export function hashAsLaidOut({ hash, replaced }: Sources): string {
  if (replaced.size === 0) return hash;
  const layout = [...replaced].map(([link, file]) => [link.file, link.line, file]);
  return createHash('sha256')
    .update(JSON.stringify([hash, layout]))
    .digest('hex');
}

/**
 * Reads a schema and all that it includes, each file once.
 * @throws CheckFault
 */
export async function loadSources(main: string | string[], files: SchemaFiles, limits: Limits): Promise<Sources> {
  const roots = [main].flat();
  const sources: Sources = {
    roots,
    documents: new Map(),
    targets: new Map(),
    missing: new Map(),
    replaced: new Map(),
    hash: '',
  };
  const digests = new Map<string, Buffer>();
  const reading = new Map<string, Promise<boolean>>();
  const following: Promise<void>[] = [];
  const unmet: [link: Node, base: string][] = [];
  let size = 0;
  let failed = false;

  async function read(location: string): Promise<boolean> {
    const bytes = await files.read(location);
    if (!bytes || failed) return false;
    size += bytes.length;
    if (size > limits.schemaBytes)
      throw new CheckFault('limit', `The schema is past ${describeLimit(limits, 'schemaBytes')}`);
    const document = await parseSchemaDocument(files.label(location), bytes, limits);
    digests.set(location, createHash('sha256').update(bytes).digest());
    sources.documents.set(location, document);
    for (const link of document.children.filter(isLink)) {
      const followed = follow(link, location);
      followed.catch(() => undefined); // It is awaited in its turn, below.
      following.push(followed);
    }
    return true;
  }

  async function isRead(location: string | undefined): Promise<boolean> {
    if (location === undefined) return false;
    if (!reading.has(location)) {
      if (reading.size >= MAX_FILES) throw new CheckFault('limit', `The schema has more than ${MAX_FILES} files`);
      reading.set(location, read(location));
    }
    return reading.get(location)!;
  }

  async function follow(link: Node, base: string): Promise<void> {
    const { schemaLocation, namespace = '' } = link.attributes;
    // The attributes of the xml namespace are built in, so W3C's server is never asked for them.
    if (namespace === XSD_NAMESPACE || (namespace === XML_NAMESPACE && /^https?:/.test(schemaLocation ?? 'http:')))
      return;
    const isImport = link.tag === 'import';
    const own = schemaLocation === undefined && isImport ? undefined : files.locate(schemaLocation?.trim() ?? '', base);
    const location =
      isImport || (await isRead(own)) ? own : await files.standIn?.(undefined, schemaLocation?.trim(), base);
    if (await isRead(location)) sources.targets.set(link, location!);
    else if (isImport) unmet.push([link, base]);
    else {
      const hint =
        own === undefined
          ? 'Put a copy of it beside the schema, and name it by a relative path or in a catalog.xml.'
          : undefined;
      throw badSchema(
        link,
        `The schema includes ${schemaLocation}, which ${hint ? 'is out of its reach' : 'is not there'}`,
        hint,
      );
    }
  }

  /** An import is met if any other has brought its namespace in, so this waits until all of those have been read. */
  async function meet(link: Node, base: string): Promise<void> {
    const namespace = link.attributes.namespace?.trim() ?? '';
    const reference = link.attributes.schemaLocation?.trim();
    const namesFile = reference !== undefined && !/^[a-z][a-z\d+.-]+:/i.test(reference);
    // A catalog that lists the very path has chosen the other file on purpose.
    const noteReplaced = async (by: string): Promise<void> => {
      if (namesFile && (await files.standIn?.(undefined, reference, base)) === undefined)
        sources.replaced.set(link, files.label(by));
    };
    const [holder] = [...sources.documents]
      .filter(([, { attributes }]) => (attributes.targetNamespace?.trim() ?? '') === namespace)
      .map(([location]) => location)
      .sort(byText);
    if (holder !== undefined) return noteReplaced(holder);
    if (sources.missing.has(namespace)) return;
    const location = await files.standIn?.(namespace, reference, base);
    if (await isRead(location)) {
      sources.targets.set(link, location!);
      await noteReplaced(location!);
    } else if (namespace !== XML_NAMESPACE && namespace !== XSI_NAMESPACE) sources.missing.set(namespace, link);
  }

  try {
    for (const root of roots)
      if (!(await isRead(root))) throw new CheckFault('schema-not-found', `There is no schema at ${files.label(root)}`);
    do {
      while (following.length > 0) await following.shift();
      const [next] = unmet.sort(([a], [b]) => byText(a.file, b.file) || a.line - b.line).splice(0, 1);
      if (next) await meet(...next);
    } while (following.length + unmet.length > 0);
  } catch (error) {
    failed = true;
    throw error;
  }

  const hash = createHash('sha256');
  const order = new Map(roots.map((root, i) => [root, i]));
  for (const location of order.keys()) {
    hash.update(digests.get(location)!);
    for (const link of sources.documents.get(location)!.children.filter(isLink)) {
      const target = sources.targets.get(link);
      if (target !== undefined && !order.has(target)) order.set(target, order.size);
      hash.update(`${order.get(target!) ?? ''},`);
    }
  }
  return { ...sources, hash: hash.digest('hex') };
}
