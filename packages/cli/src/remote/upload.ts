import { createReadStream, createWriteStream, openAsBlob } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, join, normalize } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { pack } from 'tar-stream';

/** A file that the user names is checked even if it is hidden, but in an archive it would be passed over. */
export const visibleName = (path: string): string =>
  normalize(path)
    .replaceAll('\\', '/')
    .replace(/(^|\/)\.(?!\.\/)/g, '$1_');

async function* filesAt(path: string): AsyncGenerator<[path: string, name: string]> {
  if (!(await stat(path)).isDirectory()) return yield [path, visibleName(path)];
  for (const name of await readdir(path, { recursive: true })) {
    if ((await stat(join(path, name))).isFile()) yield [join(path, name), name.replaceAll('\\', '/')];
  }
}

/** The inputs as one file to send. Folders and several paths are packed into `scratch` first. */
export async function asOneFile(paths: string[], scratch: string): Promise<{ name: string; blob: Blob }> {
  const [first] = paths as [string];
  const target = join(scratch, 'input');
  if (paths.includes('-')) {
    if (paths.length > 1) throw new Error('With --url, standard input must be the only input');
    await pipeline(process.stdin, createWriteStream(target));
    return { name: '-', blob: await openAsBlob(target) };
  }
  if (paths.length === 1 && (await stat(first)).isFile())
    return { name: basename(first), blob: await openAsBlob(first) };
  const tar = pack();
  const fill = async (): Promise<void> => {
    for (const each of paths) {
      for await (const [path, name] of filesAt(each)) {
        await pipeline(
          createReadStream(path),
          tar.entry({ name, size: (await stat(path)).size }) as unknown as NodeJS.WritableStream,
        );
      }
    }
    tar.finalize();
  };
  await Promise.all([
    fill(),
    pipeline(tar as unknown as NodeJS.ReadableStream, createGzip({ level: 3 }), createWriteStream(target)),
  ]);
  return { name: 'input.tar.gz', blob: await openAsBlob(target) };
}
