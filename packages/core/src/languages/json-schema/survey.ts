import type { Demand, RuleDocument, Survey } from '../language.js';
import type { Node } from './node.js';
import { pointerTo } from './pointers.js';
import type { SchemaRule } from './rule.js';
import { isNumeric, isObject } from './values.js';

/** The keywords that give findings of their own. A choice is one, whatever its branches hold. */
const ASKING =
  /^(type|enum|const|required|pattern|format|multipleOf|uniqueItems|(min|max)(imum|Length|Items|Properties)|(any|one)Of|not|contains|propertyNames|dependentRequired|exclusiveM(in|ax)imum)$/;
/** These take a schema, and give a finding of their own if that is `false`. */
const CLOSING = /^((additional|unevaluated)(Properties|Items)|items)$/;
const WITH_SCHEMAS = /^(properties|patternProperties|dependentSchemas|dependencies|allOf|prefixItems)$/;

function asks(keyword: string, value: unknown): boolean {
  if (CLOSING.test(keyword)) return value === false;
  // In draft 4 these only say how to read a bound.
  if (keyword.startsWith('exclusive')) return ASKING.test(keyword) && isNumeric(value);
  if (/^(uniqueItems|min(Length|Items|Properties))$/.test(keyword)) return Boolean(value);
  if (keyword === 'dependencies') return isObject(value) && Object.values(value).some(Array.isArray);
  return ASKING.test(keyword) && !(Array.isArray(value) && value.length === 0);
}

/** The keywords that a value can reach, by their JSON Pointers. */
export function survey({ rules }: RuleDocument<SchemaRule>): Survey {
  const demands: Demand[] = [];
  const seen = new Set<Node>();
  const visit = (node: Node): void => {
    if (seen.size === seen.add(node).size) return;
    for (const target of node.targets.values()) visit(target.node);
    for (const [keyword, value] of Object.entries(node.keywords)) {
      const label = `${node.resource.document.path}#${pointerTo(node.pointer, keyword)}`;
      if (asks(keyword, value)) demands.push({ label, cause: node, code: keyword });
      if (WITH_SCHEMAS.test(keyword) || (keyword === 'items' && Array.isArray(value)))
        for (const each of Object.values(value)) visit(node.child(each));
      else if (CLOSING.test(keyword) || keyword === 'then' || keyword === 'else') visit(node.child(value));
    }
  };
  for (const { compiled } of rules) visit(compiled.root);
  return { noun: 'keyword', demands };
}
