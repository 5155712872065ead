import { existsSync } from 'node:fs';
import type { Language, Rule } from '../language.js';
import { isSchematron } from '../schematron/language.js';
import { schemaRequests } from './request.js';
import { SchemaSession, type Unchecked } from './session.js';

const isSchemaText = (text: string): boolean =>
  /^\s*</.test(text) &&
  text.includes('http://www.w3.org/2001/XMLSchema') &&
  /<(\w+:)?schema\s/.test(text) &&
  !isSchematron(text);

const isSchemaPlace = (source: string, trusted: boolean): boolean =>
  /\.(xsd|zip)(\?[^#]*)?(#.*)?$|^[\w.-]+@[\w.-]+$/i.test(source) || (trusted && existsSync(`${source}/.`));

/** A schema is named by the option `schema`, and the library of schemas finds and compiles it. */
export const xsd: Language<Rule, Unchecked> = {
  name: 'xsd',
  title: 'an XML Schema',
  formats: ['xml', 'netex'],
  schemas: schemaRequests,
  async lint(source, trusted, tools) {
    const isOwn = typeof source === 'string' ? isSchemaPlace(source, trusted) : isSchemaText(source.text);
    return isOwn ? (await import('./lint.js')).lintSchema(source, trusted, tools) : undefined;
  },
  start: (task) => new SchemaSession(task),
};
