import { parentPort, workerData } from 'node:worker_threads';
import { awsService } from '../aws/service.js';
import { answerTrials } from '../gates/shadow/trial.js';

// The thread on which a function runs a gate's drafts.

answerTrials(parentPort!, workerData, awsService());
