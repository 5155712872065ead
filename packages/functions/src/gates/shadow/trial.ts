import { setPriority } from 'node:os';
import type { MessagePort } from 'node:worker_threads';
import type { Report } from '@rulegate/core';
import type { Pins } from '@rulegate/core/internal';
import type { Service } from '../../service.js';
import type { Gate } from '../config/gate.js';
import { Examiner, type Ruling, rulingOn } from '../examiner.js';

// What runs on a shadow's thread.

export interface Specimen {
  id: string;
  body: string | Uint8Array;
  /** Set for a file. */
  path?: string;
  /** What the live rules made of it. */
  wasAccepted: boolean;
}

export interface Trial {
  pins: Pins;
  specimens: Specimen[];
}

/** The report is that of drafts which would reject it. */
export type Finding = 'same' | 'failed' | 'accept' | Report;

async function rulingOnFile(gate: Gate, { engine }: Service, pins: Pins, { path, body }: Specimen): Promise<Ruling> {
  const [{ checkRows }, { optionsOfFiles }, { rowsToSplitOff }] = await Promise.all([
    import('@rulegate/core/rows'),
    import('../files/options.js'),
    import('../files/rows.js'),
  ]);
  const { report, rows } = await checkRows(
    engine,
    { name: path, content: body },
    { ...optionsOfFiles(gate), pins, threads: 1 },
  );
  return rowsToSplitOff(rows, gate.split) ? { outcome: 'accepted' } : rulingOn(report);
}

async function run(gate: Gate, service: Service, { pins, specimens }: Trial): Promise<Finding[]> {
  const examiner = new Examiner(gate, service, { pins });
  const findings: Finding[] = [];
  for (const specimen of specimens) {
    const ruling = await (specimen.path === undefined
      ? examiner.check(specimen)
      : rulingOnFile(gate, service, pins, specimen).catch(() => undefined));
    if (!ruling || ruling.outcome === 'held') findings.push('failed');
    else if ((ruling.outcome === 'accepted') === specimen.wasAccepted) findings.push('same');
    else findings.push(ruling.outcome === 'accepted' ? 'accept' : ruling.report);
  }
  return findings;
}

/** Answers each trial with its findings, in order. */
export function answerTrials(port: MessagePort, gate: Gate, service: Service): void {
  // Only on Linux is a priority that of one thread.
  if (process.platform === 'linux') {
    try {
      setPriority(19);
    } catch {
      // A sandbox may forbid it.
    }
  }
  let last = Promise.resolve();
  port.on('message', (trial: Trial) => {
    last = last.then(async () => port.postMessage(await run(gate, service, trial)));
  });
}
