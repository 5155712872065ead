const core = (folders) => `^packages/core/src/(${folders})/`;
const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to });

/** The folders of the core, from the bottom up. Each may import only those before it. */
const ROOMS =
  'text geo report input store json yaml csv xml xsd xpath typed netex fetch schemas languages resolve engine entries'.split(
    ' ',
  );

module.exports = {
  forbidden: [
    forbid('core-stands-alone', '^packages/core/', { path: '^packages/(functions|cli|web)/' }),
    forbid('core-knows-no-door', '^packages/core/', { path: 'node_modules/(@aws|hono|@hono|commander)' }),
    forbid('functions-below-cli', '^packages/functions/', { path: '^packages/(cli|web)/' }),
    forbid('web-knows-no-server', '^packages/web/', { path: '^packages/(functions|cli)/' }),
    forbid('web-takes-only-types', '^packages/web/', {
      path: '^packages/core/',
      pathNot: '(report/(format/glance|coverage|filter)|text/yaml-opening)\\.ts$',
      dependencyTypesNot: ['type-only'],
    }),
    ...ROOMS.map((room, i) =>
      forbid(`${room}-knows-only-rooms-below`, core(room), { path: core(ROOMS.slice(i + 1).join('|') || '$') }),
    ),
    {
      ...forbid('one-file-names-the-languages', core('engine|resolve'), { path: core('languages/[^/]+|netex|xsd') }),
      from: { path: core('engine|resolve'), pathNot: 'engine/languages\\.ts$' },
    },
    forbid('the-seam-names-no-language', '^packages/core/src/languages/[^/]+$', {
      path: core('languages/[^/]+|netex|xsd'),
    }),
    forbid('profiles-use-nothing-private', core('netex/profiles/(nordic|france|epip)'), {
      pathNot: 'netex/(api|profiles/.*)\\.ts$',
    }),
    forbid('built-in-rules-use-nothing-private', core('netex/rules'), { pathNot: 'netex/(api|rules/.*)\\.ts$' }),
    forbid('every-import-resolves', '^packages/', { couldNotResolve: true, dependencyTypesNot: ['type-only'] }),
    forbid('no-cycles', '^packages/', { circular: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '\\.test\\.ts$' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
  },
};
