/**
 * The same text, as the one copy that V8 keeps of a property's name. Two such are compared by their addresses, and none
 * keeps alive the longer text that it was cut from.
 */
export function interned(text: string): string {
  const holder = Object.create(null);
  holder[text] = 0;
  return Object.keys(holder)[0]!;
}
