import { Worker } from 'node:worker_threads';
import { afterEach, expect, test, vi } from 'vitest';
import { ShadowThread } from './thread.js';

const SCRIPT = `const { parentPort } = require('node:worker_threads');
parentPort.on('message', ({ specimens: [{ body }] }) => {
  if (body === 'loop') for (;;);
  if (body === 'grow') for (const all = []; ; ) all.push({ a: [all.length] });
  if (body === 'throw') throw new Error('crashed');
  parentPort.postMessage(['same']);
});`;

afterEach(() => vi.useRealTimers());

const trial = (body, count = 1) => ({ pins: {}, specimens: Array(count).fill({ id: 'a', body, wasAccepted: true }) });

test.each(['loop', 'grow', 'throw'])(
  'a draft that would %s is stopped, and the shadow goes on after a rest',
  async (body) => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'Date'] });
    const deaths = [];
    const thread = new ShadowThread(
      () => new Worker(SCRIPT, { eval: true, resourceLimits: { maxOldGenerationSizeMb: 16 } }),
      (reason) => deaths.push(reason),
    );
    expect(await thread.run(trial('sound'))).toEqual(['same']);
    const [doomed, behind] = [thread.run(trial(body)), thread.run(trial('sound', 2000))];
    expect(await thread.run(trial('sound'))).toBe('skipped');
    if (body === 'loop') vi.advanceTimersByTime(10_100);
    expect([await doomed, await behind, await thread.run(trial('sound')), deaths.length]).toEqual([
      'failed',
      'skipped',
      'skipped',
      1,
    ]);
    vi.advanceTimersByTime(60_001);
    expect(await thread.run(trial('sound'))).toEqual(['same']);
    thread.stop();
  },
);
