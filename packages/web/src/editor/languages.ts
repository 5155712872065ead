import { json } from '@codemirror/lang-json';
import { xml } from '@codemirror/lang-xml';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import { opensAsYaml } from '@rulegate/core/yaml-opening';

const KEYWORD =
  /^(rule|info|drop|uses|item|line|choice|enum|case|strict|closed|ends|as|is|head|body|name|from|recv|addr|code|shape|like|text|check|when|for|exact|or|not|has|count|sum|round)$/i;
const DECORATOR =
  /^(none|once|many|string|char|int|decimal|bool|date|time|datetime|in|matches|between|and|unique|warn|says|optional|email|uri|uuid|min|max|above|below|key|nullable)$/i;
const TAKES_NAME = /^(rule|info|item|line|enum|in|shape|like|has)$/i;

const cxio = StreamLanguage.define({
  startState: () => ({ inComment: false, isName: false }),
  token(stream, state) {
    if (state.inComment || stream.match('/*')) {
      state.inComment = !stream.match(/^.*?\*\//);
      if (state.inComment) stream.skipToEnd();
      return 'comment';
    }
    if (stream.eatSpace()) return null;
    const { isName } = state;
    state.isName = false;
    if (stream.match(/^https?:\/\/\S+|^"(?:[^"]|"")*"?|^[“”„][^“”]*[“”]?/)) return 'string';
    if (stream.match(/^\/\/.*/)) return 'comment';
    if (stream.match(/^[\p{L}\p{N}_-]+\s*:/u)) return 'propertyName';
    if (stream.match(/^[+-]?\d+(\.\d+)?(e[+-]?\d+)?\b|^(true|false)\b/i)) return 'number';
    if (!stream.match(/^[\p{L}\p{N}_-]+/u)) {
      stream.next();
      return null;
    }
    const word = stream.current();
    if (isName) return 'propertyName';
    state.isName = TAKES_NAME.test(word);
    return KEYWORD.test(word) ? 'keyword' : DECORATOR.test(word) ? 'typeName' : null;
  },
});

// A closing tag that the editor adds would be doubled by the one that is typed.
export const LANGUAGES: Record<string, Extension> = {
  cxio,
  json: json(),
  yaml: yaml(),
  xml: xml({ autoCloseTags: false }),
  csv: [],
};

const TABLE = /^(?!\s*(rule\s|info\s|drop\s|\/[/*]))\s*\S.*[,;\t|]/i;

export function languageOf(text: string): string {
  if (/^\s*</.test(text)) return 'xml';
  if (/^\s*[[{]/.test(text)) return 'json';
  if (!/^\s*(rule|info|drop)\s/i.test(text) && opensAsYaml(text)) return 'yaml';
  return TABLE.test(text.slice(0, 1000)) ? 'csv' : 'cxio';
}

export const highlighting = syntaxHighlighting(
  HighlightStyle.define([
    { tag: [tags.keyword, tags.tagName], class: 'syntax-keyword' },
    { tag: [tags.typeName, tags.attributeName], class: 'syntax-type' },
    { tag: tags.string, class: 'syntax-string' },
    { tag: [tags.number, tags.bool, tags.null], class: 'syntax-number' },
    { tag: tags.comment, class: 'syntax-comment' },
  ]),
);
