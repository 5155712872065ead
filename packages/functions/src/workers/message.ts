import type { Report } from '@rulegate/core';
import { optionsFor } from '../checks.js';
import type { QueueMessage, Service } from '../service.js';
import { askedInAttributes } from './asked.js';
import {
  type Attempt,
  isPublished,
  keepRendering,
  keepResult,
  needsDetails,
  type Origin,
  publish,
  requireVerdict,
} from './verdicts.js';
import { type Abandonable, orAbandon } from './work.js';

/** Checks a queue message that is a document. */
export async function checkMessage(
  service: Service,
  { id, body, attributes = {} }: QueueMessage & { id: string },
  attempt: Attempt,
): Promise<void> {
  const origin: Origin = { type: 'message', id, reference: attributes.id };
  if (await isPublished(service, origin)) return;
  const name = attributes.id ?? id;
  const { checks, format, refusal, annotate } = askedInAttributes(name, attributes);
  const conclude = async (report: Report, isAbandoned: boolean): Promise<void> => {
    const key = await keepResult(service, origin, report, isAbandoned);
    await keepRendering(service, key, report, format);
    await publish(service, origin, report, key, isAbandoned);
  };
  const work: Abandonable = {
    name,
    isAbandoned: () => isPublished(service, origin, true),
    abandon: (report) => conclude(report, true),
  };
  await orAbandon(work, attempt, async () => {
    if (refusal) return conclude(refusal, false);
    const options = { ...optionsFor(checks, attempt.signal), details: checks.details || needsDetails(format) };
    const report = requireVerdict(await service.engine.validate({ name, content: body }, options));
    if (report.counts.some(({ code }) => code === 'timeout') && attempt.isShared && !attempt.isLast)
      throw new Error('Its batch ran out of time');
    await conclude(annotate(report), false);
  });
}
