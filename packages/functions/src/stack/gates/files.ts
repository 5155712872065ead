import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '@rulegate/core/internal';

/** A larger file is data, such as a register of stops, and refers to no other. */
const MAX_TEXT_BYTES = 16 * 1024 * 1024;

export function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isDirectory() ? 'folder' : stats?.isFile() ? 'file' : undefined;
  } catch {
    // Most quoted text is no path, and may be too long or odd for one.
    return undefined;
  }
}

/** The file at a path, or the files under it. */
export function filesAt(path: string): string[] {
  const kind = kindOf(path);
  if (kind !== 'folder') return kind ? [path] : [];
  return readdirSync(path)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((name) => filesAt(join(path, name)));
}

/** Enough of a file's text to find names in, whatever its encoding. */
export function textOf(file: string): string {
  if (/\.(zip|gz)$/i.test(file) || statSync(file).size > MAX_TEXT_BYTES) return '';
  const bytes = readFileSync(file);
  try {
    return decodeText(bytes).text;
  } catch {
    return bytes.toString('latin1');
  }
}
