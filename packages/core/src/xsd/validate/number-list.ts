/**
 * Whether the bytes are plain decimal numbers with white space between. Shapes of routes are long lists of these, and can
 * be half of a dataset, so they are passed without making a string. `false` only means that the full check must look.
 */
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
