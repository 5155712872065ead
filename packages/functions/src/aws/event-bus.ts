import { EventBridgeClient, PutEventsCommand } from '@aws-sdk/client-eventbridge';
import type { Outlet } from '../queues/message.js';
import { entryFailure, sendInBatches } from './batches.js';

/** A call must stay under 1 MB, with each entry's source and type. */
const MAX_BATCH_BYTES = 990_000;

const client = new EventBridgeClient({ requestHandler: { connectionTimeout: 3000, socketTimeout: 10_000 } });

/** Each message's body, which must be a JSON object, is the detail of an event. */
export const busAt = (EventBusName: string, DetailType: string): Outlet => ({
  sendAll: (messages) =>
    sendInBatches(messages, MAX_BATCH_BYTES, async (batch) => {
      const Entries = batch.map(({ body }) => ({ EventBusName, Source: 'rulegate', DetailType, Detail: body }));
      const { Entries: answers = [] } = await client.send(new PutEventsCommand({ Entries }));
      return batch.map((_, index) => {
        const { EventId, ErrorCode, ErrorMessage } = answers[index] ?? {};
        return EventId && !ErrorCode ? undefined : entryFailure('EventBridge', ErrorCode, ErrorMessage);
      });
    }),
});
