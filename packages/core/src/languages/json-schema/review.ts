import { reasonOf } from '../../report/faults.js';
import { nearest, quote } from '../../text/wording.js';
import { ALL_KEYWORDS, type Draft, NOTES } from './dialects.js';
import { Evaluation, TEST } from './evaluation.js';
import { STRING_FORMATS } from './formats.js';
import { explained } from './forms.js';
import { Graph } from './graph.js';
import { NUMBER_FORMATS } from './keywords/scalars.js';
import { metaschemaOf } from './metaschemas.js';
import type { Node } from './node.js';
import { pointerOf, pointerTo } from './pointers.js';
import { Program } from './program.js';
import { isObject } from './values.js';
import { messageOf } from './wording.js';

// What is wrong with a schema itself.

export interface Remark {
  /** The schema in whose document it stands. */
  node: Node;
  pointer: string;
  message: string;
  hint?: string;
}

const MAX_SLIPS = 100;
const metaschemas = { graph: new Graph(), program: new Program(), roots: new Map<Draft, Node>() };

function metaschemaFor(draft: Draft): Node {
  const { graph, roots } = metaschemas;
  if (!roots.has(draft)) {
    const root = graph.find(graph.resourceAt(metaschemaOf(draft))!, '')!;
    // Real schemas are loose about the formats of their ids and references, and patterns are tried apart.
    for (const { keywords } of graph.reach([root]).nodes) delete keywords.format;
    roots.set(draft, root);
  }
  return roots.get(draft)!;
}

const newEvaluation = (): Evaluation => new Evaluation(metaschemas.program.unitOf, Number.POSITIVE_INFINITY);

export const isSoundIn = (draft: Draft, schema: unknown): boolean =>
  metaschemas.program.unitOf(metaschemaFor(draft), TEST).run(schema, newEvaluation());

/** What its draft's own schema finds in a schema. */
export function slipsIn(node: Node): Remark[] {
  const { draft } = node.resource.dialect;
  if (typeof node.schema === 'boolean' || isSoundIn(draft, node.schema)) return [];
  const evaluation = newEvaluation();
  const faults = evaluation
    .missesOf(metaschemaFor(draft), node.schema, undefined, MAX_SLIPS)
    .map((miss) => explained(miss, evaluation));
  const slips = faults.map((fault) => ({
    node,
    pointer: node.pointer + pointerOf(fault.steps),
    message: messageOf(fault),
    hint: fault.hint,
  }));
  return [...new Map(slips.map((slip) => [slip.pointer + slip.message, slip])).values()];
}

/** The patterns of a schema that cannot be used, and those that may take long. */
export function patternsIn(node: Node, program: Program): { faulty: Remark[]; slow: Remark[] } {
  const { pattern, patternProperties = {} } = node.keywords;
  const [faulty, slow]: [Remark[], Remark[]] = [[], []];
  const sources = Object.keys(patternProperties).map((source) => [
    source,
    pointerTo(`${node.pointer}/patternProperties`, source),
  ]);
  for (const [source, pointer] of pattern === undefined
    ? sources
    : [[pattern, `${node.pointer}/pattern`], ...sources]) {
    const message = `The pattern ${quote(source)} cannot be used`;
    try {
      if (program.patternOf(source).backtracks)
        slow.push({
          node,
          pointer,
          message: `${message} in rules from a request, since it cannot run in linear time`,
          hint: 'Store the schema, or do without lookaround, backreferences and repeats past 1,000.',
        });
    } catch (error) {
      faulty.push({ node, pointer, message: `${message}: ${reasonOf(error)}` });
    }
  }
  return { faulty, slow };
}

/** Other validators' keywords, which ask something there. */
const FOREIGN =
  /^(format(Exclusive)?M(in|ax)imum|\$data|\$async|regexp|uniqueItemProperties|(exclusiveR|r)ange|patternRequired|prohibited|deep(Properties|Required)|select(Cases|Default)?|divisibleBy|extends|disallow)$/;

function adviceOn(word: string, { resource: { dialect } }: Node): string | undefined {
  if (word === 'nullable') return 'In OpenAPI 3.1, add "null" to the type.';
  if (ALL_KEYWORDS.has(word)) return `It is not part of draft ${dialect.draft}. Name a draft that has it in $schema.`;
  if (FOREIGN.test(word)) return 'It is not part of JSON Schema.';
  const meant = word.startsWith('x-') ? undefined : nearest(word, [...dialect.keywords, ...NOTES]);
  return meant && `Did you mean ${quote(meant)}?`;
}

/** What is not known is passed over, as the drafts say. A slip of the pen must still not go unseen. */
export function* warningsOn(node: Node): Generator<Remark> {
  const { schema, keywords, resource } = node;
  const remark = (key: string, kind: string, word: string, hint: string | undefined): Remark => ({
    node,
    pointer: pointerTo(node.pointer, key),
    message: `The ${kind} ${quote(word)} is not known, so it is not checked`,
    hint,
  });
  for (const word of isObject(schema) ? Object.keys(schema) : []) {
    const hint = resource.dialect.keywords.has(word) || NOTES.includes(word) ? undefined : adviceOn(word, node);
    if (hint) yield remark(word, 'keyword', word, hint);
  }
  const { format } = keywords;
  if (typeof format !== 'string' || STRING_FORMATS.has(format) || NUMBER_FORMATS.has(format)) return;
  const meant = nearest(format, [...STRING_FORMATS.keys(), ...NUMBER_FORMATS.keys()]);
  yield remark('format', 'format', format, meant && `Did you mean ${quote(meant)}?`);
}
