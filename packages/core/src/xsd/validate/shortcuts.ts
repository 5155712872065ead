// Checks on bytes for the commonest values that seldom repeat. `false` only means that the full check must look.

const isDigit = (c: number): boolean => c >= 48 && c <= 57;
const isSixty = (bytes: Uint8Array, colon: number): boolean =>
  bytes[colon] === 58 && bytes[colon + 1]! <= 53 && isDigit(bytes[colon + 1]!) && isDigit(bytes[colon + 2]!);

/** `hh:mm:ss`. */
export function isPlainTime(bytes: Uint8Array, start: number, end: number): boolean {
  const tens = bytes[start]!;
  const ones = bytes[start + 1]!;
  const isHour = isDigit(tens) && isDigit(ones) && (tens < 50 || (tens === 50 && ones < 52));
  return end - start === 8 && isHour && isSixty(bytes, start + 2) && isSixty(bytes, start + 5);
}

/** Plain decimal numbers with white space between. The shapes of routes are these, and can be half of a dataset. */
export function isNumberList(bytes: Uint8Array, start: number, end: number): boolean {
  for (let i = start; i < end; i++) {
    let c = bytes[i]!;
    if (c <= 32) continue;
    if (c === 45) c = bytes[++i]!;
    const first = i;
    while (i < end && c >= 48 && c <= 57) c = bytes[++i]!;
    if (i === first) return false;
    if (i < end && c === 46) c = bytes[++i]!;
    while (i < end && c >= 48 && c <= 57) c = bytes[++i]!;
    if (i < end && c > 32) return false;
  }
  return true;
}
