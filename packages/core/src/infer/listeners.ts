// Shows each format to a survey just as CXIO will see it.
import { truthOf } from '../csv/numbers.js';
import type { MessageSink, Scalar } from '../languages/cxio/messages/sink.js';
import { isMoment } from '../languages/cxio/rules/moments.js';
import type { CsvFile, RowHandler } from '../languages/language.js';
import type { XmlEvent, XmlHandler } from '../xml/events.js';
import { XSI_NAMESPACE } from '../xml/names.js';
import type { Field } from './field.js';
import type { Survey } from './survey.js';
import { asText, type Fits, fits } from './values.js';

function addItem(survey: Survey, name: string, value: Scalar, test?: Fits): void {
  const field = survey.occur(name);
  field?.traits.add('scalar');
  field?.values.add(value, test);
}

export const jsonSink = (survey: Survey): MessageSink => ({
  begin: () => void survey.begin().traits.add('object'),
  openLine(name) {
    const field = survey.occur(name);
    field?.traits.add('object');
    survey.open(field);
  },
  closeLine: () => survey.close(),
  item: (name, value) => addItem(survey, name, value),
  form(name, form) {
    if (form === 'single') return;
    const field = survey.mention(name);
    if (form === 'array') field?.traits.add('repeats');
    if (form === 'nested') field?.traits.add('nested-array');
  },
  finish() {},
});

export function rowHandler(survey: Survey, { header, numbers }: CsvFile): RowHandler {
  const columns = header.names.flatMap((name, index) => {
    const column = { index, isWhole: false };
    // A cell keeps the spaces around it only as text.
    const test: Fits = (type, value, cell) => {
      if (type === 'bool') return truthOf(cell) !== undefined;
      const isNumeric = type === 'int' || type === 'decimal';
      const text = isNumeric ? numbers.read(column, cell) : isMoment(type) ? cell.trim() : cell;
      return text !== undefined && fits(type, text === cell ? value : asText(text), text);
    };
    return name ? [{ name, index, test }] : [];
  });
  return {
    row({ cells }) {
      survey.begin().traits.add('column');
      for (const { name, index, test } of columns) {
        const cell = cells[index]!;
        if (cell.trim() !== '') addItem(survey, name, asText(cell), test);
        else noteBlank(survey.mention(name), cell);
      }
    },
  };
}

/** A cell of nothing but spaces is absent for the types that trim it, and a value for the others. */
function noteBlank(field: Field | undefined, cell: string): void {
  field?.traits.add('column');
  if (cell === '') return;
  field?.traits.add('scalar');
  field?.values.narrow(['int', 'decimal', 'bool', 'date', 'time', 'datetime', 'string']);
}

interface Element {
  name: string;
  attributes: [name: string, value: string][];
  isNil: boolean;
}

/** Keeps no text from one tag to the next, since one element may hold a million others. */
export class XmlListener implements XmlHandler {
  /** The open element, until it is known not to be absent by `xsi:nil`. */
  private waiting: Element | undefined;

  constructor(private readonly survey: Survey) {}

  open(event: XmlEvent): void {
    if (this.waiting) this.enter(this.waiting)?.traits.add('parent-element');
    if (event.depth > 0) this.noteMixedText(event);
    const element: Element = { name: event.name.local, attributes: [], isNil: false };
    for (let i = 0; i < event.attributeCount; i++) {
      const [name, value] = [event.attributeNames[i]!, event.attributeText(i).trim()];
      if (name.uri !== XSI_NAMESPACE) element.attributes.push([name.local, value]);
      else if (name.local === 'nil') element.isNil = value === 'true' || value === '1';
    }
    if (event.depth > 0) this.waiting = element;
    else this.addAttributes(this.survey.begin(), element)?.traits.add('parent-element');
  }

  close(event: XmlEvent): void {
    const { survey, waiting: leaf } = this;
    this.waiting = undefined;
    if (leaf?.isNil && event.textIsBlank) return void survey.mention(leaf.name);
    const field = leaf ? this.enter(leaf) : survey.current;
    if (!leaf) this.noteMixedText(event);
    else if (!event.textIsBlank) field?.traits.add('text');
    field?.values.add(asText(leaf ? event.text().trim() : ''));
    survey.close();
  }

  private enter(element: Element): Field | undefined {
    const field = this.survey.occur(element.name);
    this.survey.open(field);
    return this.addAttributes(field, element);
  }

  private addAttributes(field: Field | undefined, { attributes }: Element): Field | undefined {
    if (attributes.length > 0) field?.traits.add('attributes');
    for (const [name, value] of attributes) addItem(this.survey, name, asText(value));
    return field;
  }

  private noteMixedText(event: XmlEvent): void {
    if (event.textIsBlank) return;
    this.survey.current?.traits.add('text');
    this.survey.current?.values.narrow(['string']);
  }
}
