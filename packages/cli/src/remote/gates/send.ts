import { grouped } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { Client } from '../client.js';
import { type GateFlags, gatePath } from './api.js';
import { findInputs, type Routed, route, type WayFlags } from './inputs.js';
import { batchesOf, type Message, wholeFile } from './messages.js';
import { type Answer, isSettled, Sender, type SenderOptions } from './sender.js';
import {
  addSourceLines,
  asJson,
  exitCodeOf,
  hasPlacesInBody,
  placeIn,
  printCopy,
  printLine,
  printReport,
  tally,
  write,
} from './show.js';
import { refuseForFile, Uploader } from './uploader.js';

export type SendFlags = GateFlags & SenderOptions & WayFlags;

type Result = Answer & Pick<Message, 'file' | 'line'>;
type Totals = Record<Answer['outcome'], number>;

/** Results are printed as they come, since there may be millions. */
interface Printer {
  result(result: Result): Promise<void>;
  /** `stopped` says why the rest was not sent. */
  end(totals: Totals, stopped?: string): Promise<void>;
}

const placeOf = ({ file, line }: Pick<Message, 'file' | 'line'>): string => (line ? `${file}:${line}` : file);

const isSplit = ({ outcome, upload }: Answer): boolean => outcome === 'accepted' && Boolean(upload?.rows?.bad);

const prettyPrinter = ({ dryRun }: SendFlags): Printer => ({
  async result(result) {
    const { outcome, line, id, reason, report, upload } = result;
    if (outcome === 'accepted' && line) return;
    const detail = reason ?? (dryRun ? undefined : id);
    await printLine(`${outcome} ${placeOf(result)}${detail ? `  ${detail}` : ''}`);
    if (upload) await printCopy(upload);
    if (!report || (outcome === 'accepted' && !isSplit(result))) return;
    await printReport(report);
    await printLine('');
  },
  async end(totals, stopped) {
    if (stopped) await printLine(stopped);
    await printLine(`${tally(totals)}${dryRun ? '. This was a dry run: nothing was sent on or kept' : ''}`);
  },
});

function jsonPrinter({ dryRun = false }: SendFlags): Printer {
  const opening = '{"results": [';
  let isFirst = true;
  return {
    async result(result) {
      await write(`${isFirst ? opening : ','}\n  ${asJson(result)}`);
      isFirst = false;
    },
    end: (totals, stopped) => write(`${isFirst ? opening : '\n'}], ${asJson({ totals, dryRun, stopped }).slice(1)}\n`),
  };
}

/** Sends the inputs in order, a request's worth at a time. */
async function* sendAll(
  sender: Sender,
  uploader: Uploader,
  inputs: Routed[],
  maxBytes: number,
): AsyncGenerator<[Message, Answer][]> {
  const tooLarge = ({ size }: Message): Answer => ({
    outcome: 'unsent',
    reason: `It has ${grouped(size)} bytes, and the service takes requests of ${grouped(maxBytes)}`,
  });
  for (const input of inputs) {
    const { file, way } = input;
    if (way === 'file') yield [[{ file, size: input.size! }, await uploader.send(input)]];
    else if (way === 'lines') {
      for await (const batch of batchesOf(file, maxBytes)) {
        const answers = batch[0]!.bytes ? await sender.batch(batch) : batch.map(tooLarge);
        yield batch.map((message, index) => [message, answers[index]!]);
      }
    } else {
      const message = await wholeFile(file, maxBytes);
      yield [[message, message.bytes ? await sender.one(message) : tooLarge(message)]];
    }
  }
}

/** Gives the exit code. */
export async function send(name: string, files: string[], flags: SendFlags): Promise<number> {
  const found = await findInputs(files);
  const client = new Client(flags.url);
  const [gate, { maxBodyBytes }] = await Promise.all([
    client.call<Shape<'Gate'>>('GET', gatePath(name)),
    client.call<Shape<'Health'>>('GET', '/health'),
  ]);
  const inputs = await route(found, flags, { maxBodyBytes, splits: gate.split !== undefined });
  for (const input of inputs) if (input.way === 'file') refuseForFile(input, flags);
  const printer = flags.output === 'json' ? jsonPrinter(flags) : prettyPrinter(flags);
  const totals: Totals = { accepted: 0, rejected: 0, held: 0, unsent: 0 };
  const sender = new Sender(client, gate, flags);
  let stopped: string | undefined;
  let split = 0;
  const sending = sendAll(sender, new Uploader(client, gate.name, flags), inputs, maxBodyBytes);
  try {
    for await (const sent of sending) {
      for (const [{ file, line, bytes }, answer] of sent) {
        const { outcome, id, reason, upload, report } = answer;
        totals[outcome]++;
        if (isSplit(answer)) split++;
        if (report && !upload && hasPlacesInBody(gate)) {
          if (flags.output === 'pretty') await addSourceLines(report, bytes!);
          placeIn(report, file, line);
        }
        await printer.result({ file, line, outcome, id, reason, upload, report });
      }
      if (sender.keepsOrder && !sent.every(([, answer]) => isSettled(answer))) {
        stopped = `Nothing after ${placeOf(sent.at(-1)![0])} was sent, so that the order is kept`;
        break;
      }
    }
  } finally {
    await printer.end(totals, stopped);
  }
  return exitCodeOf(totals.rejected + split, totals.held + totals.unsent);
}
