import type { Gate } from '../../gates/config/gate.js';
import { allow, arnOf, type Fragment, filled, ref, roleFor } from '../template.js';
import { alarm, anyOf } from './alarms.js';
import { functionIdOf, type GateSettings, REPLAYS } from './names.js';

const retry = (error: string, MaxAttempts: number): object => ({
  ErrorEquals: [error],
  IntervalSeconds: 10,
  MaxAttempts,
  BackoffRate: 2,
  MaxDelaySeconds: 300,
  JitterStrategy: 'FULL',
});

/** One machine serves all gates, so its input names the function. */
const step = (Payload: object): object => ({
  Type: 'Task',
  Resource: filled('arn:{AWS::Partition}:states:::lambda:invoke'),
  Parameters: { 'FunctionName.$': '$.function', Payload: { ...Payload, 'job.$': '$.job' } },
  TimeoutSeconds: 180,
  // A throttle only means that the account is busy.
  Retry: [retry('Lambda.TooManyRequestsException', 12), retry('States.ALL', 5)],
});

/** The function keeps its place in the data bucket, so the states pass only the job's id. */
const Definition = {
  StartAt: 'Replay',
  States: {
    Replay: {
      ...step({ step: 'replay' }),
      ResultPath: '$.answer',
      Catch: [{ ErrorEquals: ['States.ALL'], ResultPath: '$.failure', Next: 'GiveUp' }],
      Next: 'IsDone',
    },
    IsDone: {
      Type: 'Choice',
      Choices: [{ Variable: '$.answer.Payload.isDone', BooleanEquals: true, Next: 'Done' }],
      Default: 'Replay',
    },
    GiveUp: { ...step({ step: 'give-up', 'error.$': '$.failure.Error' }), Next: 'GivenUp' },
    Done: { Type: 'Succeed' },
    GivenUp: { Type: 'Fail', Error: 'GivenUp', Cause: 'A step kept failing. The rest is still in quarantine.' },
  },
};

export const replayMachine = (gates: Gate[], settings: GateSettings): Fragment => ({
  Resources: {
    [REPLAYS]: {
      Type: 'AWS::StepFunctions::StateMachine',
      Properties: { StateMachineName: `${settings.stack}-replays`, RoleArn: arnOf('ReplaysRole'), Definition },
    },
    ReplaysRole: roleFor('states.amazonaws.com', 'steps', [
      allow(['lambda:InvokeFunction'], gates.map(functionIdOf).map(arnOf)),
    ]),
    ReplaysAlarm: alarm(
      'A replay was given up on.',
      anyOf('AWS/States', 'ExecutionsFailed', { StateMachineArn: ref(REPLAYS) }),
      settings,
    ),
  },
  Outputs: { ReplayMachineArn: { Description: 'Runs the replays of all gates', Value: ref(REPLAYS) } },
});
