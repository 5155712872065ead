import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { json } from '../api.js';
import { Alert, Failure, number, Progress, plural } from '../parts.js';
import { useParameters } from '../state/address.js';
import { refresh, useAnswer, useWrite, whileWell } from '../state/server.js';
import { type Gate, pathOf, type Totals } from './types.js';

interface Job {
  id: string;
  state: string;
  progress: number;
  replay: Totals & { dryRun: boolean; total: number; gone: number; superseded?: number };
}

function summaryOf({ dryRun, total, accepted, rejected, held, gone, superseded }: Job['replay']): string {
  const unfinished = total - accepted - rejected - held - gone;
  return [
    `Of ${plural(total, 'item')}, ${number(accepted)} ${dryRun ? 'would go' : 'went'} on, and ${number(rejected)} ${dryRun ? 'would still be' : 'stayed'} rejected.`,
    held > 0 && `${number(held)} could not be checked or passed on.`,
    superseded && `${number(superseded)} came after a newer upload, and went aside.`,
    gone > 0 && `${number(gone)} had left already.`,
    unfinished > 0 && `The replay broke off before ${number(unfinished)}.`,
    dryRun && 'That was a dry run. A replay takes the rules and the items as they are when it runs.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** A replay is offered only after its dry run. Its job stands in the address, so a reload finds it again. */
export function Replay({
  gate,
  request,
  label,
  isOffered = true,
}: {
  gate: Gate;
  request: object;
  label: string;
  isOffered?: boolean;
}): JSX.Element {
  const [{ replay: id }, change] = useParameters({ replay: '' });
  const asked = JSON.stringify(request);
  const job = useAnswer<Job>(`api/validations/${encodeURIComponent(id)}`, {
    enabled: id !== '',
    refetchInterval: whileWell<Job>(500, ({ state }) => state !== 'done'),
  });
  const start = useWrite(
    async (dryRun: boolean) => ({
      asked,
      ...(await json<Job>('POST', pathOf(gate, 'replay'), JSON.stringify({ ...request, dryRun }))),
    }),
    // The user may have gone on to other items meanwhile.
    (started) => started.asked === asked && change({ replay: started.id }),
  );
  const done = job.data?.state === 'done' ? job.data.replay : undefined;
  useEffect(() => void (done?.dryRun === false && refresh(pathOf(gate, 'quarantine'))), [done]);
  const isBusy = start.isPending || (id !== '' && !done && !job.error);
  const mayRun = done?.dryRun && done.accepted > 0;
  return (
    <div class="replay">
      {isBusy && <Progress label="Checking again" share={job.data?.progress} />}
      <p role="status">{done && !isBusy && summaryOf(done)}</p>
      <div class="actions">
        {mayRun && (
          <button type="button" class="primary" aria-disabled={isBusy} onClick={() => isBusy || start.run(false)}>
            Replay them now
          </button>
        )}
        {isOffered && (
          <button type="button" aria-disabled={isBusy} onClick={() => isBusy || start.run(true)}>
            {label}
          </button>
        )}
      </div>
      <Alert text={start.failure} />
      <Failure of={job} />
    </div>
  );
}
