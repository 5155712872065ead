import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { Compartment, type Text, Transaction } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Finding } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { FaultList, type Faults } from './faults.js';
import { LANGUAGES, languageOf } from './languages.js';
import { basics } from './view.js';

interface Props {
  label: string;
  text: string;
  faults: Faults;
  /** Whether the faults are those of an earlier text. */
  isStale: boolean;
  onChange(text: string): void;
}

const language = new Compartment();

/** Where typing replaces coloured text, Chromium would carry the colour over as an inline style, which the content policy refuses. */
const typingOverSelection = EditorView.domEventHandlers({
  beforeinput(event, view) {
    const selection = document.getSelection();
    const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
    if (event.inputType !== 'insertText' || event.data === null || !range || range.collapsed) return false;
    const insert = view.state.toText(event.data);
    // The browser's range is that of the lines which are drawn, and the editor's own may not have caught up with it.
    const { main } = view.state.selection;
    const replaced = main.empty
      ? {
          from: view.posAtDOM(range.startContainer, range.startOffset),
          to: view.posAtDOM(range.endContainer, range.endOffset),
        }
      : main;
    view.dispatch({
      changes: { from: replaced.from, to: replaced.to, insert },
      selection: { anchor: replaced.from + insert.length },
      scrollIntoView: true,
      userEvent: 'input.type',
    });
    return true;
  },
});

/** The word or string that a finding points at. Its column counts code points, and the editor counts UTF-16. */
function rangeOf(doc: Text, { line = 1, column = 1 }: Finding): { from: number; to: number } {
  const { from: start, text } = doc.line(Math.min(line, doc.lines));
  const offset = [...text].slice(0, column - 1).join('').length;
  return {
    from: start + offset,
    to: start + offset + (/^("[^"]*"|<?[\p{L}\p{N}_-]+|.)/u.exec(text.slice(offset))?.[0].length ?? 0),
  };
}

/**
 * An editor with its faults marked in the text and listed below it. Tab leaves it, as it does any other field. Each
 * document needs a `key` of its own, or Undo would lead back to the last.
 */
export function Editor({ label, text, faults, isStale, onChange }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  const listener = useRef(onChange);
  listener.current = onChange;

  useLayoutEffect(() => {
    view.current = new EditorView({
      parent: host.current!,
      doc: text,
      extensions: [
        ...[basics(label), history(), keymap.of([...defaultKeymap, ...historyKeymap]), language.of([])],
        typingOverSelection,
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((each) => each.annotation(Transaction.remote)))
            listener.current(state.doc.toString());
        }),
      ],
    });
    return () => view.current!.destroy();
  }, []);

  useLayoutEffect(() => {
    const { state } = view.current!;
    if (!state.doc.eq(state.toText(text)))
      view.current!.dispatch({
        changes: { from: 0, to: state.doc.length, insert: text },
        annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
      });
  }, [text]);

  useEffect(
    () => view.current!.dispatch({ effects: language.reconfigure(LANGUAGES[languageOf(text)]!) }),
    [languageOf(text)],
  );

  useEffect(() => {
    // Marks that are there move along with the text, but the lines of an earlier text cannot be placed in this one.
    if (isStale) return;
    const { state } = view.current!;
    const marks = faults.listed
      .filter(({ file, line }) => line && !file)
      .map((each): Diagnostic => ({ ...rangeOf(state.doc, each), severity: each.severity, message: each.message }));
    view.current!.dispatch(setDiagnostics(state, marks));
  }, [faults, isStale]);

  const goTo = (finding: Finding): void => {
    if (finding.file) return;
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
      <FaultList label={label} faults={faults} isStale={isStale} onPick={goTo} />
    </section>
  );
}
