import { spend } from '../../text/deadline.js';
import { compileCall } from '../functions/library.js';
import type { Expression } from '../syntax/ast.js';
import { DOCUMENT } from '../tree/tree.js';
import { fail, XPathError } from '../values/error.js';
import { allowItems, type Item, isNumeric, toDouble } from '../values/items.js';
import {
  type Code,
  code,
  condition,
  FOCUS,
  isStable,
  NO_SLOT,
  nodeOf,
  ROOT,
  refocused,
  remembered,
  type Scope,
} from './code.js';
import { compileBinary, compileSign } from './operators.js';
import { compilePath, compileStep, filter } from './paths.js';
import { compileTyped } from './types.js';

function binding({ kind, name, ...parts }: Extract<Expression, { body: Expression }>, scope: Scope): Code {
  const slot = scope.locals.length;
  const source = compile(parts.source, scope);
  const body = compile(parts.body, { ...scope, locals: [...scope.locals, name] });
  const all = [source, { ...body, slot: body.slot < slot ? body.slot : NO_SLOT }];
  if (kind === 'let')
    return code(all, (item, environment) => {
      try {
        environment.locals[slot] = source.run(item, environment);
      } catch (error) {
        // A fault counts only if the variable is read.
        if (!(error instanceof XPathError)) throw error;
        environment.locals[slot] = error;
      }
      return body.run(item, environment);
    });
  if (kind === 'for')
    return code(all, (item, environment) => {
      const found: Item[] = [];
      for (const each of source.run(item, environment)) {
        environment.locals[slot] = [each];
        const more = body.run(item, environment);
        for (const one of more) found.push(one);
        spend(1 + more.length);
        allowItems(found.length);
      }
      return found;
    });
  const sought = kind === 'some';
  return condition(all, (item, environment) => {
    for (const each of source.run(item, environment)) {
      spend(1);
      environment.locals[slot] = [each];
      if (body.test(item, environment) === sought) return sought;
    }
    return !sought;
  });
}

function sequence(parts: Code[]): Code {
  if (parts.length === 1) return parts[0]!;
  return code(parts, (item, environment) => {
    const found: Item[] = [];
    for (const part of parts) {
      for (const each of part.run(item, environment)) found.push(each);
      allowItems(found.length);
    }
    spend(found.length);
    return found;
  });
}

function filtered(base: Code, predicates: Code[]): Code {
  const [first, ...later] = predicates as [Code, ...Code[]];
  // `$list[$i]` need not try every item.
  const isFixed = first.gives === 'other' && (first.uses & ~ROOT) === 0;
  return code(
    [base, ...predicates.map(refocused)],
    (item, environment) => {
      const items = base.run(item, environment);
      const index = isFixed && items.length > 1 ? first.run(items[0], environment) : [];
      if (index.length !== 1 || !isNumeric(index[0])) return filter(items, predicates, environment);
      const picked = items[toDouble(index[0]) - 1];
      return filter(picked === undefined ? [] : [picked], later, environment);
    },
    base.gives,
  );
}

function translate(expression: Expression, scope: Scope): Code {
  const inner = (part: Expression): Code => compile(part, scope);
  switch (expression.kind) {
    case 'literal': {
      const value = [expression.value];
      return code([], () => value, typeof expression.value === 'string' ? 'string' : 'other');
    }
    case 'context':
      return code([], (item) => [item ?? nodeOf(item)], 'other', FOCUS);
    case 'root':
      return code(
        [],
        (item, { tree }) => {
          const root = tree.root(nodeOf(item));
          return tree.kinds[root] === DOCUMENT ? [root] : fail('`/` needs a node that is in a document');
        },
        'nodes',
        ROOT,
      );
    case 'variable': {
      const slot = scope.locals.lastIndexOf(expression.name);
      if (slot >= 0)
        return {
          ...code([], (_, { locals }) =>
            locals[slot] instanceof XPathError ? fail(locals[slot].message) : locals[slot]!,
          ),
          slot,
        };
      return scope.global?.(expression.name) ?? fail(`The variable $${expression.written} is not defined`);
    }
    case 'call':
      return compileCall(expression, expression.operands.map(inner), scope);
    case 'sequence':
      return sequence(expression.operands.map(inner));
    case 'sign':
      return compileSign(inner(expression.operand), expression.isMinus, scope.isOld);
    case 'binary':
      return compileBinary(expression.operator, inner(expression.left), inner(expression.right), scope.isOld);
    case 'step':
      return compileStep(expression, expression.predicates.map(inner));
    case 'path':
      return compilePath(expression, scope, compile);
    case 'filter':
      return filtered(inner(expression.base), expression.predicates.map(inner));
    case 'if': {
      const [asked, yes, no] = [inner(expression.condition), inner(expression.yes), inner(expression.no)];
      return code([asked, yes, no], (item, environment) =>
        (asked.test(item, environment) ? yes : no).run(item, environment),
      );
    }
    case 'for':
    case 'some':
    case 'every':
    case 'let':
      return binding(expression, scope);
    default:
      return compileTyped(expression.kind, inner(expression.operand), expression.type, scope);
  }
}

/**
 * Compiles to closures. A path or a call that gives the same throughout a document is worked out once.
 * @throws XPathError
 */
export function compile(expression: Expression, scope: Scope): Code {
  const { kind } = expression;
  const made = translate(expression, scope);
  const isWorthKeeping =
    (kind === 'path' || kind === 'filter' || kind === 'call') && made.gives !== 'boolean' && isStable(made);
  return isWorthKeeping ? code([made], remembered(made.run, made.uses === ROOT), made.gives) : made;
}
