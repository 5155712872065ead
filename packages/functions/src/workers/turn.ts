import type { Machine } from '../service.js';

// Only the oldest executions work, and the rest wait in the state machine, where waiting holds no function. Step Functions'
// own list is the queue, so there is no lock that a kill could leave behind.

/** A round takes nine of an execution's events. After so many, which is some days, it goes ahead out of turn. */
export const MAX_ROUNDS = 500;
const SECONDS_PER_PLACE = 15;
const LONGEST_WAIT_SECONDS = 900;

/** How long an execution should wait before it asks again, or 0 if it is its turn. */
export async function secondsUntilTurn(
  machine: Machine,
  { execution, round }: { execution: string; round: number },
): Promise<number> {
  const running = await machine.running();
  const ahead = running.includes(execution) ? running.indexOf(execution) : running.length;
  const place = Math.floor(ahead / machine.largeAtOnce);
  if (place === 0 || round >= MAX_ROUNDS) return 0;
  return Math.min(LONGEST_WAIT_SECONDS, SECONDS_PER_PLACE * place + 3 * round);
}
