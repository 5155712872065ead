import { spend } from '../../text/deadline.js';
import { type Code, code, type Environment, nodeOf, ROOT, type Run } from '../../xpath/compile/code.js';
import type { Branch } from '../../xpath/compile/patterns.js';
import { ordered } from '../../xpath/tree/axes.js';
import { keyOf } from '../../xpath/values/compare.js';
import { fail } from '../../xpath/values/error.js';
import { atomize, type Item, type Sequence, stringOf } from '../../xpath/values/items.js';
import { apart } from './program.js';

/** `xsl:key` and `key()`. An index is built for a document when it is first asked about. */
export class Keys {
  private readonly keys = new Map<string, { branches: Branch[]; use: Code }[]>();

  constructor(private readonly isOld: boolean) {}

  add(name: string, branches: Branch[], use: Code): void {
    this.keys.set(name, [...(this.keys.get(name) ?? []), { branches, use }]);
  }

  private keyText({ tree }: Environment, item: Item): string {
    return this.isOld ? stringOf(tree, item, true) : keyOf(atomize(tree, item));
  }

  private index(name: string, root: number, environment: Environment): Map<string, number[]> {
    const { tree, memo } = environment;
    const definitions = this.keys.get(name) ?? fail(`There is no xsl:key named ${name}`);
    if (!memo.has(definitions)) memo.set(definitions, { root: 0, value: new Map() });
    const byRoot = memo.get(definitions)!.value as Map<number, Map<string, number[]>>;
    if (byRoot.has(root)) return byRoot.get(root)!;
    const index = new Map<string, number[]>();
    spend(tree.ends[root]! - root);
    apart(environment, root, [], () => {
      for (let node = root; node < tree.ends[root]!; node++)
        for (const { branches, use } of definitions) {
          environment.current = node;
          if (!branches.some(({ matches }) => matches(node, environment))) continue;
          for (const item of use.run(node, environment)) {
            const text = this.keyText(environment, item);
            if (!index.get(text)?.push(node)) index.set(text, [node]);
          }
        }
    });
    byRoot.set(root, index);
    tree.keep();
    return index;
  }

  call([name, values, within]: Code[]): Code {
    const run: Run<Sequence> = (item, environment) => {
      const { tree } = environment;
      const top = within ? nodeOf(within.run(item, environment)[0]) : tree.root(nodeOf(item));
      const index = this.index(stringOf(tree, name!.run(item, environment)[0]), tree.root(top), environment);
      const found = ordered(
        values!.run(item, environment).flatMap((each) => index.get(this.keyText(environment, each)) ?? []),
      );
      spend(found.length);
      return within ? found.filter((node) => node >= top && node < tree.ends[top]!) : found;
    };
    return code([name!, values!, ...(within ? [within] : [])], run, 'nodes', within ? 0 : ROOT);
  }
}
