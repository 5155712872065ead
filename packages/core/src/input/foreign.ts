// Names the files that are sent by mistake: documents, pictures and web pages.
import { InputFault } from '../report/faults.js';

export const FORMATS = 'Send CXIO, JSON, YAML, CSV or XML, alone or packed as zip, gz, tar or bz2.';

const SAVE_AS_CSV = 'Save the spreadsheet as CSV (UTF-8), with one file for each sheet, and send that.';

export const WEB_PAGE = 'a web page (HTML)';

export const notData = (kind: string): InputFault =>
  new InputFault('syntax', `This is ${kind}, and not data that Rulegate reads`, {
    hint: kind.includes('spreadsheet') ? SAVE_AS_CSV : FORMATS,
    line: 1,
    column: 1,
  });

/** First bytes, as Latin-1. */
const SIGNATURES: [sign: string, kind: string][] = [
  ['%PDF-', 'a PDF document'],
  ['%!PS', 'a PostScript document'],
  ['{\\rtf', 'a text document (RTF)'],
  ['\xd0\xcf\x11\xe0', 'an Office document or spreadsheet (doc, xls, ppt)'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['GIF87a', 'a GIF picture'],
  ['GIF89a', 'a GIF picture'],
  ['II*\0', 'a TIFF picture'],
  ['MM\0*', 'a TIFF picture'],
  ['SQLite format 3\0', 'an SQLite database'],
];

export function kindBySignature(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 16);
  if (start.startsWith('RIFF') && start.startsWith('WEBP', 8)) return 'a WebP picture';
  return SIGNATURES.find(([sign]) => start.startsWith(sign))?.[1];
}

/** The first tag, found without the reader, since a web page is seldom well-formed. */
export function firstTag(text: string): { local: string; tag: string } | undefined {
  const prolog = /\s+|<\?[\s\S]*?\?>|<!--[\s\S]*?-->|<!DOCTYPE[^[>]*(?:\[[\s\S]*?\]\s*)?>/iy;
  let at = 0;
  while (prolog.test(text)) at = prolog.lastIndex;
  const [tag, local] = /^<(?:[\w.-]+:)?([^\s/>!?]+)[^>]*/.exec(text.slice(at)) ?? [];
  return tag && local ? { local, tag } : undefined;
}

/** What a text that begins with `<` is, if it is made to be looked at. */
export function kindOfMarkup(text: string): string | undefined {
  const { local = '', tag = '' } = firstTag(text) ?? {};
  if (local === 'svg') return 'an SVG picture';
  if (/^html$/i.test(local) || /^\s*<!DOCTYPE\s+html[\s>]/i.test(text)) return WEB_PAGE;
  if (local === 'Workbook' && tag.includes('schemas-microsoft-com:office')) return 'a spreadsheet (Excel XML)';
  if (local === 'wordDocument' || (local === 'package' && tag.includes('schemas.microsoft.com/office')))
    return 'an Office document';
  return local === 'document' && tag.includes(':opendocument:') ? 'an OpenDocument file' : undefined;
}

/** Whether a text of no known format may be CXIO with a slip at its start. */
export const mayBeScript = (text: string): boolean =>
  !/\S/.test(text) || /\bends[ \t]*$|\buses\s+rule\b/im.test(text) || /^\s*(rule|info|drop)(?![a-z])/i.test(text);
