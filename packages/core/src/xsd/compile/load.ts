import { createHash } from 'node:crypto';
import { describeLimit, type Limits } from '../../limits.js';
import { CheckFault } from '../../report/faults.js';
import { XML_NAMESPACE } from '../../xml/names.js';
import { XSD_NAMESPACE } from '../schema-data.js';
import { badSchema, type Node, parseSchemaDocument } from './documents.js';

/** Where a schema's files come from: a folder, a zip or a server. */
export interface SchemaFiles {
  /** The location that `reference` has when it stands in the file at `base`, or `undefined` if that is out of reach. */
  locate(reference: string, base: string): string | undefined;
  /** Gives `undefined` if there is no such file. */
  read(location: string): Promise<Uint8Array | undefined>;
  /** A location as findings show it. */
  label(location: string): string;
}

export interface Sources {
  root: string;
  documents: Map<string, Node>;
  /** The file that each include, import and redefine leads to. */
  targets: Map<Node, string>;
  /** Imports that could not be had, by namespace. That is a fault only if something needs them. */
  missing: Map<string, string>;
  /** Of the files' contents and how they include each other, wherever they lie. */
  hash: string;
}

const MAX_FILES = 5000;

export const isLink = ({ tag }: Node): boolean => tag === 'include' || tag === 'import' || tag === 'redefine';

/**
 * Reads a schema and all that it includes, each file once.
 * @throws CheckFault
 */
export async function loadSources(root: string, files: SchemaFiles, limits: Limits): Promise<Sources> {
  const sources: Sources = { root, documents: new Map(), targets: new Map(), missing: new Map(), hash: '' };
  const digests = new Map<string, Buffer>();
  const reading = new Map<string, Promise<boolean>>();
  const following: Promise<void>[] = [];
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

  async function follow(link: Node, base: string): Promise<void> {
    const { schemaLocation, namespace = '' } = link.attributes;
    if (link.tag === 'import' && (schemaLocation === undefined || namespace === XSD_NAMESPACE)) return;
    // The attributes of the xml namespace are built in, so W3C's server is never asked for them.
    if (namespace === XML_NAMESPACE && /^https?:/.test(schemaLocation ?? '')) return;
    const location = files.locate(schemaLocation?.trim() ?? '', base);
    if (location !== undefined && !reading.has(location)) {
      if (reading.size >= MAX_FILES) throw new CheckFault('limit', `The schema has more than ${MAX_FILES} files`);
      reading.set(location, read(location));
    }
    if (location !== undefined && (await reading.get(location))) sources.targets.set(link, location);
    else if (link.tag === 'import') sources.missing.set(namespace, schemaLocation!);
    else {
      const hint =
        location === undefined ? 'Put a copy of it beside the schema, and name it by a relative path.' : undefined;
      throw badSchema(
        link,
        `The schema includes ${schemaLocation}, which ${hint ? 'is out of its reach' : 'is not there'}`,
        hint,
      );
    }
  }

  try {
    reading.set(root, read(root));
    if (!(await reading.get(root)))
      throw new CheckFault('schema-not-found', `There is no schema at ${files.label(root)}`);
    for (const followed of following) await followed;
  } catch (error) {
    failed = true;
    throw error;
  }

  const hash = createHash('sha256');
  const order = new Map([[root, 0]]);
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
