import { closeSync, existsSync, mkdirSync, openSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unzipSync } from 'fflate';
import { netexSchema } from '../support/datasets.js';
import { data } from '../support/machine.js';
import { scratch } from './measure.js';

export const SCHEMA = netexSchema('1.3');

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
const renamed = (xml, copy) =>
  copy === 0 ? xml : xml.replace(/([\s:](?:id|ref|dataSourceRef|responsibilitySetRef)="|<Xmlns>)/g, `$1c${copy}`);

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
