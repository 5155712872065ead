import { isLate } from '@rulegate/core/internal';

/** How many messages are checked, sent and kept side by side. */
export const ROUND_SIZE = 20;

/**
 * Hands `run` the items in rounds that have at most one of each group, since the entries of one call fail one by one.
 * `run` says of each whether it is done with. One that is not stops the rest of its group, and no other. Once `signal`
 * has fired, no round begins.
 */
export async function inRounds<Item>(
  items: readonly Item[],
  {
    groupOf,
    signal,
    size = ROUND_SIZE,
  }: { groupOf(item: Item): string | undefined; signal: AbortSignal; size?: number },
  run: (round: Item[]) => Promise<boolean[]>,
): Promise<void> {
  let waiting = items;
  while (waiting.length > 0 && !isLate(signal)) {
    const [round, later]: [Item[], Item[]] = [[], []];
    const groups = new Set<string>();
    for (const item of waiting) {
      const group = groupOf(item);
      (round.length < size && (group === undefined || !groups.has(group)) ? round : later).push(item);
      if (group !== undefined) groups.add(group);
    }
    const done = await run(round);
    const stopped = new Set(round.filter((_, index) => !done[index]).map(groupOf));
    waiting = later.filter((item) => groupOf(item) === undefined || !stopped.has(groupOf(item)));
  }
}
