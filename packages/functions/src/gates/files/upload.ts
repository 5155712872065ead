import type { DroppedFile } from '../../service.js';
import { UNKNOWN_SENDER } from '../message.js';

export const GATES_FOLDER = 'gates/';

/** A key may have 1,024 bytes, of which the prefixes of copies and reports take some. */
const MAX_PATH_BYTES = 800;

/** One version of a file at a gate. */
export interface Upload {
  id: string;
  /** SENDER/PATH. */
  path: string;
  sender: string;
  event: DroppedFile;
}

export const keyOfUpload = (gate: string, path: string): string => `${GATES_FOLDER}${gate}/${path}`;

export function uploadOf(gate: string, id: string, event: DroppedFile): Upload {
  const path = event.key.slice(keyOfUpload(gate, '').length);
  const slash = path.indexOf('/');
  return { id, path, sender: slash > 0 ? path.slice(0, slash) : UNKNOWN_SENDER, event };
}

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** S3 takes any key, but whoever copies the accepted files to a disk must not be led out of the sender's folder. */
export function faultInPath(path: string): string | undefined {
  if (Buffer.byteLength(path) > MAX_PATH_BYTES) return `The file's path has more than ${MAX_PATH_BYTES} bytes`;
  return path.split(/[/\\]/).some((part) => /^\.{0,2}$/.test(part))
    ? 'The file\'s path has a part that is empty, "." or ".."'
    : undefined;
}
