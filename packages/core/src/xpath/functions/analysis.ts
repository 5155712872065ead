import { FN } from '../syntax/ast.js';
import { buildLeaf, buildParent } from '../tree/construct.js';
import { ATTRIBUTE, ELEMENT, type Tree } from '../tree/tree.js';
import type { Item } from '../values/items.js';

// The result of `analyze-string()`.

/** A part of a text. One that matches has groups, of which the first is the whole. A group that took no part starts below 0. */
export interface Piece {
  text: string;
  groups?: { text: string; start: number }[];
}

/** For each group of a pattern, the number of the group that holds it. */
function holdersIn(source: string): number[] {
  const [holders, open] = [[-1], [0]];
  for (const [token] of source.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?|[()]/gs)) {
    if (token === '(') open.push(holders.push(open.at(-1)!) - 1);
    else if (token === '(?') open.push(open.at(-1)!);
    else if (token === ')') open.pop();
  }
  return holders;
}

export function analysis(tree: Tree, pieces: Piece[], source: string): number {
  const holders = holdersIn(source);
  const element = (local: string, content: Item[]): number =>
    buildParent(tree, { kind: ELEMENT, uri: FN, local, prefix: '' }, content);
  const marked = (groups: NonNullable<Piece['groups']>, number: number): Item[] => {
    const { text, start } = groups[number]!;
    const inner = [...groups.keys()]
      .filter((i) => holders[i] === number)
      .sort((a, b) => groups[a]!.start - groups[b]!.start);
    const content: Item[] = [];
    let at = 0;
    for (const i of inner) {
      const from = groups[i]!.start - start;
      if (from < at) continue;
      const label = buildLeaf(tree, { kind: ATTRIBUTE, uri: '', local: 'nr', prefix: '' }, String(i));
      content.push(text.slice(at, from), element('group', [label, ...marked(groups, i)]));
      at = from + groups[i]!.text.length;
    }
    return [...content, text.slice(at)];
  };
  return element(
    'analyze-string-result',
    pieces.map(({ text, groups }) => (groups ? element('match', marked(groups, 0)) : element('non-match', [text]))),
  );
}
