import type { Report } from '@rulegate/core';
import { failedReport } from '@rulegate/core/internal';
import { requireVerdict } from '../blame.js';
import { optionsFor } from '../checks.js';
import { labelOf, type Received, senderOf, textsOf } from '../queues/message.js';
import type { Service } from '../service.js';
import { type Asked, askedInAttributes } from './asked.js';
import type { Attempt } from './tries.js';
import { isPublished, keepRendering, keepResult, needsDetails, type Origin, publish } from './verdicts.js';
import { type Abandonable, GivenUp, orAbandon } from './work.js';

interface MessageWork extends Abandonable, Asked {
  finish(report: Report): Promise<void>;
}

/** Gives nothing if there is no more to do. */
async function messageWork(service: Service, message: Received): Promise<MessageWork | undefined> {
  const attributes = textsOf(message.attributes);
  const origin: Origin = {
    type: 'message',
    id: message.id,
    reference: labelOf(message.attributes?.id),
    sender: senderOf(message),
    ...message.digests,
  };
  if (await isPublished(service, origin)) return undefined;
  const name = origin.reference ?? message.id;
  const asked = askedInAttributes(name, attributes);
  const conclude = async (report: Report, isAbandoned: boolean): Promise<void> => {
    const key = await keepResult(service, origin, report, isAbandoned);
    await keepRendering(service, key, report, asked.format);
    await publish(service, origin, report, key, isAbandoned);
  };
  return {
    ...asked,
    name,
    finish: (report) => conclude(report, false),
    async abandon(report) {
      if (!(await isPublished(service, origin))) await conclude(report, true);
    },
    isAbandoned: () => isPublished(service, origin, true),
  };
}

/** Checks a queue message that is a document. */
export async function checkMessage(service: Service, message: Received, attempt: Attempt): Promise<void> {
  const work = await messageWork(service, message);
  if (!work) return;
  const { name, checks, format, refusal } = work;
  await orAbandon(work, attempt, async () => {
    if (refusal) return work.finish(refusal);
    const options = { ...optionsFor(checks, attempt.signal), details: checks.details || needsDetails(format) };
    const report = await service.engine.validate({ name, content: message.body }, options);
    await work.finish(work.annotate(requireVerdict(report, { checks, isTimeShared: attempt.isShared })));
  });
}

/** Ends a message that is no document, and no event that is understood. No further try could change that. */
export async function keepUnknownEvent(service: Service, message: Received): Promise<never> {
  const work = await messageWork(service, message);
  const reason = 'This event is not about a new file in S3, so nothing was checked. It is kept as a dead letter';
  if (work && !(await work.isAbandoned())) await work.abandon(failedReport(work.name, 'abandoned', reason));
  throw new GivenUp(reason);
}
