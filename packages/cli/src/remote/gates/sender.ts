import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Report } from '@rulegate/core';
import { reasonOf } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { type Client, RemoteError } from '../client.js';
import { answerOf, gatePath } from './api.js';
import type { Message } from './messages.js';

export interface Answer {
  /** `unsent`: the gate gave no outcome, for the `reason`. */
  outcome: Shape<'GateAnswer'>['outcome'] | 'unsent';
  id?: string;
  report?: Report;
  reason?: string;
}

export interface SenderOptions {
  attribute?: [name: string, value: string][];
  group?: string;
  tries: number;
  dryRun?: boolean;
}

const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 30_000;
const NEWLINE = Buffer.from('\n');

export const isSettled = ({ outcome }: Answer): boolean => outcome === 'accepted' || outcome === 'rejected';

const mayPass = (error: unknown): boolean =>
  !(error instanceof RemoteError) || error.status === 429 || error.status >= 500;

/** Posts messages to one gate, and again while they are held. */
export class Sender {
  constructor(
    private readonly client: Client,
    private readonly gate: string,
    private readonly options: SenderOptions,
  ) {}

  async one({ bytes }: Message): Promise<Answer> {
    const [key, route] = [randomUUID(), this.options.dryRun ? ['check'] : []];
    const [answer] = await this.persist(1, async () => [await this.post<Answer>(route, bytes!, key)]);
    return answer!;
  }

  /** One answer for each line, in order. */
  async batch(lines: Message[]): Promise<Answer[]> {
    if (this.options.dryRun)
      return this.persist(lines.length, (open) => this.check(open.map((index) => lines[index]!)));
    const key = randomUUID();
    return this.persist(lines.length, async (open) => {
      const body = Buffer.concat(open.flatMap((index) => [lines[index]!.bytes!, NEWLINE]));
      return (await this.post<{ results: Answer[] }>(['batch'], body, key)).results;
    });
  }

  /** A dry run has no route for batches. */
  private async check(lines: Message[]): Promise<Answer[]> {
    const answers: Answer[] = [];
    for (const { bytes } of lines) answers.push(await this.post<Answer>(['check'], bytes!, randomUUID()));
    return answers;
  }

  /** `attempt` gets the positions of the messages that are not settled, in order, and answers for those. */
  private async persist(count: number, attempt: (open: number[]) => Promise<Answer[]>): Promise<Answer[]> {
    const answers = new Array<Answer>(count).fill({ outcome: 'unsent' });
    for (let tried = 0; tried < this.options.tries; tried++) {
      const open = answers.flatMap((answer, index) => (isSettled(answer) ? [] : [index]));
      if (open.length === 0) break;
      if (tried > 0) await sleep(Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS * 2 ** (tried - 1)));
      try {
        const given = await attempt(open);
        if (given.length !== open.length)
          throw new RemoteError(200, `The gate gave ${given.length} answers for ${open.length} lines`);
        for (const [at, index] of open.entries()) answers[index] = given[at]!;
      } catch (error) {
        for (const index of open) answers[index] = { outcome: 'unsent', reason: reasonOf(error) };
        if (!mayPass(error)) break;
      }
    }
    return answers;
  }

  private async post<T>(route: string[], body: Buffer, key: string): Promise<T> {
    const { attribute = [], group } = this.options;
    const path = `${gatePath(this.gate, ...route)}?${new URLSearchParams(attribute)}`;
    const headers = { 'idempotency-key': key, ...(group && { 'message-group-id': group }) };
    return answerOf<T>(await this.client.request('POST', path, body, headers));
  }
}
