import { previewText } from './encoding.js';

export type TextFormat = 'cxio' | 'json' | 'yaml' | 'xml';
export type Container = 'zip' | 'gzip' | 'bzip2' | 'tar';

/** How much of a file is enough to tell what it is. */
export const HEAD_BYTES = 16_384;

const EXTENSIONS: Record<string, TextFormat> = {
  cxio: 'cxio',
  json: 'json',
  jsonl: 'json',
  ndjson: 'json',
  xml: 'xml',
};

export function sniffContainer(head: Buffer): Container | undefined {
  if (head[0] === 0x50 && head[1] === 0x4b && head[2]! < 8) return 'zip';
  if (head[0] === 0x1f && head[1] === 0x8b) return 'gzip';
  if (head[0] === 0x42 && /^BZh[1-9]/.test(head.toString('latin1', 0, 4))) return 'bzip2';
  return head[257] === 0x75 && /^ustar(\0| {2}\0)/.test(head.toString('latin1', 257, 265)) ? 'tar' : undefined;
}

/** Names a kind of archive that cannot be read here. */
export function sniffOtherArchive(head: Buffer): string | undefined {
  const signs = { '7z': '7z\xbc\xaf', RAR: 'Rar!\x1a', xz: '\xfd7zXZ', Zstandard: '\x28\xb5\x2f\xfd' };
  return Object.entries(signs).find(([, sign]) => head.toString('latin1', 0, sign.length) === sign)?.[0];
}

/** Goes by content. The extension decides only where the content does not, so that a damaged file is not skipped. */
export function sniffText(text: string, name: string): TextFormat | undefined {
  const first = /\S/.exec(text)?.[0];
  if (first === '<') return 'xml';
  if (first === '{' || first === '[' || (first === '/' && opensAsJson(text))) return 'json';
  if (/^\s*(?:(?:rule|info|drop)\s|\/[/*])/i.test(text) && !/\.json$/i.test(name)) return 'cxio';
  const extension = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
  return name.includes('.') && Object.hasOwn(EXTENSIONS, extension) ? EXTENSIONS[extension] : undefined;
}

export const TABLE_NAME = /\.(csv|tsv)(\.(gz|bz2))?$/i;

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what marks a binary file
export const isBinary = (text: string): boolean => /[\0-\x08]/.test(text);

const NOTE_OR_TABLE = /\.(txt|md|csv|tsv|log|ini)$|(^|\/)(read.?me|licen[cs]e|copying|notice|changelog)$/i;

/** `named` is a file that the user named outright. Text of no known format is then tried as CXIO. */
export function sniffFormat(head: Buffer, name: string, named: boolean): TextFormat | undefined {
  const text = previewText(head);
  if (!named && /\.(html?|svg|xsd|xslt?|pdf|rtf)$/i.test(name)) return undefined;
  if (!named && NOTE_OR_TABLE.test(name) && !looksLikeData(text, name)) return undefined;
  return sniffText(text, name) ?? (named && !isBinary(text) ? 'cxio' : undefined);
}

/** Notes and tables that travel with a dataset can begin like a message, so a text file must show more than that. */
export function looksLikeData(text: string, name: string): boolean {
  const [start, end] = [text.trimStart(), text.trimEnd().slice(-100)];
  if (/^(<\?xml|<[\w:]*PublicationDelivery|(\[\s*)?\{\s*")/.test(start)) return true;
  // Markdown may hold HTML, or quote a script.
  if (/\.md$/i.test(name)) return false;
  const root = /^<([\w:.-]+)/.exec(start)?.[1];
  return root
    ? end.endsWith(`</${root}>`)
    : /\buses\s+rule\s/i.test(text) || (/^info\s/i.test(start) && /\sends$/i.test(end));
}

/** Looks past comments. JSON has none, but its reader says so more plainly than that of CXIO would. */
export const opensAsJson = (text: string): boolean =>
  /^[[{]/.test(
    text
      .trimStart()
      .slice(0, 4096)
      .replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '')
      .trimStart(),
  );

/** A chat program wraps what it writes in one of these. */
export const FENCED = {
  sign: /^\s*(```|~~~)/,
  message: 'This is Markdown: its content is inside a code fence',
  hint: 'Keep only what is between the two lines of ```.',
};
