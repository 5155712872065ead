import type { Outlet, QueueMessage } from './message.js';

/** A slow message keeps the others' sends waiting for no longer than this. */
const LINGER_MS = 500;

interface Waiting {
  message: QueueMessage;
  settle(failure: Error | undefined): void;
}

/** Lets pieces of work that run side by side share their requests. A send waits until every piece has sent or ended. */
export class Gathering {
  private working = 0;
  private waiting = new Map<Outlet, Waiting[]>();
  private timer: NodeJS.Timeout | undefined;

  async during<T>(work: () => Promise<T>): Promise<T> {
    this.working++;
    try {
      return await work();
    } finally {
      this.working--;
      this.flushIfAllWait();
    }
  }

  shared(outlet: Outlet): Outlet {
    return { sendAll: (messages) => Promise.all(messages.map((message) => this.add(outlet, message))) };
  }

  private add(outlet: Outlet, message: QueueMessage): Promise<Error | undefined> {
    return new Promise((settle) => {
      this.waiting.set(outlet, [...(this.waiting.get(outlet) ?? []), { message, settle }]);
      this.timer ??= setTimeout(() => this.flush(), LINGER_MS);
      this.flushIfAllWait();
    });
  }

  private flushIfAllWait(): void {
    if ([...this.waiting.values()].flat().length >= this.working) this.flush();
  }

  private flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const due = this.waiting;
    this.waiting = new Map();
    for (const [outlet, entries] of due) {
      void outlet.sendAll(entries.map(({ message }) => message)).then((failures) => {
        for (const [index, { settle }] of entries.entries()) settle(failures[index]);
      });
    }
  }
}
