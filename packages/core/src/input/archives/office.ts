import { collect, type Source } from '../source.js';
import { readZipEntry, type ZipEntry } from './zip.js';

const OFFICE_FOLDERS = {
  'xl/': 'a spreadsheet (Excel)',
  'word/': 'a text document (Word)',
  'ppt/': 'a presentation (PowerPoint)',
  'visio/': 'a drawing (Visio)',
};

const MEDIA_TYPES = {
  'opendocument.spreadsheet': 'a spreadsheet (OpenDocument)',
  'opendocument.text': 'a text document (OpenDocument)',
  'opendocument.presentation': 'a presentation (OpenDocument)',
  opendocument: 'an OpenDocument file',
  epub: 'an e-book (EPUB)',
};

/** What a zip is, if it is one document. Its parts are XML, and would otherwise pass for a dataset. */
export async function kindOfZip(source: Source, entries: readonly ZipEntry[]): Promise<string | undefined> {
  if (entries.some(({ name }) => name === '[Content_Types].xml'))
    return Object.entries(OFFICE_FOLDERS).find(([folder]) => entries.some(({ name }) => name.startsWith(folder)))?.[1];
  const label = entries.find(({ name, size }) => name === 'mimetype' && size < 256);
  const mediaType = label ? String(await collect(readZipEntry(source, label))) : '';
  return Object.entries(MEDIA_TYPES).find(([part]) => mediaType.includes(part))?.[1];
}
