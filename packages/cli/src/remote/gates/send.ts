import { grouped } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { Client } from '../client.js';
import { type GateFlags, gatePath } from './api.js';
import { batchesOf, isLinesFile, type Message, requireFiles, wholeFile } from './messages.js';
import { type Answer, isSettled, Sender, type SenderOptions } from './sender.js';
import {
  addSourceLines,
  asJson,
  exitCodeOf,
  hasPlacesInBody,
  placeIn,
  printLine,
  printReport,
  tally,
  write,
} from './show.js';

export interface SendFlags extends GateFlags, SenderOptions {
  lines?: boolean;
}

type Result = Answer & Pick<Message, 'file' | 'line'>;
type Totals = Record<Answer['outcome'], number>;

/** Results are printed as they come, since there may be millions. */
interface Printer {
  result(result: Result): Promise<void>;
  /** `stopped` says why the rest was not sent. */
  end(totals: Totals, stopped?: string): Promise<void>;
}

const placeOf = ({ file, line }: Pick<Message, 'file' | 'line'>): string => (line ? `${file}:${line}` : file);

const prettyPrinter = ({ dryRun }: SendFlags): Printer => ({
  async result(result) {
    const { outcome, line, id, reason, report } = result;
    if (outcome === 'accepted' && line) return;
    const detail = reason ?? (dryRun ? undefined : id);
    await printLine(`${outcome} ${placeOf(result)}${detail ? `  ${detail}` : ''}`);
    if (!report || outcome === 'accepted') return;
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

/** Sends the files in order, a request's worth at a time. Here each kind of input chooses its way to the gate. */
async function* sendAll(
  sender: Sender,
  files: string[],
  { lines, maxBytes }: { lines?: boolean; maxBytes: number },
): AsyncGenerator<[Message, Answer][]> {
  const tooLarge = ({ size }: Message): Answer => ({
    outcome: 'unsent',
    reason: `It has ${grouped(size)} bytes, and the service takes requests of ${grouped(maxBytes)}`,
  });
  for (const file of files) {
    if (lines || isLinesFile(file)) {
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
  await requireFiles(files);
  const client = new Client(flags.url);
  const [gate, { maxBodyBytes }] = await Promise.all([
    client.call<Shape<'Gate'>>('GET', gatePath(name)),
    client.call<Shape<'Health'>>('GET', '/health'),
  ]);
  const printer = flags.output === 'json' ? jsonPrinter(flags) : prettyPrinter(flags);
  const totals: Totals = { accepted: 0, rejected: 0, held: 0, unsent: 0 };
  const sender = new Sender(client, gate, flags);
  let stopped: string | undefined;
  const sending = sendAll(sender, files, { lines: flags.lines, maxBytes: maxBodyBytes });
  try {
    for await (const sent of sending) {
      for (const [{ file, line, bytes }, { outcome, id, reason, report }] of sent) {
        totals[outcome]++;
        if (report && hasPlacesInBody(gate)) {
          if (flags.output === 'pretty') await addSourceLines(report, bytes!);
          placeIn(report, file, line);
        }
        await printer.result({ file, line, outcome, id, reason, report });
      }
      if (sender.keepsOrder && !sent.every(([, answer]) => isSettled(answer))) {
        stopped = `Nothing after ${placeOf(sent.at(-1)![0])} was sent, so that the order is kept`;
        break;
      }
    }
  } finally {
    await printer.end(totals, stopped);
  }
  return exitCodeOf(totals.rejected, totals.held + totals.unsent);
}
