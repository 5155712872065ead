import { closeSync, existsSync, mkdirSync, openSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unzipSync } from 'fflate';
import { netexSchema } from '../support/datasets.js';
import { data } from '../support/machine.js';
import { writeZip } from './large-zip.js';
import { scratch } from './measure.js';

export const SCHEMA = netexSchema('1.3');

const ID_START = /([\s:](?:id|ref|dataSourceRef|responsibilitySetRef)="|<Xmlns>)/g;

/** The XML files of a real dataset, unpacked. */
export function unpack(name) {
  const folder = join(scratch, name);
  mkdirSync(folder, { recursive: true });
  const entries = Object.entries(unzipSync(readFileSync(join(data, `real/${name}.zip`)))).filter(([path]) =>
    path.endsWith('.xml'),
  );
  for (const [path, bytes] of entries) writeFileSync(join(folder, basename(path)), bytes);
  return entries.map(([path]) => join(folder, basename(path)));
}

/** Gives every id, and every reference to one, a prefix. A copy is then as valid as the original, and shares no id with it. */
const renamed = (xml, copy) => (copy === 0 ? xml : xml.replace(ID_START, `$1c${copy}`));

/** One file that holds the frames of `path` many times over. */
export function enlarge(path, times, target = `${path}.x${times}`) {
  if (existsSync(target)) return target;
  const xml = readFileSync(path, 'utf8');
  const [start, end] = [xml.indexOf('<dataObjects>') + '<dataObjects>'.length, xml.lastIndexOf('</dataObjects>')];
  const file = openSync(target, 'w');
  writeSync(file, xml.slice(0, start));
  for (let copy = 0; copy < times; copy++) writeSync(file, renamed(xml.slice(start, end), copy));
  writeSync(file, xml.slice(end));
  closeSync(file);
  return target;
}

/** A folder of `count` files of about 2 MB: copies of one line's file, which all refer to one set of shared files. */
export function multiply(line, shared, count) {
  const folder = join(scratch, `set-${count}`);
  mkdirSync(folder);
  for (const path of shared) writeFileSync(join(folder, basename(path)), readFileSync(path));
  const xml = readFileSync(line, 'utf8');
  const own = new Set([...xml.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id));
  const parts = xml
    .replace(/ (id|ref)="([^"]*)"/g, (whole, name, id) => (own.has(id) ? ` ${name}="${id}\0"` : whole))
    .split('\0');
  for (let copy = shared.length; copy < count; copy++)
    writeFileSync(join(folder, `line-${copy}.xml`), parts.join(`-${copy}`));
  return folder;
}

/** A line's file cut down to `bytes`. It keeps all its stops, and its first journeys with their patterns and a like share of connections. */
function shortened(xml, bytes) {
  const named = (name) => new RegExp(`\\s*<${name} id="([^"]*)".*?</${name}>`, 'gs');
  const firstOf = (text, name, share) => {
    let left = Math.ceil(share * text.match(named(name)).length);
    return text.replace(named(name), (whole) => (left-- > 0 ? whole : ''));
  };
  for (let share = bytes / xml.length / 2; ; share += 0.001) {
    const cut = firstOf(firstOf(xml, 'ServiceJourney', share), 'SiteConnection', share);
    const used = new Set([...cut.matchAll(/<ServiceJourneyPatternRef ref="([^"]*)"/g)].map(([, id]) => id));
    const text = cut.replace(named('ServiceJourneyPattern'), (whole, id) =>
      used.has(id) || whole.includes('<Notice id=') ? whole : '',
    );
    if (Buffer.byteLength(text) >= bytes) return text;
  }
}

/** A zip of `count` self-contained files, with about `bytes` together. No two files share an id. */
export async function country(line, count, bytes, target = join(scratch, 'country.zip')) {
  const MARK = 'c@@@@@';
  const marked = readFileSync(line, 'utf8').replace(ID_START, `$1${MARK}`);
  const template = Buffer.from(shortened(marked, bytes / count));
  const marks = [];
  for (let at = template.indexOf(MARK); at >= 0; at = template.indexOf(MARK, at + 1)) marks.push(at + 1);
  await writeZip(target, count, (copy) => {
    const number = Buffer.from(String(copy).padStart(5, '0'));
    const content = Buffer.from(template);
    for (const at of marks) for (let i = 0; i < number.length; i++) content[at + i] = number[i];
    return { name: `line-${number}.xml`, content };
  });
  return target;
}
