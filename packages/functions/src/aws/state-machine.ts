import { randomUUID } from 'node:crypto';
import { paginateListExecutions, SFNClient, StartExecutionCommand } from '@aws-sdk/client-sfn';
import { TIME_LIMITS } from './limits.js';

const client = new SFNClient({ requestHandler: TIME_LIMITS });

/** A name that is running is not started twice. One that has ended with no verdict is being redriven, and gets a new one. */
export async function startExecution(stateMachineArn: string, name: string, input: object): Promise<void> {
  const start = (as: string): Promise<unknown> =>
    client.send(new StartExecutionCommand({ stateMachineArn, name: as, input: JSON.stringify(input) }));
  await start(name).catch((error) =>
    error.name === 'ExecutionAlreadyExists' ? start(`${name}-${randomUUID()}`) : Promise.reject(error),
  );
}

export async function runningOn(stateMachineArn: string): Promise<string[]> {
  const newestFirst: string[] = [];
  const pages = paginateListExecutions({ client, pageSize: 1000 }, { stateMachineArn, statusFilter: 'RUNNING' });
  for await (const { executions = [] } of pages) newestFirst.push(...executions.map(({ name }) => name!));
  return newestFirst.reverse();
}
