import type { JsonScalar } from '../json/events.js';

export class YamlScalar implements JsonScalar {
  constructor(
    readonly kind: JsonScalar['kind'],
    private readonly content: string,
    readonly plainInteger = false,
  ) {}

  text(): string {
    return this.content;
  }
}

export const NULL = new YamlScalar('null', 'null');
const TRUE = new YamlScalar('bool', 'true');
const FALSE = new YamlScalar('bool', 'false');

/** Half of a surrogate pair is no character, as in JSON. */
export const textScalar = (text: string): YamlScalar =>
  new YamlScalar('string', text.replace(/\p{Surrogate}/gu, '\uFFFD'));

/** Turning these into decimals takes more than linear time. */
const MAX_RADIX_DIGITS = 1000;

/** What a plain scalar is in the core schema of YAML 1.2. It is undefined for a number that JSON cannot hold. */
export function plainScalar(text: string): YamlScalar | undefined {
  if (/^(?:~|null|Null|NULL|)$/.test(text)) return NULL;
  if (/^(?:true|True|TRUE)$/.test(text)) return TRUE;
  if (/^(?:false|False|FALSE)$/.test(text)) return FALSE;
  if (/^(?:[+-]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/.test(text)) return undefined;
  if (/^0(?:o[0-7]+|x[\da-fA-F]+)$/.test(text))
    return text.length > MAX_RADIX_DIGITS ? undefined : new YamlScalar('number', BigInt(text).toString(), true);
  const number = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?([eE][+-]?\d+)?$/.exec(text);
  if (!number) return new YamlScalar('string', text);
  const [, sign, whole = '', fraction, exponent = ''] = number;
  const digits = `${whole.replace(/^0+/, '') || '0'}${fraction === undefined ? '' : `.${fraction || '0'}`}${exponent}`;
  return new YamlScalar('number', sign === '-' ? `-${digits}` : digits, fraction === undefined && exponent === '');
}
