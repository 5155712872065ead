import { unifiedMergeView } from '@codemirror/merge';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { asEdited } from '../text.js';
import { basics } from '../view.js';
import type { Content } from './stored.js';

interface Change {
  name: string;
  before: string | undefined;
  after: string | undefined;
}

function changesBetween(before: Content | undefined, after: Content): Change[] {
  const textsOf = (content: Content | undefined): Map<string, string> =>
    new Map(
      Object.entries(content ? { '': content.definition, ...content.files } : {}).map(([path, text]) => [
        path,
        asEdited(text),
      ]),
    );
  const [old, now] = [textsOf(before), textsOf(after)];
  return [...new Set([...now.keys(), ...old.keys()])]
    .sort()
    .map((path) => ({ name: path || 'The definition', before: old.get(path), after: now.get(path) }))
    .filter((change) => change.before !== change.after);
}

function TextDiff({ name, before = '', after = '', isWhole }: Change & { isWhole: boolean }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = new EditorView({
      parent: host.current!,
      doc: after,
      extensions: [
        ...[basics(`Changes: ${name}`), EditorState.readOnly.of(true), EditorView.editable.of(false)],
        unifiedMergeView({
          original: before,
          mergeControls: false,
          gutter: false,
          collapseUnchanged: isWhole ? undefined : { margin: 3 },
        }),
      ],
    });
    return () => view.destroy();
  }, [before, after, isWhole]);
  return <div ref={host} />;
}

interface Props {
  before: Content | undefined;
  after: Content;
  /** What each side is called. */
  sides: [before: string, after: string];
}

/** The definition and each included file that differs. */
export function Diff({ before, after, sides }: Props): JSX.Element {
  const [isWhole, setIsWhole] = useState(false);
  const changes = changesBetween(before, after);
  if (changes.length === 0) return <p class="quiet">{`The text and files of ${sides[1]} are those of ${sides[0]}.`}</p>;
  return (
    <div class="diff">
      <p class="legend">
        {before && <span class="removed">− only in {sides[0]}</span>}
        <span class="added">+ only in {sides[1]}</span>
        <label>
          <input type="checkbox" checked={isWhole} onChange={() => setIsWhole(!isWhole)} /> Show all lines
        </label>
      </p>
      {changes.map((change) => (
        <div key={change.name}>
          <h3>
            {change.name}
            {change.before === undefined ? ' (added)' : change.after === undefined ? ' (removed)' : ''}
          </h3>
          <TextDiff {...change} isWhole={isWhole} />
        </div>
      ))}
    </div>
  );
}
