import { headlineOf } from '@rulegate/core/coverage';
import type { Finding, Report, Status } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { json, lintRules } from '../api.js';
import { useLoaded } from '../hooks.js';
import { Alert, Select } from '../parts.js';
import { Editor, NO_FINDINGS } from './editor.js';
import { EXAMPLES } from './examples.js';

const VERDICTS = {
  valid: 'The message is valid',
  invalid: 'The message is not valid',
  incomplete: 'The message could not be checked',
};

async function tryOut(
  rule: string,
  message: string,
): Promise<{ tone: Status; verdict: string; inRule: Finding[]; inMessage: Finding[] }> {
  const form = new FormData();
  if (rule.trim()) form.append('rules', new Blob([rule]), 'rules');
  form.append('file', new Blob([message]), 'message');
  const [lint, report] = await Promise.all([
    rule.trim() ? lintRules(rule) : undefined,
    json<Report>('POST', 'api/validate?schema=none', form),
  ]);
  const { tone, text } = headlineOf(report);
  return {
    tone,
    verdict: tone === report.status ? VERDICTS[tone] : text,
    inRule: lint?.findings ?? [],
    inMessage: report.findings.filter(({ file }) => file !== 'rules'),
  };
}

export function Playground(): JSX.Element {
  const names = Object.keys(EXAMPLES);
  const [example, setExample] = useState(names[0]!);
  const [{ rule, message }, setTexts] = useState(EXAMPLES[example]!);
  const { value: result, error } = useLoaded(() => tryOut(rule, message), [rule, message], 250);
  const choose = (name: string): void => {
    setExample(name);
    setTexts(EXAMPLES[name]!);
  };
  return (
    <>
      <h1>Playground</h1>
      <p class="lead">Write a rule and a message. Faults are marked as you type, and nothing is saved.</p>
      <div class="row">
        <Select label="Start from" value={example} options={names.map((name) => [name, name])} onChange={choose} />
        <p class={`outcome ${result?.tone ?? ''}`} role="status">
          {result?.verdict}
        </p>
      </div>
      <Alert text={error} />
      <div class="side-by-side">
        <Editor
          label="Rule"
          text={rule}
          findings={result?.inRule ?? NO_FINDINGS}
          onChange={(text) => setTexts((old) => ({ ...old, rule: text }))}
        />
        <Editor
          label="Message"
          text={message}
          findings={result?.inMessage ?? NO_FINDINGS}
          onChange={(text) => setTexts((old) => ({ ...old, message: text }))}
        />
      </div>
    </>
  );
}
