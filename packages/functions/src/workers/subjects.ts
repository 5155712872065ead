import { didYouMean, failedReport } from '@rulegate/core/internal';
import { GATES_FOLDER } from '../gates/files/upload.js';
import type { Gates } from '../gates/open-gate.js';
import type { DroppedFile, Service } from '../service.js';
import { dropWork, pathInInbox } from './drop.js';
import { jobWork } from './job.js';
import type { Subject, Work } from './work.js';

/** A service with its gates, which are opened when work first needs them. */
export interface Workshop extends Service {
  gates?(): Promise<Gates>;
}

async function fileWork(service: Workshop, file: DroppedFile): Promise<Work | undefined> {
  const path = pathInInbox(file.key);
  if (!path.startsWith(GATES_FOLDER)) return dropWork(service, file, {});
  const name = path.split('/')[1]!;
  const gates = await service.gates?.();
  const open = gates?.get(name);
  if (path !== file.key || file.bucket !== service.inbox.bucket)
    return dropWork(service, file, { isPlaceTaken: open !== undefined });
  if (open && path.startsWith(`${GATES_FOLDER}${name}/`))
    return (await import('../gates/files/arrival.js')).arrivalWork(open, file);
  const advice = didYouMean(name, [...(gates?.keys() ?? [])]).hint ?? 'A file goes to gates/NAME/SENDER/PATH.';
  const refusal = failedReport(
    path,
    'bad-path',
    `This is in the folder of no gate, so it stays where it is. ${advice}`,
  );
  return dropWork(service, file, { refusal });
}

/** Gives nothing if there is no more to do. */
export async function workOn(service: Workshop, subject: Subject): Promise<Work | undefined> {
  if ('job' in subject) return jobWork(service, subject.job);
  if ('file' in subject) return fileWork(service, subject.file);
  const open = (await service.gates?.())?.get(subject.errand.gate);
  return open && (await import('../gates/files/errand.js')).errandWork(open, subject.errand);
}
