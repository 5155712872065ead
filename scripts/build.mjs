import { bundleHandlers, bundleProduct } from './bundles.mjs';

await Promise.all([bundleProduct('dist'), bundleHandlers('build/lambda')]);
