import { parentPort, workerData } from 'node:worker_threads';
import { localService, startBackground, startGate } from '@rulegate/functions';
import { answerLargeChecks } from './large-checks.js';
import type { Role, Setup } from './role.js';

const { setup, role } = workerData as { setup: Setup; role: Role };
const onHealth = (isWell: boolean): void => parentPort!.postMessage(isWell);

if (role.is === 'large-checks') answerLargeChecks(parentPort!, setup);
else if (role.is === 'gate') startGate(localService(setup.folder, setup.access), role.gate, onHealth);
else startBackground(localService(setup.folder, setup.access), setup.gates, onHealth);
