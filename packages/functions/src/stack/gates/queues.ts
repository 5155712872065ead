import type { Gate } from '../../gates/config/gate.js';
import { type OwnQueue, ownQueueName, ownQueuesOf } from '../../gates/config/places.js';
import { arnOf, type Fragment, joined, type Resource, ref } from '../template.js';
import { timeoutOf } from './function.js';
import { type GateSettings, queueIdOf } from './names.js';

const DAY_SECONDS = 86_400;
/** Few of these are tries. The rest are for throttles, and for waiting behind a held message of the same group. */
const MAX_RECEIVES = 100;

const PURPOSES: Partial<Record<OwnQueue, string>> = { in: 'Send messages here', out: 'Accepted messages appear here' };

function queueOf(gate: Gate, queue: OwnQueue, stack: string): Resource {
  const name = ownQueueName(gate, queue);
  return {
    Type: 'AWS::SQS::Queue',
    // CloudFormation would delete a queue with its messages. One that a failed deploy has just made may go.
    DeletionPolicy: 'RetainExceptOnCreate',
    UpdateReplacePolicy: 'Retain',
    Properties: {
      QueueName: `${stack}-${name}`,
      SqsManagedSseEnabled: true,
      // A dead letter keeps its age, so its queue must keep longer than the one that it comes from.
      MessageRetentionPeriod: (queue === 'in' ? 7 : 14) * DAY_SECONDS,
      ...(name.endsWith('.fifo') && { FifoQueue: true }),
      ...(queue !== 'out' && { VisibilityTimeout: 6 * timeoutOf(gate) }),
      ...(queue === 'in' && {
        RedrivePolicy: { deadLetterTargetArn: arnOf(queueIdOf(gate, 'dead')), maxReceiveCount: MAX_RECEIVES },
      }),
    },
  };
}

export const gateQueues = (gate: Gate, { stack }: GateSettings): Fragment =>
  joined(
    ownQueuesOf(gate).map((queue) => {
      const [id, Description] = [queueIdOf(gate, queue), PURPOSES[queue]];
      return {
        Resources: { [id]: queueOf(gate, queue, stack) },
        Outputs: Description ? { [`${id}Url`]: { Description, Value: ref(id) } } : {},
      };
    }),
  );
