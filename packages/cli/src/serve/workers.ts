import { type Role, type Setup, startThread } from './role.js';

const RESTART_MS = 1000;

/**
 * The workers get a thread of their own, and so do those of each gate. So a job never holds up a request, nor one gate
 * another. A thread that dies is replaced.
 */
export class Workers {
  /** Why they are not working, if they are not. */
  fault: string | undefined;
  private readonly title: string;

  constructor(
    private readonly setup: Setup,
    private readonly role: Role,
  ) {
    this.title = role.is === 'gate' ? "A gate's workers" : 'The workers';
    this.fault = `${this.title} are not running`;
  }

  /** Settles once `fault` tells how the new thread is. */
  start(): Promise<void> {
    const { setup, role, title } = this;
    return new Promise((resolve) => {
      startThread(setup, role)
        .on('message', (isWell: boolean) => {
          this.fault = isWell ? undefined : `${title} cannot use their folders`;
          resolve();
        })
        .on('error', (error) => process.stderr.write(`${title} stopped, and are started again: ${error.message}\n`))
        .on('exit', () => {
          this.fault = `${title} are not running`;
          setTimeout(() => this.start(), RESTART_MS);
          resolve();
        });
    });
  }
}
