import { randomUUID } from 'node:crypto';
import { json, jsonError, Refusal } from './wire.js';

/** Step Functions. An execution is only noted here; the stack's `runMachines` runs it. */
export function states({ executions }, { headers, body }) {
  const operation = headers['x-amz-target'].split('.')[1];
  if (!/^(StartExecution|ListExecutions)$/.test(operation)) throw new Error(`The stand-in has no ${operation}`);
  const { stateMachineArn: machine, name = randomUUID(), input } = JSON.parse(body);
  return {
    call: { operation, action: `states:${operation}`, resource: machine },
    perform() {
      if (operation === 'ListExecutions') {
        const running = executions.filter((each) => each.machine === machine && !each.status);
        return json({ executions: running.map((each) => ({ name: each.name })).reverse() });
      }
      if (!/^[\w-]{1,80}$/.test(name)) throw new Refusal('InvalidName');
      const earlier = executions.find((each) => each.machine === machine && each.name === name);
      if (earlier && (earlier.status || earlier.input !== input)) throw new Refusal('ExecutionAlreadyExists');
      if (!earlier) executions.push({ machine, name, input });
      return json({ executionArn: `${machine}:${name}`, startDate: Date.now() / 1000 });
    },
    refuse: jsonError,
    throttle: () => new Refusal('ThrottlingException'),
  };
}
