import { dirname, isAbsolute, resolve } from 'node:path';
import { filesAt, kindOf, textOf } from './files.js';

// Which files rules need. This looks at their text and knows no language well, so the copies are linted afterwards.

/** A lookahead, so that a quote inside another, as in select="doc('codes.xml')", is found too. */
const QUOTED = /(?=(["'`])([^"'`\n<>]{1,255})\1)/g;
/** Where a profile may name a folder. */
const FOLDER_SETTING = /"(?:schema|stopRegister)"\s*:\s*"([^"#]*[./][^"#]*)/g;
const SCHEMA_LINK = /<(?:[\w.-]+:)?(?:import|include|redefine|override)\s[^>]*>/g;
const SCRIPT = /\.[cm]?[jt]s$/i;
const RULES = /\.(cxio|json|xsd|sch|xml|zip|[cm]?[jt]s)$/i;
const SCHEMA = /\.xsd$/i;
const CATALOG = /catalog[^/\\]*\.xml$/i;

const unescaped = (text: string): string =>
  text.replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());

const valuesOf = (attribute: string, text: string): string[] =>
  Array.from(text.matchAll(new RegExp(`\\s${attribute}\\s*=\\s*(["'])(.*?)\\1`, 'g')), (match) => match[2]!);

function spellingsOf(quoted: string, file: string): string[] {
  const path = quoted.replace(/#.*/, '').replace(/\\\/|\\+/g, '/');
  const stem = path.replace(/\.js$/, '');
  const asImport = ['.ts', '.js', '.json', '/index.ts', '/index.js'].map((ending) => stem + ending);
  return [path, unescaped(path), ...(SCRIPT.test(file) && path.startsWith('.') ? asImport : [])];
}

function quotedFiles(file: string, text: string): string[] {
  const paths = [...new Set(Array.from(text.matchAll(QUOTED), (match) => match[2]!))]
    .flatMap((quoted) => spellingsOf(quoted, file))
    .filter((path) => kindOf(resolve(dirname(file), path)) === 'file');
  // The lint of the copies would find such a file, and the function would not.
  const fixed = paths.find((path) => isAbsolute(path) && RULES.test(path));
  if (fixed) throw new Error(`${file} refers to ${fixed}, which a function cannot see. Write it as a relative path.`);
  return paths.filter((path) => !isAbsolute(path)).map((path) => resolve(dirname(file), path));
}

function inNamedFolders(file: string, text: string): string[] {
  const under = (path: string): string[] => (isAbsolute(path) ? [] : filesAt(resolve(dirname(file), path)));
  if (CATALOG.test(file))
    return ['rewritePrefix', 'xml:base']
      .flatMap((attribute) => valuesOf(attribute, text).flatMap(under))
      .filter((each) => SCHEMA.test(each));
  return text.includes('"scripts"') ? [...text.matchAll(FOLDER_SETTING)].flatMap((match) => under(match[1]!)) : [];
}

/** A link of an XML Schema that leads to no file is met by a catalog under `home`, or by a schema there with its namespace. */
function standIns(file: string, text: string, home: string): string[] {
  const leadsToFile = (location: string): boolean =>
    spellingsOf(location, file).some((path) => kindOf(resolve(dirname(file), path)) === 'file');
  const unmet = (text.match(SCHEMA_LINK) ?? []).filter((link) => !valuesOf('schemaLocation', link).some(leadsToFile));
  if (!SCHEMA.test(file) || unmet.length === 0) return [];
  const namespaces = unmet.flatMap((link) => valuesOf('namespace', link));
  return filesAt(home).filter(
    (each) =>
      CATALOG.test(each) || (SCHEMA.test(each) && namespaces.includes(valuesOf('targetNamespace', textOf(each))[0]!)),
  );
}

/** The files at a full path, and all that they refer to. */
export function neededFiles(path: string): string[] {
  const home = kindOf(path) === 'folder' ? path : dirname(path);
  const files = new Set(filesAt(path));
  for (const file of files) {
    const text = textOf(file);
    for (const other of [quotedFiles(file, text), inNamedFolders(file, text), standIns(file, text, home)].flat())
      files.add(other);
  }
  return [...files];
}
