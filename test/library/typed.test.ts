import { join } from 'node:path';
import { declareTypes, openSchema, validate } from '@rulegate/core';
import { defineRule } from 'rulegate';
import { expect, test } from 'vitest';
import { inFrame, netexSchema, xsd } from '../support/datasets.js';
import { hasData } from '../support/machine.js';
import { folder } from '../support/tools.js';
import { typeErrors } from '../support/typescript.js';

const text = (name, more = '') => `<xs:element name="${name}" type="xs:string" ${more}/>`;
const MANY = 'maxOccurs="unbounded"';
const schemaWith = (extra) =>
  join(
    folder({
      's.xsd': xsd(`${text('BlockRef')}${text('TrainBlockRef', 'substitutionGroup="BlockRef"')}
        <xs:element name="Journey"><xs:complexType><xs:sequence>
          <xs:choice>${text('OperatorRef')}${text('OperatorView')}${extra}</xs:choice>
          <xs:choice minOccurs="0">${text('Note')}${text('NoteRef')}</xs:choice>
          <xs:element ref="BlockRef" minOccurs="0"/>
          <xs:choice minOccurs="0">${text('Bus', MANY)}${text('Tram', MANY)}</xs:choice>
          <xs:element name="points" minOccurs="0"><xs:complexType>
            <xs:choice ${MANY}>${text('Stop')}${text('Timing')}</xs:choice>
          </xs:complexType></xs:element>
        </xs:sequence><xs:attribute name="seats" type="xs:int"/></xs:complexType></xs:element>`),
    }),
    's.xsd',
  );

const PROGRAM = `
  import type { Journey } from './types.js';
  const take = (_: Journey) => undefined;
  const operatorRef = 'O';
  take({ operatorRef, seats: 4, note: 'n' });
  take({ operatorView: 'V', blockRef: { $element: 'TrainBlockRef', value: 'B' }, bus: ['a', 'b'] });
  take({ operatorRef, points: { items: [{ $element: 'Stop', value: 's' }, { $element: 'Timing', value: 't' }] } });
  // @ts-expect-error: a required choice is empty
  take({});
  // @ts-expect-error: two of a required choice
  take({ operatorRef, operatorView: 'V' });
  // @ts-expect-error: two of an optional choice
  take({ operatorRef, note: 'n', noteRef: 'r' });
  // @ts-expect-error: a choice of lists does not mix
  take({ operatorRef, bus: ['a'], tram: ['b'] });
  // @ts-expect-error: not in the substitution group
  take({ operatorRef, blockRef: { $element: 'Stop', value: 'B' } });
  // @ts-expect-error: a member of a repeated choice needs its tag
  take({ operatorRef, points: { items: [{ value: 's' }] } });`;

test.each([
  ['as it is', ''],
  ['with one more member in a choice', text('AuthorityRef')],
])('the types of a schema %s take what its choices allow, and no more', async (_, extra) => {
  expect(await typeErrors(await declareTypes(schemaWith(extra)), PROGRAM)).toBe('');
});

test('a CXIO rule gives the type of its JSON messages', async () => {
  const types = await declareTypes(
    'rule order item id int once choice once item card string once item cash bool once ends ends',
  );
  const program = `
    import type { Order } from './types.js';
    export const good: Order = { id: 1, cash: true };
    // @ts-expect-error
    export const both: Order = { id: 1, cash: true, card: 'c' };
    // @ts-expect-error
    export const text: Order = { id: '1', cash: true };`;
  expect(await typeErrors(types, program)).toBe('');
});

const JOURNEY =
  '<Journey seats="04"><OperatorRef>O</OperatorRef><TrainBlockRef>B</TrainBlockRef><points><Timing>1</Timing><Stop>2</Stop><Timing>3</Timing></points></Journey>';

test('a repeated choice keeps its order, and a substitute tells its element', async () => {
  const journey = await (await openSchema(schemaWith(''))).read(JOURNEY, 'Journey');
  expect(journey).toMatchObject({ seats: 4, operatorRef: 'O', blockRef: { $element: 'TrainBlockRef', value: 'B' } });
  expect(journey.points.items.map(({ $element }) => $element)).toEqual(['Timing', 'Stop', 'Timing']);
});

test('setting a member of a choice clears the others, and is written in the order of the schema', async () => {
  const schema = schemaWith('');
  const typed = await openSchema(schema);
  const journey = await typed.read(JOURNEY, 'Journey');
  journey.note = 'a < b';
  journey.operatorView = 'V';
  expect(journey.operatorRef).toBeUndefined();
  const written = typed.write(journey);
  expect(written).toMatch(/seats="04">\s*<OperatorView>V<\/OperatorView>\s*<Note>a &lt; b<\/Note>\s*<TrainBlockRef>/);
  expect((await validate(written, { schema })).status).toBe('valid');
});

test('children that were out of order are written in order', async () => {
  const typed = await openSchema(schemaWith(''));
  const journey = await typed.read('<Journey><Note>n</Note><OperatorRef>O</OperatorRef></Journey>');
  expect(typed.write(journey)).toMatch(/<OperatorRef>.*\s*<Note>/);
});

test('writing refuses a misspelt field and two members of a choice', async () => {
  const typed = await openSchema(schemaWith(''));
  expect(() => typed.write({ $element: 'Journey', operatorRf: 'O' })).toThrow(/operatorRf/);
  expect(() => typed.write({ $element: 'Journey', operatorRef: 'O', operatorView: 'V' })).toThrow(/operatorView/);
});

test('reading names the place of bad XML', async () => {
  const typed = await openSchema(schemaWith(''));
  await expect(typed.read({ name: 'j.xml', content: '<Journey>\n</Journy>' })).rejects.toThrow(/^j\.xml:2:/);
});

const LINES = inFrame(
  ['A', 'B'].map((id) => `<Line id="${id}" version="1"><Name>${id}</Name><Monitored>true</Monitored></Line>`).join(''),
);

test.runIf(hasData)('the elements of one class are streamed', async () => {
  const names = [];
  for await (const line of (await openSchema(netexSchema('1.3'))).stream(LINES, 'Line')) names.push(line.name.value);
  expect(names).toEqual(['A', 'B']);
});

test.runIf(hasData)('a rule can ask for the typed view', async () => {
  const seen = [];
  const rule = defineRule({
    name: 'typed',
    summary: '',
    typed: true,
    visit: ({ typed }) => ({ Line: (line) => seen.push(typed(line)) }),
  });
  await validate(LINES, { schema: netexSchema('1.3'), rules: rule });
  expect(seen).toMatchObject([{ id: 'A', monitored: true }, { id: 'B' }]);
  expect((await validate(LINES, { schema: 'none', rules: rule })).status).toBe('incomplete');
});
