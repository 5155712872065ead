const core = (folders) => `^packages/core/src/(${folders})/`;
const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to });

module.exports = {
  forbidden: [
    forbid('core-stands-alone', '^packages/core/', { path: '^packages/(functions|cli|web)/' }),
    forbid('core-knows-no-door', '^packages/core/', { path: 'node_modules/(@aws|hono|@hono|commander)' }),
    forbid('functions-below-cli', '^packages/functions/', { path: '^packages/(cli|web)/' }),
    forbid('web-knows-no-server', '^packages/web/', { path: '^packages/(functions|cli)/' }),
    forbid('web-takes-only-types', '^packages/web/', { path: '^packages/core/', dependencyTypesNot: ['type-only'] }),
    forbid('xml-is-lowest', core('xml'), { path: core('xsd|netex|ruleset|cxio|engine') }),
    forbid('xsd-knows-xml', core('xsd'), { path: core('netex|ruleset|cxio|engine') }),
    forbid('netex-knows-xsd', core('netex'), { path: core('ruleset|cxio|engine') }),
    forbid('built-in-rules-use-nothing-private', core('netex/rules'), { pathNot: 'netex/(api|rules/.*)\\.ts$' }),
    forbid('ruleset-knows-netex', core('ruleset'), { path: core('cxio|engine') }),
    forbid('every-import-resolves', '^packages/', { couldNotResolve: true, dependencyTypesNot: ['type-only'] }),
    forbid('no-cycles', '^packages/', { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '\\.test\\.ts$' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
  },
};
