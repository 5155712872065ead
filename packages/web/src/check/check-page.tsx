import type { JSX } from 'preact';
import { messageOf } from '../api.js';
import { Failure } from '../parts.js';
import { type Job, jobPath, repeatJob } from '../results/job.js';
import { Settings } from '../results/settings.js';
import { linkTo, useParameters } from '../state/address.js';
import { useAnswer } from '../state/server.js';
import { CheckForm, type FormProps } from './check-form.js';
import { type Choices, changesFor, checksFor, choicesOf, PACKAGES } from './choices.js';
import { ChosenFiles } from './chosen-files.js';
import { DropZone } from './drop-zone.js';
import { addFiles, clashes, files, newChoices, removeFiles, repeatChoices } from './form-state.js';
import { upload } from './upload.js';

function NewCheck(): JSX.Element {
  const change = (changes: Partial<Choices>): void => {
    newChoices.value = { ...newChoices.value, ...changes };
  };
  const start: FormProps['start'] = async (rules, schemas, onProgress) => {
    const sent = files.value;
    if (sent.length === 0) throw new Error('Choose at least one file.');
    if (clashes.value.length > 0) throw new Error('Two files have one name. Say above which to keep.');
    const job = await upload(sent, checksFor(newChoices.value, rules, schemas), onProgress).catch((failure) => {
      throw new Error(`The upload failed. ${messageOf(failure)} Your files are still chosen, so you can try again.`);
    });
    removeFiles(sent);
    return job;
  };
  return (
    <CheckForm address={linkTo([])} packages={PACKAGES} choices={newChoices.value} change={change} start={start}>
      <h1>Check your data</h1>
      <p class="lead">Find out exactly what is wrong with it, and where.</p>
      <DropZone hasFiles={files.value.length > 0} onFiles={addFiles} />
      <ChosenFiles />
    </CheckForm>
  );
}

const BEFORE = ['The same rules', 'The rules and the profile that it had, with the schema and the day below.'] as const;

function RepeatedCheck({ id }: { id: string }): JSX.Element {
  const asked = useAnswer<Job>(jobPath(id));
  const job = asked.data;
  if (!job)
    return (
      <div class="narrow">
        <h1>Check again</h1>
        <Failure of={asked} />
      </div>
    );
  const current = (): Choices => (repeatChoices.value?.id === id ? repeatChoices.value.choices : choicesOf(job));
  const change = (changes: Partial<Choices>): void => {
    repeatChoices.value = { id, choices: { ...current(), ...changes } };
  };
  return (
    <CheckForm
      address={linkTo([], { again: id })}
      packages={{ before: BEFORE, ...PACKAGES }}
      choices={current()}
      change={change}
      start={(rules, schemas) => repeatJob(id, changesFor(job, current(), rules, schemas))}
    >
      <h1>Check again</h1>
      <p class="lead">The service still has the file, so nothing is uploaded.</p>
      <div class="panel">
        <a href={linkTo(['jobs', id])}>{job.filename}</a>
        <Settings job={job} />
      </div>
    </CheckForm>
  );
}

export function CheckPage(): JSX.Element {
  const [{ again }] = useParameters({ again: '' });
  return again ? <RepeatedCheck key={again} id={again} /> : <NewCheck />;
}
