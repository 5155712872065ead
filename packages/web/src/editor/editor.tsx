import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { Compartment, type Text } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { Finding } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { SEVERITY_NAMES } from '../results/findings.js';
import { highlighting, LANGUAGES, languageOf } from './languages.js';

interface Props {
  label: string;
  text: string;
  findings: Finding[];
  onChange(text: string): void;
}

const language = new Compartment();
const NONCE = document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')?.content ?? '';

/** The word or string that a finding points at. Its column counts code points, and the editor counts UTF-16. */
function rangeOf(doc: Text, { line = 1, column = 1 }: Finding): { from: number; to: number } {
  const { from: start, text } = doc.line(Math.min(line, doc.lines));
  const offset = [...text].slice(0, column - 1).join('').length;
  return {
    from: start + offset,
    to: start + offset + (/^("[^"]*"|<?[\p{L}\p{N}_-]+|.)/u.exec(text.slice(offset))?.[0].length ?? 0),
  };
}

/** An editor with its faults marked in the text and listed below it. Tab leaves it, as it does any other field. */
export function Editor({ label, text, findings, onChange }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  const listener = useRef(onChange);
  listener.current = onChange;

  useLayoutEffect(() => {
    view.current = new EditorView({
      parent: host.current!,
      doc: text,
      extensions: [
        ...[lineNumbers(), history(), keymap.of([...defaultKeymap, ...historyKeymap]), highlighting, language.of([])],
        ...[
          EditorView.lineWrapping,
          EditorView.cspNonce.of(NONCE),
          EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        ],
        EditorView.updateListener.of(
          (update) => void (update.docChanged && listener.current(update.state.doc.toString())),
        ),
      ],
    });
    return () => view.current!.destroy();
  }, []);

  useLayoutEffect(() => {
    const { state } = view.current!;
    if (!state.doc.eq(state.toText(text)))
      view.current!.dispatch({ changes: { from: 0, to: state.doc.length, insert: text } });
  }, [text]);

  useEffect(
    () => view.current!.dispatch({ effects: language.reconfigure(LANGUAGES[languageOf(text)]!) }),
    [languageOf(text)],
  );

  useEffect(() => {
    const { state } = view.current!;
    const marks = findings.map(
      (each): Diagnostic => ({ ...rangeOf(state.doc, each), severity: each.severity, message: each.message }),
    );
    view.current!.dispatch(setDiagnostics(state, marks));
  }, [findings]);

  const goTo = (finding: Finding): void => {
    view.current!.dispatch({
      selection: { anchor: rangeOf(view.current!.state.doc, finding).from },
      scrollIntoView: true,
    });
    view.current!.focus();
  };

  return (
    <section class="editor">
      <h2>{label}</h2>
      <div ref={host} />
      <ul class="faults" aria-live="polite" aria-label={`Faults: ${label}`}>
        {findings.slice(0, 50).map((finding) => (
          <li key={finding} class={finding.severity}>
            <button type="button" onClick={() => goTo(finding)}>
              <span class="badge">{SEVERITY_NAMES[finding.severity]}</span>{' '}
              {finding.line ? `Line ${finding.line}: ` : ''}
              {finding.message}. <span class="quiet">{finding.hint}</span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

export const NO_FINDINGS: Finding[] = [];
