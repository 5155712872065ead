import type { Gate } from '../../gates/config/gate.js';
import { arnOf } from '../template.js';
import { type GateSettings, idOf, queueIdOf, sideQueuesOf, sourceOf } from './names.js';

const LEAST_AT_ONCE = 2;

/** Lambda refuses a source that hides a message for less than this, and a queue's default is 30 seconds. */
export const timeoutOf = ({ from }: Gate): number => (from ? 30 : 120);

const fedBy = (arn: unknown, maximumConcurrency: number): object => ({
  sqs: { arn, batchSize: 10, maximumConcurrency, functionResponseType: 'ReportBatchItemFailures' },
});

/** In the framework's terms. With a function of its own, a gate's flood or slow rule starves no other. */
export const gateFunction = (gate: Gate, { stack, memory, atOnce }: GateSettings): object => ({
  name: `${stack}-gate-${gate.name}`,
  handler: 'build/lambda/gate.handler',
  description: `The gate ${gate.name}`,
  role: `${idOf(gate)}Role`,
  memorySize: memory,
  timeout: timeoutOf(gate),
  environment: { RULEGATE_GATE: gate.name },
  events: [
    fedBy(sourceOf(gate), atOnce),
    ...sideQueuesOf(gate).map((queue) => fedBy(arnOf(queueIdOf(gate, queue)), LEAST_AT_ONCE)),
  ],
});
