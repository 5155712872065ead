// A file with an archive's name that is no archive. Either a download has failed and left the server's answer, or a
// browser has unpacked real data and kept the name.
import { InputFault } from '../report/faults.js';
import { quote } from '../text/wording.js';
import type { Document } from './documents.js';
import { detectEncoding, previewText } from './encoding.js';
import { firstTag, kindBySignature, kindOfMarkup, WEB_PAGE } from './foreign.js';
import { HEAD_BYTES, sniffText, type TextFormat } from './sniff.js';

export const ARCHIVE_NAME = /\.(zip|(tar\.|t)?(gz|bz2)|tar)$/i;
/** These hold several files, so unpacking one never leaves a lone text under its name. */
const BUNDLE_NAME = /\.(zip|(tar\.|t)(gz|bz2)|tar)$/i;

const FAILURE = /^(errors?|fault|exception|problem)$|^err(or)?_?(code|message|msg|description)$/i;
const EXPLANATION = /^(message|msg|detail|reason|description|title)$/i;
const CIRCUMSTANCE =
  /^(status|(status_?)?code|type|instance|success|ok|path|timestamp|(request|trace)_?id|documentation_url)$/i;

/** Whether fields with these names tell of a failure, or of nothing but the request. */
const tellOfFailure = (names: string[]): boolean =>
  names.some((name) => FAILURE.test(name)) ||
  (names.some((name) => EXPLANATION.test(name)) &&
    names.every((name) => EXPLANATION.test(name) || CIRCUMSTANCE.test(name)));

function isJsonAnswer(text: string): boolean {
  try {
    const [first] = [JSON.parse(text)].flat();
    // `"error": null` and `"errors": []` stand beside good data.
    return tellOfFailure(Object.keys(first).filter((key) => first[key] && first[key].length !== 0));
  } catch {
    return !/^\s*(\{|\[\s*[[{\]])/.test(text);
  }
}

function isXmlAnswer(text: string): boolean {
  const root = firstTag(text)?.local;
  if (!root || /^(head|body|h1|title|pre|p|div|center)$/i.test(root)) return true;
  if (/^(error|fault)|Error|Fault|Exception/.test(root)) return true;
  const names = [...text.matchAll(/<(?:[\w.-]+:)?([\w.-]+)/g)].map(([, name]) => name!);
  return tellOfFailure(names.slice(1));
}

function isData(text: string, name: string, isShort: boolean, isWanted: (format: TextFormat) => boolean): boolean {
  const format = sniffText(text, name);
  if (!format || (format === 'xml' && kindOfMarkup(text) === WEB_PAGE)) return false;
  // A server's answer is short, unless it is a web page.
  if (!isShort) return true;
  if (format === 'cxio') return /\bends\b|^\s*drop\s+rule\s/i.test(text);
  if (format === 'xml' && /PublicationDelivery|netex\.org\.uk/.test(firstTag(text)?.tag ?? '')) return true;
  if (format === 'json' ? isJsonAnswer(text) : isXmlAnswer(text)) return false;
  // An answer may be worded in any way. So what is left must fit its name, or have a check that will judge it.
  const fitsName = !BUNDLE_NAME.test(name) && (sniffText('', name.replace(ARCHIVE_NAME, '')) ?? format) === format;
  return fitsName || isWanted(format);
}

function beginning(head: Buffer): string {
  const kind = kindBySignature(head);
  if (kind) return `It is ${kind}`;
  const { label, mark } = detectEncoding(head);
  const text = label === 'utf-8' ? head.toString('utf8', mark, 1024) : previewText(head);
  const shown = text.replace(/\s+/g, ' ').replace(/\p{C}/gu, '\uFFFD').trim();
  return shown ? `It starts with ${quote(shown)}` : 'It is empty';
}

/** The fault of a file with an archive's name, unless it holds data. `isWanted` says if some check is for a format. */
export function misnamedArchive(
  { name, head, wasPacked }: Pick<Document, 'name' | 'head' | 'wasPacked'>,
  isWanted: (format: TextFormat) => boolean,
): InputFault | undefined {
  if (wasPacked && !BUNDLE_NAME.test(name)) return undefined;
  if (isData(previewText(head), name, head.length < HEAD_BYTES, isWanted)) return undefined;
  const ending = ARCHIVE_NAME.exec(name)![1];
  return new InputFault('archive', `This is named as a ${ending} file, but is no archive. ${beginning(head)}`, {
    hint: "A download that fails leaves the server's answer under the file's name. Fetch or pack it again. If it is the data itself, rename it.",
  });
}
