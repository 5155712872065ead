// For the commands that test a folder of rules and store it. It is not published.

export { findSamples, isClutter, type Sample } from '../engine/samples/find-samples.js';
export { type Gathered, gather } from '../engine/samples/gather.js';
export { whyNoSlug } from '../engine/samples/slugs.js';
export { describeFinding, faultsIn, type Tested, testRules } from '../engine/samples/test-rules.js';
export { element, escaped, XML_DECLARATION } from '../report/format/markup.js';
export { list } from '../text/wording.js';
