import type { Demand, RuleDocument, Survey } from '../language.js';
import type { SchemaRule } from './rule.js';
import { pointerTo } from './wording.js';

/** The keywords that give findings of their own. A choice is one, whatever its branches hold. */
const ASKING =
  /^(type|enum|const|required|pattern|format|multipleOf|uniqueItems|(min|max)(imum|Length|Items|Properties)|(any|one)Of|not|contains|propertyNames|dependentRequired|exclusiveM(in|ax)imum)$/;
/** These take a schema, and give a finding of their own if that is `false`. */
const CLOSING = /^((additional|unevaluated)(Properties|Items)|items)$/;
const WITH_SCHEMAS = /^(properties|patternProperties|dependentSchemas|dependencies|allOf|prefixItems)$/;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function asks(keyword: string, value: unknown): boolean {
  if (CLOSING.test(keyword)) return value === false;
  // In draft 4 these only say how to read a bound.
  if (keyword.startsWith('exclusive')) return ASKING.test(keyword) && typeof value === 'number';
  if (/^(uniqueItems|min(Length|Items|Properties))$/.test(keyword)) return Boolean(value);
  if (keyword === 'dependencies') return isObject(value) && Object.values(value).some(Array.isArray);
  return ASKING.test(keyword) && !(Array.isArray(value) && value.length === 0);
}

/** The keywords that a value can reach, by their JSON Pointers. */
export function survey({ rules }: RuleDocument<SchemaRule>): Survey {
  const demands: Demand[] = [];
  const seen = new Set<object>();
  for (const { root, resolver } of rules) {
    const visit = (schema: unknown, outerBase: string, pointer: string): void => {
      if (!isObject(schema) || Array.isArray(schema) || seen.size === seen.add(schema).size) return;
      const { $id, $ref } = schema;
      const base = typeof $id === 'string' && $id[0] !== '#' ? resolver.resolve(outerBase, $id) : outerBase;
      if (typeof $ref === 'string') {
        const target = resolver.find(resolver.resolve(base, $ref));
        if (target) visit(target.schema, target.base, $ref.includes('#') ? $ref : `${$ref}#`);
        if (resolver.refStandsAlone) return;
      }
      for (const [keyword, value] of Object.entries(schema)) {
        const here = pointerTo(pointer, keyword);
        if (asks(keyword, value)) demands.push({ label: here, cause: schema, code: keyword });
        if (WITH_SCHEMAS.test(keyword) || (keyword === 'items' && Array.isArray(value)))
          for (const [key, each] of Object.entries(value ?? {})) visit(each, base, pointerTo(here, key));
        else if (CLOSING.test(keyword) || keyword === 'then' || keyword === 'else') visit(value, base, here);
      }
    };
    visit(root.schema, root.base, '#');
  }
  return { noun: 'keyword', demands };
}
