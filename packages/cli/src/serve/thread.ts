import { parentPort, workerData } from 'node:worker_threads';
import { localService, startBackground } from '@rulegate/functions';
import { answerLargeChecks } from './large-checks.js';

const { folder, access, role } = workerData;
if (role === 'large-checks') answerLargeChecks(parentPort!, folder, access);
else startBackground(localService(folder, access), (isWell) => parentPort!.postMessage(isWell));
