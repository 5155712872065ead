import { runHandler } from '../deployment.js';

/** A function, with as many instances as are needed at once. One that has died is replaced by a cold one. */
export class Lambda {
  #idle = [];
  #busy = new Set();
  #started = [];
  /** How long each invocation that answered took inside its handler, in milliseconds. */
  durations = [];
  /** The error of each invocation that did not answer. */
  errors = [];

  constructor({ name, file, env, seconds, megabytes }) {
    Object.assign(this, { name, file, env: { ...env, AWS_ACCESS_KEY_ID: name }, seconds, megabytes });
  }

  async invoke(event, milliseconds = this.seconds * 1000) {
    const instance = this.#idle.pop() ?? this.#start();
    const timeOut = setTimeout(instance.stop, milliseconds + 2000);
    this.#busy.add(instance);
    try {
      const answer = await instance.invoke(event, milliseconds);
      this.durations.push(instance.took());
      return answer;
    } catch (error) {
      this.errors.push(error);
      throw error;
    } finally {
      clearTimeout(timeOut);
      this.#busy.delete(instance);
      if (instance.isAlive()) this.#idle.push(instance);
    }
  }

  /** Kills the instances that are at work. */
  kill() {
    return Promise.all([...this.#busy].map((instance) => instance.stop()));
  }

  /** Ends the idle instances, with the warning that Lambda may give. */
  retire() {
    return Promise.all(this.#idle.splice(0).map((instance) => instance.stop('SIGTERM')));
  }

  stop() {
    this.#idle = [];
    return Promise.all(this.#started.map((instance) => instance.stop()));
  }

  processorSeconds() {
    return this.#started.reduce((seconds, instance) => seconds + instance.spent(), 0);
  }

  log() {
    return this.#started.map((instance) => instance.log()).join('');
  }

  #start() {
    this.#started.push(runHandler(this.file, this.env));
    return this.#started.at(-1);
  }
}
