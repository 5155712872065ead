import { XML_NAMESPACE } from '../../xml/names.js';
import {
  ANY_SIMPLE_TYPE,
  ANY_TYPE,
  type Facets,
  RESTRICTION,
  type SimpleData,
  UNBOUNDED,
  WILDCARD,
  XSD_NAMESPACE,
} from '../schema-data.js';
import type { Tables } from './tables.js';

const PRIMITIVES =
  `string boolean decimal float double duration dateTime time date gYearMonth gYear gMonthDay gDay gMonth
  hexBinary base64Binary anyURI QName NOTATION`.split(/\s+/);

const signed = (bits: bigint): Facets => ({
  minInclusive: `${-(2n ** (bits - 1n))}`,
  maxInclusive: `${2n ** (bits - 1n) - 1n}`,
});
const unsigned = (bits: bigint): Facets => ({ maxInclusive: `${2n ** bits - 1n}` });

const DERIVED: [name: string, base: string, facets?: Facets][] = [
  ['normalizedString', 'string', { whiteSpace: 'replace' }],
  ['token', 'normalizedString', { whiteSpace: 'collapse' }],
  ['language', 'token'],
  ['NMTOKEN', 'token'],
  ['Name', 'token'],
  ['NCName', 'Name'],
  ['ID', 'NCName'],
  ['IDREF', 'NCName'],
  ['ENTITY', 'NCName'],
  ['integer', 'decimal'],
  ['nonPositiveInteger', 'integer', { maxInclusive: '0' }],
  ['negativeInteger', 'nonPositiveInteger', { maxInclusive: '-1' }],
  ['long', 'integer', signed(64n)],
  ['int', 'long', signed(32n)],
  ['short', 'int', signed(16n)],
  ['byte', 'short', signed(8n)],
  ['nonNegativeInteger', 'integer', { minInclusive: '0' }],
  ['positiveInteger', 'nonNegativeInteger', { minInclusive: '1' }],
  ['unsignedLong', 'nonNegativeInteger', unsigned(64n)],
  ['unsignedInt', 'unsignedLong', unsigned(32n)],
  ['unsignedShort', 'unsignedInt', unsigned(16n)],
  ['unsignedByte', 'unsignedShort', unsigned(8n)],
];
const LISTS = { NMTOKENS: 'NMTOKEN', IDREFS: 'IDREF', ENTITIES: 'ENTITY' };

/** Adds XSD's own types, and gives their indexes by local name. */
export function addBuiltInTypes(tables: Tables): Map<string, number> {
  const { data } = tables;
  const indexes = new Map([['anyType', ANY_TYPE]]);
  const anything = { namespaces: [], except: true, process: 'lax' as const };
  data.types.push({
    name: tables.name(XSD_NAMESPACE, 'anyType'),
    base: ANY_TYPE,
    derivedBy: RESTRICTION,
    mixed: true,
    content: [WILDCARD, data.wildcards.push(anything) - 1, 0, UNBOUNDED],
    attributes: [],
    anyAttribute: anything,
  });
  const add = (builtIn: string, base: number, rest?: Partial<SimpleData>): void => {
    indexes.set(
      builtIn,
      data.types.push({ simple: true, name: tables.name(XSD_NAMESPACE, builtIn), builtIn, base, ...rest }) - 1,
    );
  };
  add('anySimpleType', ANY_TYPE);
  for (const name of PRIMITIVES) add(name, ANY_SIMPLE_TYPE);
  for (const [name, base, facets] of DERIVED) add(name, indexes.get(base)!, { facets });
  for (const [name, item] of Object.entries(LISTS))
    add(name, ANY_SIMPLE_TYPE, { item: indexes.get(item)!, facets: { minLength: '1' } });
  for (const [name, index] of indexes) data.globalTypes[tables.name(XSD_NAMESPACE, name)] = index;
  return indexes;
}

/** Adds xml:lang, xml:space, xml:base or xml:id for a schema that uses it and brings no definition. */
export function addXmlAttribute(tables: Tables, builtIns: Map<string, number>, local: string): number | undefined {
  const { data } = tables;
  const name = tables.name(XML_NAMESPACE, local);
  if (data.globalAttributes[name]! >= 0) return data.globalAttributes[name];
  const type = (simple: Omit<SimpleData, 'simple'>): number => data.types.push({ simple: true, ...simple }) - 1;
  const oneOf = (...enumeration: string[]): number => type({ base: builtIns.get('token')!, facets: { enumeration } });
  const types: Record<string, () => number> = {
    lang: () => type({ base: ANY_SIMPLE_TYPE, members: [builtIns.get('language')!, oneOf('')] }),
    space: () => oneOf('default', 'preserve'),
    base: () => builtIns.get('anyURI')!,
    id: () => builtIns.get('ID')!,
  };
  if (!Object.hasOwn(types, local)) return undefined;
  data.globalAttributes[name] = data.attributes.push({ name, type: types[local]!() }) - 1;
  return data.globalAttributes[name];
}
