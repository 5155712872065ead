/** A Map is quicker for so many, above all in code that has just started. */
const FEW = 20_000;
const [HIGH, LOW, VALUE, WIDTH] = [0, 1, 2, 3];

/** Input cannot know these, and so cannot be crafted to collide. */
const SEEDS = [(Math.random() * 2 ** 32) | 0, (Math.random() * 2 ** 32) | 0] as const;

/**
 * A whole number from 0 for each id. Past the first ids it holds only a 64-bit hash of each, at about 24 bytes off the
 * JavaScript heap. Among ten million ids, two are taken for one in about three checks of a million.
 */
export class IdMap {
  size = 0;
  private readonly first = new Map<string, number>();
  /** A value is stored plus one, so that 0 marks a free slot. */
  private slots = new Int32Array(0);
  private high = 0;
  private low = 0;

  constructor(private readonly few = FEW) {}

  get(id: string | undefined): number | undefined {
    if (id === undefined) return undefined;
    const found = this.first.get(id);
    if (found !== undefined || this.slots.length === 0) return found;
    const value = this.slots[this.slotOf(id) + VALUE]!;
    return value === 0 ? undefined : value - 1;
  }

  has(id: string | undefined): boolean {
    return this.get(id) !== undefined;
  }

  /** Gives an id this value, unless it has one. It gives the value that it had. */
  add(id: string, value: number): number | undefined {
    return this.put(id, value, false);
  }

  /** It gives the value that the id had. */
  set(id: string, value: number): number | undefined {
    return this.put(id, value, true);
  }

  private put(id: string, value: number, replaces: boolean): number | undefined {
    const { first } = this;
    const found = first.get(id);
    if (found !== undefined || this.size < this.few) {
      if (found === undefined) this.size++;
      if (found === undefined || replaces) first.set(id, value);
      return found;
    }
    if (4 * WIDTH * (this.size - this.few) >= 3 * this.slots.length) this.grow();
    const { slots } = this;
    const at = this.slotOf(id);
    const earlier = slots[at + VALUE]!;
    if (earlier === 0 || replaces) slots[at + VALUE] = value + 1;
    if (earlier !== 0) return earlier - 1;
    slots[at + HIGH] = this.high;
    slots[at + LOW] = this.low;
    this.size++;
    return undefined;
  }

  private slotOf(id: string): number {
    let [high, low] = SEEDS;
    for (let i = 0; i < id.length; i++) {
      const c = id.charCodeAt(i);
      high = Math.imul(high ^ c, 0x9e3779b1);
      high ^= high >>> 15;
      low = Math.imul(low + c, 0x85ebca6b);
      low ^= low >>> 13;
    }
    this.high = high;
    this.low = low;
    return probe(this.slots, high, low);
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(Math.max(WIDTH * 1024, 2 * old.length));
    for (let from = 0; from < old.length; from += WIDTH) {
      if (old[from + VALUE] === 0) continue;
      const at = probe(slots, old[from + HIGH]!, old[from + LOW]!);
      for (let k = 0; k < WIDTH; k++) slots[at + k] = old[from + k]!;
    }
    this.slots = slots;
  }
}

/** The slot of a hash, or the free one where it belongs. */
function probe(slots: Int32Array, high: number, low: number): number {
  let at = WIDTH * (high & (slots.length / WIDTH - 1));
  while (slots[at + VALUE] !== 0 && (slots[at + HIGH] !== high || slots[at + LOW] !== low))
    at = at + WIDTH === slots.length ? 0 : at + WIDTH;
  return at;
}

/** A set of ids that is as small as an `IdMap`. It cannot list them, and takes no notice of `undefined`. */
export class IdSet {
  private readonly ids = new IdMap();

  get size(): number {
    return this.ids.size;
  }

  has(id: string | undefined): boolean {
    return this.ids.has(id);
  }

  /** Says whether the id is new. */
  add(id: string | undefined): boolean {
    return id !== undefined && this.ids.add(id, 0) === undefined;
  }
}
