import { SaxesParser } from 'saxes';
import { defaultLimits } from '../../packages/core/src/limits.js';
import { CheckFault, InputFault } from '../../packages/core/src/report/faults.js';
import { XmlReader } from '../../packages/core/src/xml/reader.js';

/** What our reader makes of a document that arrives in chunks which end at `cuts`. */
export function eventsOf(xml, cuts, limits = defaultLimits) {
  const result = { events: [], places: [], fault: undefined };
  const open = (event) => {
    const attributes = event.attributeNames
      .slice(0, event.attributeCount)
      .map(({ uri, local }, i) => [uri, local, event.attributeText(i)]);
    result.events.push([event.text(), event.name.uri, event.name.local, attributes]);
    result.places.push(`${event.line}:${event.column}`);
  };
  const reader = new XmlReader(
    { open, close: (event) => result.events.push([event.text(), event.textIsBlank]) },
    limits,
  );
  const bytes = Buffer.from(xml);
  try {
    for (const [i, end] of [...cuts, bytes.length].entries()) reader.write(bytes.subarray(cuts[i - 1] ?? 0, end));
    reader.end();
  } catch (error) {
    if (!(error instanceof InputFault || error instanceof CheckFault)) throw error;
    result.fault = error.finding('', { file: '' });
  }
  return result;
}

/**
 * Malformed documents that saxes lets pass: a processing instruction whose target runs into a `?`, and a local name
 * that begins as no name may. It also trims the namespace in a declaration, which XML does not.
 */
export const saxesErrs = (xml) =>
  /<\?[^\s?]*\?(?!>)|[<\s][^\s<>="']*:[-.\d\u00B7][^\s<>="']*[\s=/>]|xmlns[^=]*=\s*("\s|'\s|"[^"]*\s"|'[^']*\s')/.test(
    xml,
  );

/** The same by saxes, or `undefined` if it finds the document malformed. */
export function eventsBySaxes(xml) {
  const parser = new SaxesParser({ xmlns: true, forceXMLVersion: true, defaultXMLVersion: '1.0' });
  const events = [];
  let text = '';
  const append = (more) => {
    text += more;
  };
  parser.on('text', append);
  parser.on('cdata', append);
  parser.on('opentag', (tag) => {
    const attributes = Object.values(tag.attributes).filter(
      ({ name, prefix }) => name !== 'xmlns' && prefix !== 'xmlns',
    );
    events.push([
      events.length > 0 ? text : '',
      tag.uri,
      tag.local,
      attributes.map(({ uri, local, value }) => [uri, local, value]),
    ]);
    text = '';
  });
  parser.on('closetag', () => {
    events.push([text, /^[ \t\r\n]*$/.test(text)]);
    text = '';
  });
  try {
    parser.write(xml).close();
    return events;
  } catch {
    return undefined;
  }
}
