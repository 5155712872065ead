import type { JsonHandler } from '../../json/events.js';

interface Wanted {
  at?: number;
  next?: Map<string, Wanted>;
}

/** The offsets at which these steps end, as far as they lead. Of a repeated key the last counts, as in `JSON.parse`. */
export function locate(all: (string | number)[][], read: (handler: JsonHandler) => void): number[] {
  const root: Wanted = {};
  const trails = all.map((steps) => {
    const trail = [root];
    for (const step of steps.map(String)) {
      const last = trail.at(-1)!;
      last.next ??= new Map();
      trail.push(last.next.get(step) ?? last.next.set(step, {}).get(step)!);
    }
    return trail;
  });
  const open: { wanted: Wanted | undefined; items: number | undefined }[] = [];
  const meet = (name: string, at: number): Wanted | undefined => {
    const around = open.at(-1);
    const wanted = around ? around.wanted?.next?.get(around.items === undefined ? name : String(around.items++)) : root;
    if (wanted) wanted.at = at;
    return wanted;
  };
  read({
    openObject: (name, at) => open.push({ wanted: meet(name, at), items: undefined }),
    openArray: (name, at) => open.push({ wanted: meet(name, at), items: 0 }),
    closeObject: () => open.pop(),
    closeArray: () => open.pop(),
    scalar: (name, _, at) => meet(name, at),
  });
  return trails.map((trail) => trail.findLast(({ at }) => at !== undefined)?.at ?? 0);
}
