import type { Gate } from '../../gates/config/gate.js';
import { placeAt } from '../../gates/config/places.js';
import { type Fragment, nameOfQueue, type Resource, ref } from '../template.js';
import { functionIdOf, type GateSettings, idOf, queueIdOf, sideQueuesOf } from './names.js';

const PATIENCE_MINUTES = 30;

const metric = (Namespace: string, MetricName: string, dimensions: Record<string, unknown>): object => ({
  Namespace,
  MetricName,
  Dimensions: Object.entries(dimensions).map(([Name, Value]) => ({ Name, Value })),
});

export const anyOf = (...named: Parameters<typeof metric>): object => ({
  ...metric(...named),
  Statistic: 'Sum',
  Period: 300,
});

export const alarm = (AlarmDescription: string, watched: object, { alarmActions }: GateSettings): Resource => ({
  Type: 'AWS::CloudWatch::Alarm',
  Properties: {
    AlarmDescription,
    EvaluationPeriods: 1,
    Threshold: 0,
    ComparisonOperator: 'GreaterThanThreshold',
    TreatMissingData: 'notBreaching',
    AlarmActions: alarmActions,
    ...watched,
  },
});

/** A standard queue's age leaves out a message that keeps failing, so the messages are counted. */
const neverEmpty = (QueueName: unknown): object => ({
  EvaluationPeriods: PATIENCE_MINUTES,
  Metrics: [
    { Id: 'messages', Expression: 'waiting + taken' },
    ...Object.entries({ waiting: 'Visible', taken: 'NotVisible' }).map(([Id, state]) => ({
      Id,
      ReturnData: false,
      MetricStat: {
        Metric: metric('AWS/SQS', `ApproximateNumberOfMessages${state}`, { QueueName }),
        Period: 60,
        Stat: 'Maximum',
      },
    })),
  ],
});

const STAYING = { dead: ['Dead', 'Dead letters'], notices: ['Notices', 'Notices'] } as const;

export function gateAlarms(gate: Gate, settings: GateSettings): Partial<Fragment> {
  const subject = `the gate ${gate.name}`;
  const from = gate.from ? placeAt(gate.from) : undefined;
  const QueueName = from?.kind === 'queue' ? from.name : nameOfQueue(queueIdOf(gate, 'in'));
  const ofFunction = (name: string): object => anyOf('AWS/Lambda', name, { FunctionName: ref(functionIdOf(gate)) });
  const age = anyOf('AWS/SQS', 'ApproximateAgeOfOldestMessage', { QueueName });
  const alarms: [string, string, object][] = [
    [
      'Held',
      `A message or a file could not be checked or passed on at ${subject}.`,
      anyOf('Rulegate', 'Held', { service: settings.stack, gate: gate.name }),
    ],
    [
      'Age',
      `A message has waited half an hour for ${subject}.`,
      { ...age, Statistic: 'Maximum', Threshold: PATIENCE_MINUTES * 60 },
    ],
    ['Errors', `The function of ${subject} failed or was killed.`, ofFunction('Errors')],
    ['Throttles', `The account had no room for the function of ${subject}.`, ofFunction('Throttles')],
    ['Loop', `Lambda stopped a loop through ${subject}.`, ofFunction('RecursiveInvocationsDropped')],
    ...sideQueuesOf(gate).map((queue): [string, string, object] => [
      STAYING[queue][0],
      `${STAYING[queue][1]} of ${subject} have stayed on their queue for half an hour.`,
      neverEmpty(nameOfQueue(queueIdOf(gate, queue))),
    ]),
  ];
  return {
    Resources: Object.fromEntries(
      alarms.map(([name, means, watched]) => [`${idOf(gate)}${name}Alarm`, alarm(means, watched, settings)]),
    ),
  };
}
