import type { Report } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { CheckAgain } from './check-again.js';

const hasNetex = ({ files }: Report): boolean => files.some(({ format }) => format === 'netex');

export function NoSchema({ report, id }: { report: Report; id: string }): JSX.Element {
  return (
    <section class="panel">
      <p>The data was not checked against an XML Schema, so it may have errors that are not shown here.</p>
      {hasNetex(report) && <CheckAgain id={id} changes={{ schema: 'auto' }} label="Get the schema and check again" />}
    </section>
  );
}
