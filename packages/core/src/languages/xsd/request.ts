import { asList } from '../../options.js';
import { SCHEMA_RULE } from '../../report/report.js';
import type { Language, Request, SchemaRequest } from '../language.js';

const XML_SCHEMA = /^(none|auto(-nc)?)$|^[\w.-]+@[\w.-]+$|\.(xsd|zip)([?#].*)?$/i;

export const schemaRequests: Language['schemas'] = {
  isOwn: (reference) => XML_SCHEMA.test(reference),
  inProfile(settings) {
    const entry = settings.find(({ name }) => name === SCHEMA_RULE);
    if (!entry) return {};
    const { schema, severity, publishedFrom } = entry.config;
    const references = asList(schema || undefined).map(String);
    return {
      schema: { references, trusted: entry.trusted, publishedFrom: publishedFrom as SchemaRequest['publishedFrom'] },
      level: severity === undefined ? undefined : String(severity),
    };
  },
};

/** `none` means no schema but those that are named, so beside a name it changes nothing. */
export function requestedSchemas({ schema }: Request): SchemaRequest | undefined {
  const named = schema?.references.filter((reference) => reference !== 'none');
  return schema && named?.length ? { ...schema, references: named } : schema;
}
