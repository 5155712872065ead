import { existsSync } from 'node:fs';

/**
 * The script of a thread, which the build puts beside the folder of its chunks. A user's own bundle has no such file, and
 * as CommonJS no URL either. Its checks run on one thread.
 */
export function threadEntry(name: string): URL | undefined {
  const url = import.meta.url;
  const entry = url ? new URL(`../${name}`, url) : undefined;
  return entry && existsSync(entry) ? entry : undefined;
}
