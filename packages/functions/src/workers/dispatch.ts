import { failedReport, meantOption } from '@rulegate/core/internal';
import { requireVerdict } from '../blame.js';
import { optionsFor } from '../checks.js';
import { Jobs } from '../jobs/jobs.js';
import type { Received } from '../queues/message.js';
import { type DroppedFile, Forbidden, type Service } from '../service.js';
import { brokenOffIn, isFromAws, unwrapText } from './events.js';
import { checkMessage, keepUnknownEvent } from './message.js';
import { handOver, isLarge, runStep, type Step } from './steps.js';
import { type Workshop, workOn } from './subjects.js';
import { TASK_ATTRIBUTE, type Task } from './tasks.js';
import type { Attempt } from './tries.js';
import { checkWhole, goneReport, orAbandon, type Subject } from './work.js';

export interface Delivery extends Received {
  /**
   * The service's own queue holds tasks and events. One that the owner has added may hold events and documents. Anyone may
   * send to a queue of documents, so nothing on it is ever taken for more than a document.
   */
  queue: 'own' | 'events' | 'documents';
}

/** Does what one queue message asks. It throws if, and only if, the message should stay on its queue. */
export async function handleDelivery(service: Workshop, delivery: Delivery, attempt: Attempt): Promise<void> {
  const { body, attributes = {}, queue } = delivery;
  if (queue === 'documents' || typeof body !== 'string') return checkMessage(service, delivery, attempt);
  if (queue === 'own' && attributes[TASK_ATTRIBUTE]) {
    if (attributes[TASK_ATTRIBUTE] !== '1') throw new Error('This task is from a later release');
    return runTask(service, JSON.parse(body), attempt);
  }
  const subject = queue === 'own' && brokenOffIn(body);
  if (subject) return runTask(service, { task: 'give-up', subject: subject as Subject }, attempt);
  // A sender who names checks means the body as a document, whatever it looks like.
  if (queue === 'events' && Object.keys(attributes).some((name) => meantOption(name)?.namesChecks))
    return checkMessage(service, delivery, attempt);
  const files = unwrapText(body);
  if (files) return handleFiles(service, files, attempt);
  if (queue === 'own' || isFromAws(body)) return keepUnknownEvent(service, delivery);
  return checkMessage(service, delivery, attempt);
}

export const handleStep = async (service: Workshop, step: Step, attempt: Attempt): Promise<object> =>
  runStep(service, step, await workOn(service, step.subject), attempt);

async function begin(service: Workshop, subject: Subject, attempt: Attempt): Promise<void> {
  const { machine } = service;
  const work = await workOn(service, subject);
  if (!work) return;
  await orAbandon(work, attempt, async () => {
    if (work.givenReport) return work.finish(work.givenReport);
    await work.progress(0);
    const source = await work.open();
    if (!source) await work.finish(goneReport(work));
    else if (machine && (await isLarge(service, machine, work, source))) await handOver(machine, work);
    else await checkWhole(service, work, source, attempt);
  });
}

async function runTask(service: Workshop, task: Task, attempt: Attempt): Promise<void> {
  if (task.task === 'job') return begin(service, { job: task.id }, attempt);
  if (task.task === 'drop') return begin(service, { file: task.file }, attempt);
  if (task.task === 'errand') return begin(service, { errand: task.errand }, attempt);
  if (task.task === 'warm') {
    // Checking the smallest NeTEx file leaves its schema compiled in the store.
    const checks = { schema: task.schema, rules: ['none'] };
    const report = await service.engine.validate('<PublicationDelivery/>', optionsFor(checks, attempt.signal));
    return void requireVerdict(report, { checks });
  }
  const work = await workOn(service, task.subject);
  if (!work) return;
  // The machine takes up the parts that are stored, whichever release has checked them.
  if (task.task !== 'give-up') return orAbandon(work, attempt, () => handOver(service.machine!, work));
  if (!(await work.isAbandoned()))
    await work.abandon(
      failedReport(work.name, 'abandoned', task.reason ?? 'The check was broken off before it had a verdict'),
    );
}

/** One file's failure does not keep the others from their verdicts. */
export async function handleFiles(service: Workshop, files: DroppedFile[], attempt: Attempt): Promise<void> {
  const failures: unknown[] = [];
  for (const file of files) await handleFile(service, file, attempt).catch((error) => failures.push(error));
  if (failures.length > 0) throw failures[0];
}

/** Finds out whether an event's key is encoded. S3 may call a key that is not there forbidden, so an error settles nothing. */
async function withTrueKey({ inbox }: Service, event: DroppedFile, { isLast }: Attempt): Promise<DroppedFile> {
  const { decodedKey = event.key, ...asSent } = event;
  if (decodedKey === event.key) return asSent;
  const decoded = { ...asSent, key: decodedKey };
  try {
    return (await inbox.open(asSent)) ? asSent : decoded;
  } catch (error) {
    if (error instanceof Forbidden && (await inbox.open(decoded).catch(() => undefined))) return decoded;
    // A bucket that cannot be read must not keep its file from being given up on.
    if (isLast) return asSent;
    throw error;
  }
}

async function handleFile(service: Workshop, event: DroppedFile, attempt: Attempt): Promise<void> {
  const file = await withTrueKey(service, event, attempt);
  const jobId = file.bucket === service.inbox.bucket && /^uploads\/([0-9a-f-]{36})$/.exec(file.key)?.[1];
  if (!jobId) return begin(service, { file }, attempt);
  if (file.versionId) await new Jobs(service).pinUpload(jobId, file.versionId);
  return begin(service, { job: jobId }, attempt);
}
