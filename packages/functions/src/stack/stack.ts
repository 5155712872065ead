import { allow, arnOf, type Fragment, joined, policyFor, ref } from './template.js';

/** What `serverless.yml` takes from the settings, and cannot say by itself. */
export interface Stack {
  resources: Fragment;
  alarmActions: unknown[];
  verdictBus: unknown;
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
export function stackFor(name: string, env: Record<string, string | undefined>): Stack {
  const { RULEGATE_ALARMS_TO: alarmsTo = '', RULEGATE_EVENTS: events } = env;
  const isTopic = alarmsTo.startsWith('arn:');
  const hasBus = events !== 'false';
  return {
    resources: joined([hasBus ? verdictBus(name) : {}, alarmsTo && !isTopic ? alarmMail(alarmsTo) : {}]),
    alarmActions: [ref('AlarmTopic'), ...(isTopic ? [alarmsTo] : [])],
    verdictBus: hasBus ? ref('VerdictBus') : '',
  };
}
