import type { Extension } from '@codemirror/state';
import { EditorView, lineNumbers } from '@codemirror/view';
import { highlighting } from './languages.js';

const NONCE = document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')?.content ?? '';

/** What the editor and the diff share. */
export const basics = (label: string): Extension => [
  lineNumbers(),
  highlighting,
  EditorView.lineWrapping,
  EditorView.cspNonce.of(NONCE),
  EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
];
