import { workerData } from 'node:worker_threads';
import { localService, startBackground } from '@rulegate/functions';

startBackground(localService(workerData.folder, workerData.access));
