import { useMutation } from '@tanstack/preact-query';
import type { JSX } from 'preact';
import { messageOf, request } from '../api.js';
import { Alert, plural } from '../parts.js';
import { saveAs } from '../transfer.js';
import type { Filter } from './filters.js';
import { type Job, jobPath } from './job.js';

const TITLES = { html: 'HTML', csv: 'CSV', json: 'JSON', xml: 'XML', junit: 'JUnit', sarif: 'SARIF', svrl: 'SVRL' };
type Format = keyof typeof TITLES;

/** `shown` is set while a filter is on. */
export function Downloads({ job, shown }: { job: Job; shown?: { filter: Filter; count: number } }): JSX.Element {
  const save = useMutation({
    async mutationFn({ format, filter }: { format: Format; filter?: Filter }) {
      const answer = await request('GET', `${jobPath(job.id)}/report?${new URLSearchParams({ format, ...filter })}`);
      const extension = format === 'junit' ? 'junit.xml' : format;
      saveAs(await answer.blob(), `${job.filename}.${filter ? 'filtered' : 'report'}.${extension}`);
    },
  });
  const offer = (legend: string, formats: Format[], filter?: Filter): JSX.Element => (
    <fieldset class="downloads">
      <legend>{legend}</legend>
      <div class="actions">
        {formats.map((format) => (
          <button key={format} type="button" onClick={() => save.mutate({ format, filter })}>
            {TITLES[format]}
          </button>
        ))}
      </div>
    </fieldset>
  );
  return (
    <section class="panel">
      <h2>Download</h2>
      {shown && offer(`What is shown: ${plural(shown.count, 'finding')}`, ['html', 'csv', 'json'], shown.filter)}
      {offer('The whole report', Object.keys(TITLES) as Format[])}
      <p class="quiet">The HTML report is one file that you can send to a supplier.</p>
      <Alert text={save.error ? messageOf(save.error) : ''} />
    </section>
  );
}
