import { parentPort, workerData } from 'node:worker_threads';
import { answerTrials, localGates, localService, startBackground, startGate } from '@rulegate/functions';
import { answerLargeChecks } from './large-checks.js';
import { type Role, type Setup, shadowsOf } from './role.js';

const { setup, role } = workerData as { setup: Setup; role: Role };
const onHealth = (isWell: boolean): void => parentPort!.postMessage(isWell);

if (role.is === 'large-checks') answerLargeChecks(parentPort!, setup);
else {
  const service = localService(setup.folder, setup.access);
  const gates = localGates(service, setup.gates, shadowsOf(setup));
  if (role.is === 'workers') startBackground(service, gates, onHealth);
  else if (role.is === 'gate') startGate(service, gates.get(role.gate.name)!, onHealth);
  else answerTrials(parentPort!, role.gate, service);
}
