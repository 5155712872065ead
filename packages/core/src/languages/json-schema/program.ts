import { compileEcmaPattern } from '../../text/ecma-pattern.js';
import { type Runner, Seen, TRACK, type Unit } from './evaluation.js';
import { ofArrays, unevaluatedItems } from './keywords/arrays.js';
import { combinations } from './keywords/combinations.js';
import { ofObjects, unevaluatedProperties } from './keywords/objects.js';
import { isOfType, ofAnyValue, ofNumbers, ofStrings } from './keywords/scalars.js';
import type { Node } from './node.js';
import { type Linkage, Writer } from './writer.js';

function statementsOf(w: Writer): string {
  if (w.node.schema === false) return w.miss('false');
  const only = (type: string, statements: string[]): string => {
    const code = statements.join('');
    return code && `if (${isOfType(type, w)}) { ${code} }`;
  };
  return [
    ...ofAnyValue(w),
    ...combinations(w),
    only('number', ofNumbers(w)),
    only('string', ofStrings(w)),
    only('array', [...ofArrays(w), unevaluatedItems(w)]),
    only('object', [...ofObjects(w), unevaluatedProperties(w)]),
  ].join('');
}

/** A schema sees only what it and its own subschemas have evaluated. */
const withOwnSeen =
  (run: Runner, isWanted: boolean): Runner =>
  (value, evaluation, seen, at) => {
    const own = new Seen();
    const fits = run(value, evaluation, own, at);
    if (isWanted) seen!.take(own);
    return fits;
  };

const inScope =
  (run: Runner, { resource }: Node): Runner =>
  (value, evaluation, seen, at) => {
    if (evaluation.scope.includes(resource)) return run(value, evaluation, seen, at);
    evaluation.scope.push(resource);
    const fits = run(value, evaluation, seen, at);
    evaluation.scope.pop();
    return fits;
  };

/** The code of schemas. Each is a function of its own, which is written when a value first needs it. */
export class Program implements Linkage {
  private readonly units = new Map<Node, Unit[]>();
  private readonly patterns = new Map<string, ReturnType<typeof compileEcmaPattern>>();

  readonly unitOf = (node: Node, way: number): Unit => {
    const units = this.units.get(node) ?? this.units.set(node, []).get(node)!;
    const unit: Unit = units[way] ?? {
      run: (...given) => {
        unit.run = this.written(node, way);
        return unit.run(...given);
      },
    };
    units[way] = unit;
    return unit;
  };

  /** @throws SyntaxError */
  patternOf(source: string): ReturnType<typeof compileEcmaPattern> {
    return this.patterns.get(source) ?? this.patterns.set(source, compileEcmaPattern(source)).get(source)!;
  }

  private written(node: Node, way: number): Runner {
    const hasUnevaluated = 'unevaluatedItems' in node.keywords || 'unevaluatedProperties' in node.keywords;
    const writer = new Writer(this, node, hasUnevaluated ? way | TRACK : way, statementsOf);
    const body = statementsOf(writer);
    const names = [...writer.constants.values()].map((name, index) => `const ${name} = constants[${index}];`);
    const code = `${names.join('')} return (v, evaluation, seen, at) => { let ok = true; ${body} return ok; };`;
    const plain: Runner = new Function('constants', code)([...writer.constants.keys()]);
    const run = hasUnevaluated ? withOwnSeen(plain, (way & TRACK) !== 0) : plain;
    return node.resource.dynamicAnchors.size > 0 ? inScope(run, node) : run;
  }
}
