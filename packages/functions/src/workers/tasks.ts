import type { Checks } from '../checks.js';
import { send } from '../queues/message.js';
import type { DroppedFile, Service } from '../service.js';
import type { Errand, Subject } from './work.js';

/** Work that the service queues for itself. */
export type Task =
  | { task: 'job'; id: string }
  | { task: 'drop'; file: DroppedFile }
  | { task: 'errand'; errand: Errand }
  | { task: 'give-up'; subject: Subject; reason?: string }
  // Only the first release queues these.
  | { task: 'part' | 'merge'; subject: Subject }
  | { task: 'warm'; schema?: Checks['schema'] };

/** Marks a queue message as a task, and gives the version of its format. */
export const TASK_ATTRIBUTE = 'rulegate-task';

export const sendTask = (service: Service, task: Task): Promise<void> =>
  send(service.work, { body: JSON.stringify(task), attributes: { [TASK_ATTRIBUTE]: '1' } });
