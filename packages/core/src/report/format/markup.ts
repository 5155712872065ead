import { printable } from './text.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Safe as text and as an attribute's value, in XML and in HTML. */
export const escaped = (value: unknown): string => printable(String(value)).replace(/[&<>"']/g, (c) => ENTITIES[c]!);

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** An element. `children` are markup already, and attributes without a value are left out. */
export function element(name: string, attributes: Record<string, unknown>, children: string[] | string = []): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined || value === null ? '' : ` ${key}="${escaped(value)}"`,
  );
  const opening = `<${name}${written.join('')}`;
  if (children.length === 0) return `${opening}/>`;
  if (typeof children === 'string') return `${opening}>${children}</${name}>`;
  return `${opening}>\n${children.map((child) => child.replace(/^(?= *<)/gm, '  ')).join('\n')}\n</${name}>`;
}
