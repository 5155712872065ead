import type { Gate } from '../gates/config/gate.js';
import { gateAlarms } from './gates/alarms.js';
import { gateFunction } from './gates/function.js';
import { gateFolders } from './gates/inbox.js';
import { type GateSettings, idOf, REPLAYS } from './gates/names.js';
import { gateQueues } from './gates/queues.js';
import { replayMachine } from './gates/replays.js';
import { gateRole, sharedRights } from './gates/rights.js';
import { lifecycleRules } from './lifecycle.js';
import { allow, arnOf, type Fragment, joined, policyFor, ref } from './template.js';

/** What `serverless.yml` takes from the settings, and cannot say by itself. */
export interface Stack {
  functions: Record<string, object>;
  resources: Fragment;
  lifecycle: object[];
  alarmActions: unknown[];
  verdictBus: unknown;
  replayMachine: unknown;
}

const verdictBus = (name: string): Fragment => ({
  Resources: {
    VerdictBus: { Type: 'AWS::Events::EventBus', Properties: { Name: name } },
    VerdictBusPolicy: policyFor(['WorkerRole', 'MessagesRole'], 'verdicts', [
      allow(['events:PutEvents'], [arnOf('VerdictBus')]),
    ]),
  },
  Outputs: { VerdictBusName: { Description: 'Verdicts appear here as events', Value: ref('VerdictBus') } },
});

const alarmMail = (address: string): Partial<Fragment> => ({
  Resources: {
    AlarmMail: {
      Type: 'AWS::SNS::Subscription',
      Properties: { TopicArn: ref('AlarmTopic'), Protocol: 'email', Endpoint: address },
    },
  },
});

/** `name` is that of the stack. */
export function stackFor(name: string, env: Record<string, string | undefined>, gates: Gate[]): Stack {
  const { RULEGATE_ALARMS_TO: alarmsTo = '', RULEGATE_EVENTS: events } = env;
  const isTopic = alarmsTo.startsWith('arn:');
  const hasBus = events !== 'false';
  const alarmActions = [ref('AlarmTopic'), ...(isTopic ? [alarmsTo] : [])];
  const settings: GateSettings = {
    stack: name,
    alarmActions,
    memory: Number(env.RULEGATE_GATES_MEMORY ?? 1024),
    atOnce: Number(env.RULEGATE_GATES_AT_ONCE ?? 2),
  };
  return {
    functions: Object.fromEntries(gates.map((gate) => [idOf(gate), gateFunction(gate, settings)])),
    resources: joined([
      hasBus ? verdictBus(name) : {},
      alarmsTo && !isTopic ? alarmMail(alarmsTo) : {},
      ...gates.flatMap((gate) => [gateQueues(gate, settings), gateRole(gate), gateAlarms(gate, settings)]),
      ...(gates.length > 0 ? [sharedRights(gates), gateFolders(gates), replayMachine(gates, settings)] : []),
    ]),
    lifecycle: lifecycleRules(gates),
    alarmActions,
    verdictBus: hasBus ? ref('VerdictBus') : '',
    replayMachine: gates.length > 0 ? ref(REPLAYS) : '',
  };
}
