import { NO_SCHEMA } from '@rulegate/core/coverage';
import type { Report } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { CheckAgain } from './check-again.js';

const hasNetex = ({ files }: Report): boolean => files.some(({ format }) => format === 'netex');

export function NoSchema({ report, id }: { report: Report; id: string }): JSX.Element {
  return (
    <section class="panel">
      <p>{NO_SCHEMA}, so it may have errors that are not shown here.</p>
      {hasNetex(report) && <CheckAgain id={id} changes={{ schema: 'auto' }} label="Get the schema and check again" />}
    </section>
  );
}
