import { BUILDS, type Code, CURRENT, code, type Environment, type Run, refocused } from '../../xpath/compile/code.js';
import { withEach } from '../../xpath/compile/paths.js';
import { qualified } from '../../xpath/compile/types.js';
import { piecesOf } from '../../xpath/functions/patterns.js';
import { argument } from '../../xpath/functions/signature.js';
import { type Expression, expanded, FN } from '../../xpath/syntax/ast.js';
import { buildLeaf, buildParent, DOCUMENT_NAME, TEXT_NAME } from '../../xpath/tree/construct.js';
import { ATTRIBUTE, ELEMENT, type NodeName, TEXT, type Tree } from '../../xpath/tree/tree.js';
import { allowCharacters, type Item, type Sequence, stringOf } from '../../xpath/values/items.js';

// What XSLT can do and XPath cannot, as functions whose names no rule can write.

const HIDDEN = expanded('\0', '');

const textIn = (part: Code): Run<string> => argument('text', part, 'An instruction', false) as Run<string>;

const building = (parts: Code[], build: Run<number>): Code =>
  code(parts, (item, environment) => [build(item, environment)], 'nodes', BUILDS);

/** `bindings` are prefixes and their namespaces by turns. A lone one is the namespace, whatever the prefix. */
function naming(kind: number, name: Code, bindings: Code): Run<NodeName> {
  const written = textIn(name);
  return (item, environment) => {
    const bound = bindings.run(item, environment) as string[];
    const uriOf = (prefix: string): string | undefined =>
      bound.length === 1 ? bound[0] : bound.find((_, i) => i % 2 === 1 && bound[i - 1] === prefix);
    const { uri, local, prefix } = qualified(written(item, environment).trim(), uriOf);
    return { kind, uri, local, prefix: uri && prefix };
  };
}

/** The text that XSLT writes for a sequence. Text nodes run together, and empty ones do not count. */
function joined(tree: Tree, items: Sequence, separator: string, isOld: boolean): string {
  const parts: string[] = [];
  let [wasText, length] = [false, 0];
  for (const item of items) {
    const [isText, text] = [typeof item === 'number' && tree.kinds[item] === TEXT, stringOf(tree, item, isOld)];
    if (isText && text === '') continue;
    if (isText && wasText) parts[parts.length - 1] += text;
    else parts.push(text);
    wasText = isText;
    length += text.length + separator.length;
    if (parts.length % 1024 === 0 || text.length > 1024) allowCharacters(length);
  }
  allowCharacters(length);
  return parts.join(separator);
}

/** Unlike `!`, it moves `current()` too. */
function forEach(items: Sequence, environment: Environment, run: (item: Item, index: number) => Sequence): Sequence {
  const { current, groups } = environment;
  try {
    return withEach(items, environment, (item, index) => {
      environment.current = item;
      return run(item, index);
    });
  } finally {
    environment.current = current;
    environment.groups = groups;
  }
}

const INSTRUCTIONS = {
  join(isOld: boolean, items: Code, separator: Code): Code {
    const between = textIn(separator);
    const run: Run<Sequence> = (item, environment) => [
      joined(environment.tree, items.run(item, environment), between(item, environment), isOld),
    ];
    return code([items, separator], run, 'string');
  },
  text(_: boolean, value: Code): Code {
    const text = textIn(value);
    return building([value], (item, environment) => buildLeaf(environment.tree, TEXT_NAME, text(item, environment)));
  },
  document: (_: boolean, content: Code): Code =>
    building([content], (item, environment) =>
      buildParent(environment.tree, DOCUMENT_NAME, content.run(item, environment)),
    ),
  element(_: boolean, name: Code, bindings: Code, content: Code): Code {
    const named = naming(ELEMENT, name, bindings);
    return building([name, bindings, content], (item, environment) =>
      buildParent(environment.tree, named(item, environment), content.run(item, environment)),
    );
  },
  attribute(_: boolean, name: Code, bindings: Code, value: Code): Code {
    const [named, text] = [naming(ATTRIBUTE, name, bindings), textIn(value)];
    return building([name, bindings, value], (item, environment) =>
      buildLeaf(environment.tree, named(item, environment), text(item, environment)),
    );
  },
  'for-each': (_: boolean, source: Code, body: Code): Code =>
    code([source, refocused(body)], (item, environment) =>
      forEach(source.run(item, environment), environment, (each) => body.run(each, environment)),
    ),
  'analyze-string'(_: boolean, matching: Code, other: Code, ...given: Code[]): Code {
    const texts = given.map(textIn);
    return code([...given, refocused(matching), refocused(other)], (item, environment) => {
      const pieces = piecesOf(...(texts.map((text) => text(item, environment)) as [string, string, string]));
      return forEach(
        pieces.map(({ text }) => text),
        environment,
        (text, index) => {
          const { groups } = pieces[index]!;
          environment.groups = groups?.map((group) => group.text) ?? [];
          return (groups ? matching : other).run(text, environment);
        },
      );
    });
  },
};

export const instruction = (name: keyof typeof INSTRUCTIONS, ...operands: Expression[]): Expression => ({
  kind: 'call',
  name: HIDDEN + name,
  written: name,
  operands,
});

export function compileInstruction(name: string, operands: Code[], isOld: boolean): Code | undefined {
  if (name === expanded(FN, 'regex-group') && operands.length === 1) {
    const number = argument('double', operands[0]!, 'regex-group()', isOld) as Run<number>;
    return code(
      operands,
      (item, environment) => [environment.groups[number(item, environment)] ?? ''],
      'string',
      CURRENT,
    );
  }
  if (!name.startsWith(HIDDEN)) return undefined;
  const compile: (isOld: boolean, ...operands: Code[]) => Code =
    INSTRUCTIONS[name.slice(HIDDEN.length) as keyof typeof INSTRUCTIONS];
  return compile(isOld, ...operands);
}
