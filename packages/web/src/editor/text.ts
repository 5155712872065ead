/** The editor knows one kind of line ending, and no byte-order mark. */
export const asEdited = (text: string): string => text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

function decoded(bytes: Uint8Array, label: string): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Goes by the mark and then by an XML declaration, as the engine does. It gives nothing for what is no text, such as a zip. */
export function textOf(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const marked = head.startsWith('\xff\xfe') ? 'utf-16le' : head.startsWith('\xfe\xff') ? 'utf-16be' : undefined;
  const declared = /^<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w.:-]+)/i.exec(head)?.[1];
  const text = decoded(bytes, marked ?? declared ?? 'utf-8') ?? decoded(bytes, 'windows-1252');
  return text?.includes('\0') ? undefined : text;
}
