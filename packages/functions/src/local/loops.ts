import type { Telemetry } from '../service.js';

/** Runs `work` again and again, never two at once. What it returns cuts the current wait short. */
export function repeat(
  telemetry: Telemetry,
  everyMs: number,
  work: () => Promise<void>,
  { restsAfterWork = true } = {},
): () => void {
  let woken = false;
  let wake = (): void => undefined;
  void (async () => {
    for (;;) {
      woken = false;
      const started = Date.now();
      await work().catch((error) => telemetry.error('background work failed', { error }));
      // A slow round earns a longer rest, so that a huge inbox does not keep a core busy.
      const rest = woken ? 0 : Math.max(everyMs, restsAfterWork ? Math.min(10_000, 3 * (Date.now() - started)) : 0);
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, rest);
        wake = () => resolve(clearTimeout(timer));
      });
    }
  })();
  return () => {
    woken = true;
    wake();
  };
}

type Loop = (everyMs: number, work: () => Promise<void>, options?: { restsAfterWork?: boolean }) => () => void;

/** Gives what starts loops as `repeat` does. `onHealth` is told whether all of them work, at first and whenever that changes. */
export function watchedLoops(telemetry: Telemetry, onHealth: (isWell: boolean) => void): Loop {
  const failing = new Set<unknown>();
  let wasWell: boolean | undefined;
  return (everyMs, work, options) =>
    repeat(
      telemetry,
      everyMs,
      async () => {
        try {
          await work();
          failing.delete(work);
        } catch (error) {
          failing.add(work);
          throw error;
        } finally {
          const isWell = failing.size === 0;
          if (isWell !== wasWell) onHealth(isWell);
          wasWell = isWell;
        }
      },
      options,
    );
}
