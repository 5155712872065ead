import { rulesIn } from '@rulegate/core/internal';
import type { Outlet } from '../queues/message.js';
import type { Service, ServiceStore } from '../service.js';
import { accessFromEnvironment, numberFromEnvironment, serviceEngine } from '../settings.js';
import { telemetry } from './telemetry.js';

// The AWS SDK takes longer to load than a small check takes to run, so it is loaded when a request first needs it.

export function setting(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`The setting ${name} is missing`);
  return value;
}

async function bucket(name: string): Promise<import('./s3-store.js').S3Store> {
  const { s3, S3Store } = await import('./s3-client.js');
  return new S3Store(s3, name);
}

const data = async (): ReturnType<typeof bucket> => bucket(setting('RULEGATE_DATA_BUCKET'));

const store: ServiceStore = {
  get: async (key) => (await data()).get(key),
  put: async (key, body, options) => (await data()).put(key, body, options),
  delete: async (key) => (await data()).delete(key),
  list: async (prefix) => (await data()).list(prefix),
  page: async (prefix, after, most) => (await data()).page(prefix, after, most),
  open: async (key) => (await data()).open(key),
};

export const lazily = (open: () => Promise<Outlet>): Outlet => ({
  sendAll: (messages) =>
    open().then(
      (outlet) => outlet.sendAll(messages),
      (error: Error) => messages.map(() => error),
    ),
});

const queue = (name: string): Outlet => lazily(async () => (await import('./sqs-queue.js')).queueAt(setting(name)));

const verdictBus = lazily(async () =>
  (await import('./event-bus.js')).busAt(setting('RULEGATE_VERDICT_BUS'), 'Verdict'),
);

export const TICKET_METADATA = 'rulegate-ticket';

async function presign(
  key: string,
  maxBytes: number,
  seconds: number,
  ticket?: string,
): Promise<{ url: string; fields: Record<string, string> }> {
  const [{ s3 }, { createPresignedPost }] = await Promise.all([
    import('./s3-client.js'),
    import('@aws-sdk/s3-presigned-post'),
  ]);
  const Bucket = setting('RULEGATE_INBOX_BUCKET');
  return createPresignedPost(s3, {
    Bucket,
    Key: key,
    Expires: seconds,
    Fields: ticket ? { [`x-amz-meta-${TICKET_METADATA}`]: ticket } : {},
    Conditions: [['content-length-range', 0, maxBytes]],
  });
}

export function awsService(): Service {
  return {
    engine: serviceEngine({
      store,
      ownRules: async () => (await import('./bundled-rules.js')).modules.flatMap(rulesIn),
    }),
    store,
    locate: (key) => `s3://${setting('RULEGATE_DATA_BUCKET')}/${key}`,
    inbox: {
      bucket: process.env.RULEGATE_INBOX_BUCKET ?? '',
      open: async (file) => (await bucket(file.bucket)).open(file.key, file.versionId),
      presign,
      origins: [
        process.env.AWS_ENDPOINT_URL ??
          `https://${process.env.RULEGATE_INBOX_BUCKET}.s3.${process.env.AWS_REGION}.amazonaws.com`,
      ],
    },
    work: queue('RULEGATE_WORK_QUEUE'),
    results: queue('RULEGATE_RESULTS_QUEUE'),
    bus: process.env.RULEGATE_VERDICT_BUS ? verdictBus : undefined,
    telemetry,
    access: accessFromEnvironment(),
    // Lambda takes and gives 6 MB, of which base64 and escaping use up to a quarter.
    maxBodyBytes: 4 * 1024 * 1024,
    maxResponseBytes: 4_500_000,
    machine: {
      largeBytes: numberFromEnvironment('RULEGATE_LARGE_BYTES', 100_000_000),
      partBytes: Math.max(1, numberFromEnvironment('RULEGATE_PART_BYTES', 500_000_000)),
      partsAtOnce: numberFromEnvironment('RULEGATE_PARTS_AT_ONCE', 3),
      largeAtOnce: Math.max(1, numberFromEnvironment('RULEGATE_LARGE_AT_ONCE', 1)),
      running: async () => (await import('./state-machine.js')).runningOn(setting('RULEGATE_STATE_MACHINE')),
      start: async (name, input) =>
        (await import('./state-machine.js')).startExecution(setting('RULEGATE_STATE_MACHINE'), name, input),
    },
    // S3 takes at most 5 GB in one upload.
    maxUploadBytes: numberFromEnvironment('RULEGATE_MAX_UPLOAD_BYTES', 5_000_000_000),
  };
}
