import { readFileSync } from 'node:fs';
import { declareTypes, Engine, openSchema } from '@rulegate/core';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { netexSchema, validExamples } from '../support/datasets.js';
import { hasData } from '../support/machine.js';
import { typeErrors } from '../support/typescript.js';

/** Elements, attributes and values in order. Prefixes, comments and the space around values are not part of it. */
function contentOf(xml) {
  const [parser, content] = [new SaxesParser({ xmlns: true }), []];
  let text = '';
  const flush = () => {
    if (text.trim()) content.push(text.trim());
    text = '';
  };
  for (const event of ['text', 'cdata']) {
    parser.on(event, (piece) => {
      text += piece;
    });
  }
  parser.on('opentag', ({ uri, local, attributes }) => {
    flush();
    const own = Object.values(attributes).filter(({ name, prefix }) => ![name, prefix].includes('xmlns'));
    content.push(
      [`{${uri}}${local}`, ...own.map((each) => `{${each.uri}}${each.local}=${each.value.trim()}`).sort()].join(' '),
    );
  });
  parser.on('closetag', () => {
    flush();
    content.push('/');
  });
  parser.write(xml).close();
  return content;
}

function decode(bytes) {
  const label = bytes[0] === 0xff ? 'utf-16le' : /encoding="([^"]+)"/.exec(bytes.toString('latin1', 0, 100))?.[1];
  return new TextDecoder(label).decode(bytes);
}

describe.runIf(hasData).each(['1.3', '2.0'])('NeTEx %s', (version) => {
  test('every valid example is written back valid, with the same content', async () => {
    const [engine, schema] = [new Engine(), netexSchema(version)];
    const typed = await openSchema(schema, engine);
    expect(validExamples(version).length).toBeGreaterThan(20);
    for (const path of validExamples(version)) {
      const written = typed.write(await typed.read({ path }));
      expect.soft(contentOf(written), path).toEqual(contentOf(decode(readFileSync(path))));
      expect.soft((await engine.validate(written, { schema, rules: 'none' })).findings, path).toEqual([]);
    }
  });

  test('the declarations pass tsc --strict, and keep a choice exclusive', async () => {
    const use = `
      import type { ServiceJourney } from './types.js';
      export const one: ServiceJourney = { id: 'J', operatorRef: { ref: 'O' } };
      // @ts-expect-error
      export const both: ServiceJourney = { id: 'J', operatorRef: { ref: 'O' }, operatorView: {} };
      export const block = (journey: ServiceJourney): 'BlockRef' | 'TrainBlockRef' | undefined => journey.blockRef?.$element;`;
    expect(await typeErrors(await declareTypes(netexSchema(version)), use)).toBe('');
  }, 400_000);
});
