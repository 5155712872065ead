import idn from 'idn-hostname';

const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const IPV4 = new RegExp(String.raw`^${OCTET}(?:\.${OCTET}){3}$`);

export const isIpv4 = (text: string): boolean => IPV4.test(text);

export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const tail = text.lastIndexOf(':') + 1;
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  const isWhole = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isWhole && groups.every((group) => /^[\da-fA-F]{1,4}$/.test(group));
}

const MAX_HOST_LENGTH = 253;
const LABEL = String.raw`[A-Za-z\d](?:[A-Za-z\d-]{0,61}[A-Za-z\d])?`;
const LABELS = new RegExp(String.raw`^${LABEL}(?:\.${LABEL})*$`);

const hasPlainLabels = (text: string): boolean => text.length <= MAX_HOST_LENGTH && LABELS.test(text);

/** RFC 5890 to 5893. The library's tables are loaded for the first name that needs them. */
export function isIdnHostname(text: string): boolean {
  if (!text.includes('--') && hasPlainLabels(text)) return true;
  if (text.length > 4 * MAX_HOST_LENGTH || /[.\u3002\uff0e\uff61]$/.test(text)) return false;
  try {
    return idn.isIdnHostname(text);
  } catch {
    return false;
  }
}

/** RFC 1123, where a label that says it is Punycode must be. */
export const isHostname = (text: string): boolean =>
  hasPlainLabels(text) && (!/(?:^|\.)xn--/i.test(text) || isIdnHostname(text));

const ATOM = "\\w!#$%&'*+/=?^`{|}~-";
const DOTTED = new RegExp(`^[${ATOM}]+(?:\\.[${ATOM}]+)*$`);
const QUOTED = /^"(?:[ !#-[\]-~]|\\[ -~])*"$/;
/** The usual address, in one pass. */
const USUAL = new RegExp(`${DOTTED.source.slice(0, -1)}@[A-Za-z\\d]+(?:(?:\\.|-+)[A-Za-z\\d]+)*$`);
/** RFC 5321's bound on the part before the @, in bytes. */
const MAX_LOCAL_LENGTH = 64;

function isMailbox(text: string, isDomain: (text: string) => boolean): boolean {
  const at = text.lastIndexOf('@');
  if (at < 1 || at > MAX_LOCAL_LENGTH) return false;
  const [local, domain] = [text.slice(0, at), text.slice(at + 1)];
  if (!DOTTED.test(local) && !QUOTED.test(local)) return false;
  if (domain[0] !== '[' || !domain.endsWith(']')) return isDomain(domain);
  return /^\[IPv6:/i.test(domain) ? isIpv6(domain.slice(6, -1)) : isIpv4(domain.slice(1, -1));
}

export const isEmail = (text: string): boolean =>
  (text.length <= MAX_LOCAL_LENGTH && USUAL.test(text)) || isMailbox(text, hasPlainLabels);

/** RFC 6531: any character past ASCII may stand where a letter may. */
export function isIdnEmail(text: string): boolean {
  const at = text.lastIndexOf('@');
  if (at < 1 || at > MAX_LOCAL_LENGTH) return false;
  const local = text.slice(0, at).replace(/[^\p{ASCII}\p{Surrogate}]/gu, 'x');
  return isMailbox(local + text.slice(at), (domain) => hasPlainLabels(domain) || isIdnHostname(domain));
}
