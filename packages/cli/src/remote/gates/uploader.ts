import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { Report } from '@rulegate/core';
import { printable, reasonOf } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { ProgressLine } from '../../progress.js';
import type { Client } from '../client.js';
import { postFile } from '../post-file.js';
import { gatePath, waitFor } from './api.js';
import type { Input } from './inputs.js';
import { type Answer, mayPass, pauseBefore, type SenderOptions } from './sender.js';

/** What is asked of messages only, and so must not be dropped in silence for a file. */
export function refuseForFile({ file }: Input, { dryRun, group, attribute = [] }: SenderOptions): void {
  const other = attribute.find(([name]) => name !== 'sender');
  const asked = dryRun ? '--dry-run' : group ? '--group' : other && `The attribute ${other[0]}`;
  if (asked) throw new Error(`${asked} is for messages only, and ${file} goes as a file. Nothing was sent.`);
}

/** Uploads files to one gate, and waits for what becomes of each. */
export class Uploader {
  constructor(
    private readonly client: Client,
    private readonly gate: string,
    private readonly options: SenderOptions,
  ) {}

  async send(input: Input): Promise<Answer> {
    let ticket: string;
    try {
      ticket = await this.persist(input);
    } catch (error) {
      return { outcome: 'unsent', reason: reasonOf(error) };
    }
    const path = gatePath(this.gate, 'uploads', ticket);
    try {
      const { outcome, id, file, report } = await waitFor(`the check of ${printable(input.file)}`, async () => {
        const response = await this.client.succeed('GET', path);
        const answer = (await response.json()) as Shape<'GateAnswer'>;
        return response.status === 202 ? undefined : answer;
      });
      return { outcome, id, upload: file, report: report as Report };
    } catch (error) {
      return { outcome: 'unsent', reason: `It was uploaded, but ${path} gave no outcome: ${reasonOf(error)}` };
    }
  }

  private async persist(input: Input): Promise<string> {
    for (let tried = 1; ; tried++) {
      try {
        return await this.upload(input);
      } catch (error) {
        if (tried === this.options.tries || !mayPass(error)) throw error;
        await pauseBefore(tried);
      }
    }
  }

  /** Gives the ticket. */
  private async upload({ file, path }: Input): Promise<string> {
    const sender = new Map(this.options.attribute).get('sender');
    const { ticket, upload } = await this.client.call<Shape<'UploadTicket'>>('POST', gatePath(this.gate, 'uploads'), {
      path,
      sender,
    });
    const outgoing = { name: path, size: (await stat(file)).size, read: () => createReadStream(file) };
    const progress = new ProgressLine();
    await postFile(upload, outgoing, (now) => progress.update(now)).finally(() => progress.clear());
    return ticket;
  }
}
