import { withinTime } from '@rulegate/core/internal';
import type { Context, SQSBatchResponse, SQSEvent } from 'aws-lambda';
import { awsService } from '../aws/service.js';
import { observed } from '../aws/telemetry.js';
import type { Gates } from '../gates/open-gate.js';
import { handleFiles, handleStep } from '../workers/dispatch.js';
import { unwrap } from '../workers/events.js';
import type { Step } from '../workers/steps.js';
import type { Workshop } from '../workers/subjects.js';
import { handleRecords } from './records.js';

/** Kept back from the function's time, to store and publish what was found. */
const MARGIN_MS = 20_000;

let gates: Promise<Gates> | undefined;
const service: Workshop = {
  ...awsService(),
  gates() {
    gates ??= import('../aws/gates.js').then(({ awsGates }) =>
      awsGates(service, new URL('../gates/', import.meta.url)),
    );
    return gates;
  },
};

const isSqsEvent = (event: unknown): event is SQSEvent =>
  (event as SQSEvent | null)?.Records?.[0]?.eventSource === 'aws:sqs';

export async function handler(event: unknown, context?: Context): Promise<SQSBatchResponse | object | undefined> {
  const left = context?.getRemainingTimeInMillis?.() ?? 900_000;
  const handle = async (signal: AbortSignal): Promise<SQSBatchResponse | object | undefined> => {
    if (isSqsEvent(event)) return handleRecords(service, event, signal, left);
    if ((event as Partial<Step> | null)?.step) return handleStep(service, event as Step, { signal, isLast: false });
    const files = unwrap(event);
    if (!files) throw new Error('This event is not from S3, SQS, SNS or EventBridge');
    await handleFiles(service, files, { signal, isLast: false });
    return undefined;
  };
  return observed(context, () => withinTime(Math.round(Math.max(left - MARGIN_MS, left / 2)), handle));
}
