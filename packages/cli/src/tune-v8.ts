import { setFlagsFromString } from 'node:v8';

const SHORT_RUN_MS = 1500;

/** V8's defaults suit programs that run for long, and most checks take a second. */
export function tuneForShortRuns(): void {
  const major = Number.parseInt(process.versions.node, 10);
  // A later V8 may have dropped these flags, and would complain of them.
  if (major > 24) return;
  // With less inlining the hot loops are optimised before the run is over.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
  // One thread optimises, so code that is only warm must not get in line before hot code. A later V8 has a tier for that.
  if (major === 20) setFlagsFromString('--interrupt-budget=200000');
  // Touching new memory costs more than collecting a small young generation often, until the run proves long.
  setFlagsFromString('--semi-space-growth-factor=1');
  setTimeout(() => setFlagsFromString('--semi-space-growth-factor=2'), SHORT_RUN_MS).unref();
}
