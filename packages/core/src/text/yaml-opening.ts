const OPENING = /^(?:%YAML\s|---(?:\s|$)|-\s|(?:"[^"]*"|'[^']*'|[\p{L}\p{N}_$][^:,;\t]*):(?:\s|$))/u;

/** Whether its first line that is no comment opens a document, a list or a mapping. */
export const opensAsYaml = (text: string): boolean =>
  OPENING.test(/^[ \t]*([^\s#].*)/m.exec(text.slice(0, 16_384))?.[1] ?? '');
