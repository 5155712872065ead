import { PROFILES } from '../../netex/profiles/catalogue.js';
import type { AnyRule } from '../../netex/rule.js';
import { SCHEMA_RULE } from '../../report/report.js';
import type { NamedProfile } from '../language.js';

export const NAMED_PROFILES = PROFILES.map(({ name, country, title, schema, rules, sample }): NamedProfile<AnyRule> => {
  let loaded: ReturnType<typeof rules> | undefined;
  const load = (): ReturnType<typeof rules> => {
    loaded ??= rules();
    return loaded;
  };
  return {
    summary: { name, country, title, schema: schema.schema },
    settings: [{ name: SCHEMA_RULE, config: schema, trusted: true }],
    rules: load,
    async describe() {
      const [[own, ...builtIn], text, { describeRow }] = await Promise.all([
        load(),
        sample(),
        import('../../netex/tables/showcase.js'),
      ]);
      const { description = '', options = {}, rows } = own;
      return {
        description,
        options,
        rules: builtIn.map((rule) => rule.name),
        codes: rows.map((row) => describeRow(row, text)),
      };
    },
  };
});
