import { bytesSource } from '../../input/source.js';
import type { Limits } from '../../limits.js';
import { CheckFault, InputFault } from '../../report/faults.js';
import type { XmlEvent, XmlHandler } from '../../xml/events.js';
import { XML_NAMESPACE } from '../../xml/names.js';
import { readXml } from '../../xml/read.js';
import { type Prefixes, XSD_NAMESPACE } from '../schema-data.js';

/** An element of a schema document, without annotations. */
export interface Node {
  tag: string;
  attributes: Record<string, string | undefined>;
  children: Node[];
  prefixes: Prefixes;
  file: string;
  line: number;
  column: number;
}

export function badSchema(node: Pick<Node, 'file' | 'line' | 'column'>, message: string, hint?: string): CheckFault {
  const { file, line, column } = node;
  return new CheckFault('bad-schema', message, { ...(hint && { hint }), file, line, column });
}

const TAGS = new Set(
  `schema include import redefine element attribute complexType simpleType group attributeGroup notation sequence choice all
   any anyAttribute simpleContent complexContent restriction extension list union unique key keyref selector field
   whiteSpace pattern enumeration length minLength maxLength totalDigits fractionDigits minInclusive maxInclusive
   minExclusive maxExclusive`.split(/\s+/),
);
const ONLY_IN_1_1 = ['notNamespace', 'notQName', 'defaultAttributes', 'xpathDefaultNamespace', 'inheritable'];
const VERSIONING = 'http://www.w3.org/2007/XMLSchema-versioning';

class TreeBuilder implements XmlHandler {
  root: Node | undefined;
  private readonly stack: Node[] = [];
  private skipping = 0;

  constructor(private readonly file: string) {}

  open(event: XmlEvent): void {
    const { uri, local: tag } = event.name;
    const parent = this.stack.at(-1);
    if (this.skipping > 0 || (parent && tag === 'annotation')) {
      this.skipping++;
      return;
    }
    const inherited = parent?.prefixes ?? { xml: XML_NAMESPACE };
    const declared = event.declarations();
    const prefixes = declared.length > 0 ? { ...inherited, ...Object.fromEntries(declared) } : inherited;
    const node: Node = {
      tag,
      attributes: Object.create(null),
      children: [],
      prefixes,
      file: this.file,
      line: event.line,
      column: event.column,
    };
    for (let i = 0; i < event.attributeCount; i++) {
      const name = event.attributeNames[i]!;
      if (name.uri === '') node.attributes[name.local] = event.attributeText(i);
      // A schema may offer a part for XSD 1.1 alone, beside one for 1.0.
      else if (parent && name.uri === VERSIONING && name.local === 'minVersion' && Number(event.attributeText(i)) > 1)
        this.skipping = 1;
    }
    if (this.skipping > 0) return;
    if (!parent && (uri !== XSD_NAMESPACE || tag !== 'schema'))
      throw badSchema(node, `This is not an XML Schema: its root is <${event.writtenName}>`);
    const unknown =
      uri !== XSD_NAMESPACE || !TAGS.has(tag)
        ? `<${event.writtenName}>`
        : ONLY_IN_1_1.find((name) => name in node.attributes);
    if (unknown) throw badSchema(node, `${unknown} is not part of XSD 1.0`, 'XSD 1.1 is not supported.');
    parent?.children.push(node);
    this.root ??= node;
    this.stack.push(node);
  }

  close(): void {
    if (this.skipping > 0) this.skipping--;
    else this.stack.pop();
  }
}

export async function parseSchemaDocument(file: string, bytes: Uint8Array, limits: Limits): Promise<Node> {
  const builder = new TreeBuilder(file);
  try {
    await readXml(bytesSource(file, bytes).read(0, bytes.length), builder, limits);
    return builder.root!;
  } catch (error) {
    if (!(error instanceof InputFault)) throw error;
    throw new CheckFault(error.code === 'limit' ? 'limit' : 'bad-schema', error.message, { ...error.details, file });
  }
}
