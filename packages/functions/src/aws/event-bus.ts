import { DescribeEventBusCommand, EventBridgeClient, PutEventsCommand } from '@aws-sdk/client-eventbridge';
import type { Outlet } from '../queues/message.js';
import { entryFailure, sendInBatches } from './batches.js';
import { byRegion, MAX_BYTES, TIME_LIMITS } from './limits.js';

const SEEN_FOR_MS = 3000;

const clientIn = byRegion((region) => new EventBridgeClient({ region, requestHandler: TIME_LIMITS }));

/** Each message's body, which must be a JSON object, is the detail of an event, and its deduplication id a resource. */
export const busAt = (EventBusName: string, DetailType: string, region?: string): Outlet => ({
  sendAll: (messages) =>
    sendInBatches(messages, MAX_BYTES.bus, async (batch) => {
      const Entries = batch.map(({ body: Detail, deduplicationId: id }) => ({
        ...{ EventBusName, Source: 'rulegate', DetailType, Detail },
        Resources: id ? [id] : undefined,
      }));
      const { Entries: answers = [] } = await clientIn(region).send(new PutEventsCommand({ Entries }));
      return batch.map((_, index) => {
        const { EventId, ErrorCode, ErrorMessage } = answers[index] ?? {};
        return EventId && !ErrorCode ? undefined : entryFailure('EventBridge', ErrorCode, ErrorMessage);
      });
    }),
});

const seenAt = new Map<string, number>();

/** A bus that does not exist takes events, and drops them. Another account's may hide, but then refuses events if it is gone. */
export async function requireBus(arn: string, region: string): Promise<void> {
  const now = Date.now();
  if (now < (seenAt.get(arn) ?? 0) + SEEN_FOR_MS) return;
  await clientIn(region)
    .send(new DescribeEventBusCommand({ Name: arn }))
    .catch((error) => {
      if (error.name === 'ResourceNotFoundException') throw new Error('The bus does not exist');
      if (error.name !== 'AccessDeniedException') throw error;
    });
  seenAt.set(arn, now);
}
