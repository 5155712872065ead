import { detectXmlEncoding, toUtf8 } from '../input/encoding.js';
import { HEAD_BYTES } from '../input/sniff.js';
import { peek } from '../input/source.js';
import type { Limits } from '../limits.js';
import type { XmlHandler } from './events.js';
import { XmlReader } from './reader.js';

/**
 * Reads a whole document, in whatever encoding it has.
 * @throws InputFault
 */
export async function readXml(bytes: AsyncIterable<Uint8Array>, handler: XmlHandler, limits: Limits): Promise<void> {
  const { head, chunks, close } = await peek(bytes, HEAD_BYTES);
  try {
    const reader = new XmlReader(handler, limits);
    for await (const chunk of toUtf8(chunks, detectXmlEncoding(head))) reader.write(chunk);
    reader.end();
  } finally {
    await close();
  }
}
