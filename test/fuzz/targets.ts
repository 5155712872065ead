import { readFileSync } from 'node:fs';
import { Engine, MemoryStore } from '@rulegate/core';
import { example, xsd } from '../support/datasets.js';
import { seeded } from '../support/tools.js';
import { eventsBySaxes, eventsOf, saxesErrs } from '../support/xml-events.js';
import { DOCUMENT, evaluate, expressions, treeOf } from '../support/xpath.js';

const ODD = [
  ...'"\'<>&;:=/\\{}[](),.*+?|-#!\0\r\n\t é😀\uFEFF\uFFFF',
  '0',
  '-1',
  '1e999',
  '99999999999999999999',
  'null',
  '__proto__',
  'constructor',
];
const tokensOf = (text) => text.match(/[\w:/@.-]+|\s+|[\s\S]/gu) ?? [];

/** A few changes to a text: to its words, its quoted values and its lines. */
function mutate(seeds, words, random) {
  const pick = (list) => list[random(list.length)];
  let text = pick(seeds);
  for (let changes = 1 + random(3); changes > 0; changes--) {
    const kind = random(6);
    const cut =
      kind < 2 ? (whole) => whole.split(/(?<=\n)/) : kind < 4 ? (whole) => whole.split(/("[^"]*")/) : tokensOf;
    const pieces = cut(text);
    const quoted = kind === 2 || kind === 3 ? 1 : 0;
    const at = random(pieces.length || 1) | quoted;
    const donors = cut(pick(seeds));
    const word = pick(random(2) ? ODD : words);
    const added = random(3)
      ? [donors[random(donors.length) | quoted] ?? '']
      : kind < 2
        ? []
        : [quoted ? `"${word}"` : word];
    pieces.splice(at, quoted || random(2), ...added);
    text = pieces.join('');
  }
  return text;
}

const engine = new Engine({ store: new MemoryStore() });
const FAULTS_OF_OURS = /internal|Cannot read prop|is not a function|is not iterable|call stack|\bundefined\b|\[object /;

function requireSound({ findings }) {
  const ours = findings.find(
    ({ code, message }) =>
      ['rule-crashed', 'unreadable', 'schema-fetch'].includes(code) || FAULTS_OF_OURS.test(message),
  );
  if (ours) throw new Error(`${ours.code}: ${ours.message}`);
}

const SCHEMA = readFileSync(new URL('schema.xsd', import.meta.url), 'utf8');
const INSTANCE =
  '<order id="a"><code>AB-1</code><sizes>1 2</sizes><short>x</short><line n="1"><when>2026-01-01</when></line><to n="1"/></order>';

const TREE = treeOf(DOCUMENT);

export const TARGETS = {
  cxio: {
    seeds: [
      example('orders/order-rules.cxio'),
      example('parcel.cxio'),
      `${example('events/events.cxio')} info m uses rule order type: "order" total: 1 line row qty: 1 price: 2 ends ends`,
      example('parcel-faulty.cxio'),
      example('orders/order.json'),
    ],
    words:
      'rule info drop uses item line enum ends choice many once none head body as is in between and matches unique closed says warn case strict /* // “ check when for exact shape like text has count sum not or = < + - * . min key optional'.split(
        ' ',
      ),
    check: async (text) => requireSound(await engine.validate(text, { untrusted: true, definitions: 'nowhere' })),
  },
  csv: {
    seeds: [
      example('prices/prices.csv'),
      'sep=;\r\nPrices;;\r\n\r\nsku;price;from;\r\n"a\r\n""b";1.250,5;31.12.2026;\r\nc;1,250;;\r\n',
    ],
    words: ['""', 'sep=', 'sku', 'price', '1,250', 'TRUE', '\r\n'],
    check: async (content) =>
      requireSound(
        await engine.validate(
          { name: 'a.csv', content },
          { rules: { text: example('prices/prices.cxio') }, details: true },
        ),
      ),
  },
  xml: {
    seeds: [
      example('orders/order.xml'),
      '<?xml version="1.0"?>\n<!-- c -->\n<p:a xmlns:p="u" xmlns="v" p:b="&lt;&#xE9;" c=\'1\'>\n<![CDATA[<]]>&amp;\n<?pi x?><b xml:lang="nb"/>\n</p:a>\n',
    ],
    words: [
      '<![CDATA[',
      ']]>',
      '<!--',
      '-->',
      '--',
      '<?',
      '?>',
      '&#0;',
      '&#x10FFFF;',
      '&#xD800;',
      'xmlns',
      'xmlns:p',
      'xml',
      'xmlns:xml',
      '</',
      '/>',
    ],
    check(text, random) {
      // Which versions and encodings a reader takes is its own choice, and the decoder removes a byte-order mark.
      if (saxesErrs(text) || text[0] === '\uFEFF' || /^<\?xml\s+version\s*=\s*["'](?!1\.0["'])/.test(text)) return;
      const [{ events, fault }, expected] = [eventsOf(text, [random(text.length + 1)]), eventsBySaxes(text)];
      if (JSON.stringify(fault ? undefined : events) !== JSON.stringify(expected))
        throw new Error(`saxes disagrees: ${fault?.message}`);
    },
  },
  xpath: {
    seeds: Array.from({ length: 300 }, expressions(seeded(1), false)),
    words:
      '(: :) :: // .. $v for if then else to is << cast treat instance of as item() element(a) xs:QName xs:double xs:duration xs:hexBinary 1e308 @* *:a p:* () deep-equal subsequence index-of'.split(
        ' ',
      ),
    check: (text, random) => void evaluate(TREE, text, random(4) === 0),
  },
  schematron: {
    seeds: [example('schematron/lines.sch')],
    words: [
      'include',
      'extends',
      'abstract',
      'is-a',
      'rule',
      'name',
      'phase',
      '$latitude',
      'current()',
      'key(1, 2)',
      '/',
      '@*',
      'text()',
    ],
    check: async (text) =>
      requireSound(
        await engine.validate(example('netex/faulty/stops.xml'), {
          rules: { text },
          schema: 'none',
          untrusted: true,
          details: true,
        }),
      ),
  },
  doctype: {
    seeds: [
      `<?xml version="1.0"?>
<!DOCTYPE a [
<!-- it's -->
<!ENTITY e "é&#38;#60;&f;">
<!ENTITY f 'x "y"'>
<!ENTITY % p "<!ENTITY g '<b c=&#34;&e;&#34;>&f;\n<![CDATA[&e;]]></b>'>">
%p;
<!ELEMENT a ANY>
<!ATTLIST b t NMTOKENS "  u  v " xmlns:n CDATA #FIXED "urn:n">
]>
<a v="&e; &amp;">&g;<b t=" w "/>
<!-- &none; --><![CDATA[&none;]]>&e;<?pi &none;?>
</a>
`,
    ],
    words: [
      '&e;',
      '&g;',
      '%p;',
      'SYSTEM',
      'NDATA',
      '<b>',
      '</b>',
      '&#60;',
      '&#37;',
      ']]>',
      '<!--',
      '#IMPLIED',
      '<!ENTITY',
    ],
    check(text, random) {
      const [whole, cut] = [[], [random(text.length + 1), text.length + random(3)].sort((a, b) => a - b)].map((cuts) =>
        eventsOf(text, cuts),
      );
      if (JSON.stringify(whole.fault ? true : whole) !== JSON.stringify(cut.fault ? true : cut))
        throw new Error('The chunks make a difference');
    },
  },
  schema: {
    seeds: [SCHEMA, example('orders/order.xsd'), xsd('<xs:element name="order"/>')],
    words: [
      'unbounded',
      'xs:anyType',
      'xs:QName',
      'xs:NOTATION',
      'xs:duration',
      '#all',
      '##other',
      './/*',
      '@*',
      '\\p{IsGreek}',
      '[a-[b]]',
      'a{2,1}',
      '(a{999}){999}',
    ],
    async check(text) {
      const own = new Engine({ store: new MemoryStore() });
      const refusal = await own.schemas.add('s', Buffer.from(text)).catch((error) => error);
      if (refusal) return requireSound({ findings: [refusal] });
      for (const xml of [INSTANCE, example('orders/order.xml')]) requireSound(await own.validate(xml, { schema: 's' }));
    },
  },
  ruleset: {
    seeds: [example('netex/ruleset.json')],
    words: [
      'attribute/blank',
      'collection/count',
      'reduce/collection',
      'resource/mandatory',
      'resource/class',
      'reference/version',
      'attribute/value',
      'minimum_count',
      'expect',
      '*',
      '->Line',
      '[id]',
      'a|b',
      '/(/',
      '/\\\\p{X}/x',
    ],
    check: async (text) =>
      requireSound(await engine.validate(example('netex/faulty/line.xml'), { rules: { text }, schema: 'none' })),
  },
};

/** Runs the case that `seed` stands for. A fault is thrown with the seed and the text. */
export async function fuzz(name, seed) {
  const [{ seeds, words, check }, random] = [TARGETS[name], seeded(seed)];
  const text = mutate(seeds, words, random);
  try {
    await check(text, random);
  } catch (cause) {
    throw new Error(`${name}, seed ${seed}: ${cause.message}\n${JSON.stringify(text)}`, { cause });
  }
}
