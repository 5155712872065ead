// What travels with data, and is none: notes, licences, pictures, schemas, and what tools leave behind.
import { previewText } from './encoding.js';
import { firstTag, kindBySignature } from './foreign.js';

const NAMES = [
  /(^|\/)(read.?me|lisez.?moi|licen[cs]e|copying|notice|changelog|changes|version)[^/.]*(\.txt)?$/i,
  /\.(md|pdf|html?|docx?|odt|pptx?|odp|rtf|png|jpe?g|gif|svg|xsd|xslt?|md5|sha\d*|asc|sig)$/i,
  /(^|\/)(\._[^/]*|\.DS_Store|__MACOSX|Thumbs\.db|desktop\.ini|\.git\w*|\.svn)$|(^|\/)\.(git|svn)\//i,
];

/** Why a file is passed over that has such a name, and other content. */
export const BELIES_NAME = 'not what its name says';

export const isSideFile = (name: string, reason: string | undefined): boolean =>
  reason !== BELIES_NAME && NAMES.some((pattern) => pattern.test(name));

export function beliesName(name: string, head: Buffer): boolean {
  const text = previewText(head);
  if (!/\S/.test(text)) return false;
  if (/\.(pdf|rtf|png|jpe?g|gif)$/i.test(name)) return !kindBySignature(head);
  if (/\.(xsd|xslt?|svg)$/i.test(name)) return !/^(schema|stylesheet|transform|svg)$/.test(firstTag(text)?.local ?? '');
  return /\.html?$/i.test(name) && /^\s*(\[\s*)?\{\s*"/.test(text);
}
