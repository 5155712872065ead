// Runs one execution of a state machine, whose tasks the parent carries out. It needs Node 24.
import { StateMachine } from 'aws-local-stepfunctions';

const { definition, input, name } = JSON.parse(process.argv[2]);
const waiting = [];
process.on('message', ({ id, result, error }) =>
  error ? waiting[id].reject(Object.assign(new Error(error), { name: error })) : waiting[id].resolve(result),
);
const task = (event) =>
  new Promise((resolve, reject) => process.send({ id: waiting.push({ resolve, reject }) - 1, event }));

const statesOf = ({ States }) =>
  Object.entries(States).flatMap((entry) => [
    entry,
    ...(entry[1].ItemProcessor ? statesOf(entry[1].ItemProcessor) : []),
  ]);
const forAll = (type, value) =>
  Object.fromEntries(statesOf(definition).flatMap(([state, { Type }]) => (Type === type ? [[state, value]] : [])));
const overrides = {
  taskResourceLocalHandlers: forAll('Task', task),
  retryIntervalOverrides: forAll('Task', 0),
  waitTimeOverrides: forAll('Wait', 200),
};
const context = { Execution: { Name: name } };

const status = await new StateMachine(definition).run(input, { overrides, context }).result.then(
  () => 'SUCCEEDED',
  (error) => (error.cause?.name === 'GivenUp' ? 'FAILED' : `BROKEN: ${error.message}`),
);
process.send({ status }, () => process.exit());
