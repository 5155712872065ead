// Nearly any text is YAML, so it is known by a name or by how it opens, and never in place of another format.

import type { Format } from '../report/report.js';
import { isWholeJson } from '../text/whole-json.js';
import { opensAsYaml } from '../text/yaml-opening.js';
import { HEAD_BYTES, sniffText } from './sniff.js';

export const YAML_NAME = /\.ya?ml(\.(gz|bz2))?$/i;

/** Why a file of YAML in a folder or an archive is passed over. */
export const YAML_ASIDE = 'YAML, which is checked if you name the file itself';
export const YAML_NOT_TAKEN = "YAML, which is checked if the gate's formats name it";

/** Whether a file with YAML's name holds it. JSON, XML and CXIO are read as themselves under any name. */
export function isYamlFile(text: string): boolean {
  const head = text.slice(0, HEAD_BYTES);
  const format = sniffText(head, '');
  if (format !== 'json') return !format || /^\s*(\w+\s*|<<):/.test(head);
  // The start of a long file cannot be parsed. Half of the bytes may be UTF-16's zeros.
  if (head.length >= HEAD_BYTES / 2 - 1 && /^\s*(\[\s*)?\{\s*"/.test(head) && !/^---/m.test(head)) return false;
  return !isWholeJson(head) && !head.trim().split('\n').every(isWholeJson);
}

/** Whether a message is YAML to a gate. Where it takes both, what opens with a brace or a bracket must be JSON. */
export function isYamlMessage(text: string, formats: readonly Format[] | undefined): boolean {
  if (!formats?.includes('yaml')) return false;
  const format = sniffText(text, '');
  if (format) return format === 'json' && !formats.includes('json');
  return opensAsYaml(text);
}
