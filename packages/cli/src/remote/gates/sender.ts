import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Report } from '@rulegate/core';
import { reasonOf } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { type Client, RemoteError } from '../client.js';
import { answerOf, type FileNews, gatePath } from './api.js';
import type { Message } from './messages.js';

export interface Answer {
  /** `unsent`: the gate gave no outcome, for the `reason`. */
  outcome: Shape<'GateAnswer'>['outcome'] | 'unsent';
  id?: string;
  report?: Report;
  reason?: string;
  /** What became of it, if it went as a file. */
  upload?: FileNews;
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

export const pauseBefore = (tried: number): Promise<void> =>
  sleep(Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS * 2 ** (tried - 1)));

export const mayPass = (error: unknown): boolean =>
  !(error instanceof RemoteError) || error.status === 429 || error.status >= 500;

/** Posts messages to one gate, and again while they are held. */
export class Sender {
  /** Whether no message may overtake one that is not settled. */
  readonly keepsOrder: boolean;

  constructor(
    private readonly client: Client,
    private readonly gate: Shape<'Gate'>,
    private readonly options: SenderOptions,
  ) {
    this.keepsOrder = (options.group !== undefined || gate.fifo) && !options.dryRun;
  }

  async one({ bytes }: Message): Promise<Answer> {
    const key = randomUUID();
    const [answer] = await this.persist(1, async (answers) => {
      answers[0] = await this.postOne(bytes!, key);
    });
    return answer!;
  }

  /**
   * One answer for each line, in order. A line's id comes from the key and its position. So once some lines are settled
   * the others go singly, each with the key that stands for its position.
   */
  batch(lines: Message[]): Promise<Answer[]> {
    const key = randomUUID();
    return this.persist(lines.length, async (answers) => {
      if (!this.options.dryRun && !answers.some(isSettled)) {
        const body = Buffer.concat(lines.flatMap(({ bytes }) => [bytes!, NEWLINE]));
        const { results } = await this.post<{ results: Answer[] }>(['batch'], body, key);
        if (results.length !== lines.length)
          throw new RemoteError(200, `The gate gave ${results.length} answers for ${lines.length} lines`);
        answers.splice(0, lines.length, ...results);
        return;
      }
      for (const [index, { bytes }] of lines.entries()) {
        if (!isSettled(answers[index]!)) answers[index] = await this.postOne(bytes!, `${key}/${index}`);
        if (this.keepsOrder && !isSettled(answers[index]!)) return;
      }
    });
  }

  /** Each `attempt` replaces answers that are not settled yet. */
  private async persist(count: number, attempt: (answers: Answer[]) => Promise<void>): Promise<Answer[]> {
    let answers = new Array<Answer>(count).fill({ outcome: 'unsent' });
    for (let tried = 0; tried < this.options.tries && !answers.every(isSettled); tried++) {
      if (tried > 0) await pauseBefore(tried);
      try {
        await attempt(answers);
      } catch (error) {
        answers = answers.map((answer) =>
          isSettled(answer) ? answer : { outcome: 'unsent', reason: reasonOf(error) },
        );
        if (!mayPass(error)) break;
      }
    }
    return answers;
  }

  private postOne(body: Buffer, key: string): Promise<Answer> {
    return this.post(this.options.dryRun ? ['check'] : [], body, key);
  }

  private async post<T>(route: string[], body: Buffer, key: string): Promise<T> {
    const { attribute = [], group } = this.options;
    const path = `${gatePath(this.gate.name, ...route)}?${new URLSearchParams(attribute)}`;
    const headers = { 'idempotency-key': key, ...(group && { 'message-group-id': group }) };
    return answerOf<T>(await this.client.request('POST', path, body, headers));
  }
}
