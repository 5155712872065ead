/** Memory costs little until it is touched, and copying touches it. So arrays of middling size grow in larger steps. */
export const nextSize = (size: number): number => size * (size > 4000 && size < 16_000_000 ? 4 : 2);

/** A copy of `array` with room for at least `length` items. */
export function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(Math.max(length, nextSize(array.length)));
  larger.set(array);
  return larger;
}

/** Stands where a symbol could, for a value that is absent. */
export const NONE = -1;

const MAX_BYTES = 2 ** 31 - 1;

/**
 * Interns byte strings as consecutive integers. An id costs its bytes and about 20 more, none of them on the JavaScript
 * heap, and there is no bound such as a `Map` has.
 */
export class Symbols {
  size = 0;
  bytes = Buffer.allocUnsafeSlow(4096);
  view = new DataView(this.bytes.buffer);
  /** Symbol n is the bytes from `offsets[n]` to `offsets[n + 1]`. */
  offsets: Int32Array = new Int32Array(257);
  /** Pairs of a hash and a symbol plus one, so that a probe which misses touches nothing else. */
  private slots = new Int32Array(1024);
  /** A seed that input cannot know keeps it from being crafted to collide. */
  private readonly seed = (Math.random() * 2 ** 30) | 0;
  private scratch = Buffer.allocUnsafeSlow(256);
  private scratchView = new DataView(this.scratch.buffer);

  /** Gives the symbol of the bytes. Without `add`, unknown bytes give NONE. */
  intern(source: DataView, start: number, end: number, add = true): number {
    let hash = this.seed ^ (end - start);
    if (end - start < 4) for (let i = start; i < end; i++) hash = Math.imul(hash ^ source.getUint8(i), 0x85ebca6b);
    else {
      // The last word overlaps the one before, which spares a loop over the bytes that are left.
      for (let i = start; i < end - 4; i += 4)
        hash = Math.imul(hash ^ (hash >>> 15) ^ source.getInt32(i, true), 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15) ^ source.getInt32(end - 4, true), 0x9e3779b1);
    }
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b) >> 2;
    hash ^= (hash >>> 14) & 0xffff;

    const { slots } = this;
    const mask = slots.length - 2;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const symbol = slots[slot + 1]! - 1;
      if (symbol < 0) return add ? this.add(source, start, end, hash, slot) : NONE;
      if (slots[slot] === hash && this.equals(symbol, source, start, end)) return symbol;
    }
  }

  /** Ids differ near their ends, so this compares from the back. */
  equals(symbol: number, source: DataView, start: number, end: number): boolean {
    const { offsets, view } = this;
    const shift = offsets[symbol]! - start;
    if (offsets[symbol + 1]! - shift !== end) return false;
    let i = end - 4;
    for (; i > start; i -= 4) if (source.getInt32(i, true) !== view.getInt32(i + shift, true)) return false;
    if (end - start >= 4) return source.getInt32(start, true) === view.getInt32(start + shift, true);
    for (i = start; i < end; i++) if (source.getUint8(i) !== view.getUint8(i + shift)) return false;
    return true;
  }

  internText(text: string, add = true): number {
    if (text.length * 3 > this.scratch.length) {
      this.scratch = Buffer.allocUnsafeSlow(text.length * 4);
      this.scratchView = new DataView(this.scratch.buffer);
    }
    return this.intern(this.scratchView, 0, this.scratch.write(text), add);
  }

  /** A fresh string, which keeps no other memory alive. */
  text(symbol: number): string {
    return this.bytes.toString(undefined, this.offsets[symbol]!, this.offsets[symbol + 1]!);
  }

  private add(source: DataView, start: number, end: number, hash: number, slot: number): number {
    const symbol = this.size++;
    const shift = this.offsets[symbol]! - start;
    if (end + shift > this.bytes.length) this.growBytes(end + shift);
    if (symbol + 2 > this.offsets.length) this.offsets = grown(this.offsets, symbol + 2);
    const { view } = this;
    if (end - start < 4) for (let i = start; i < end; i++) view.setUint8(i + shift, source.getUint8(i));
    else {
      for (let i = start; i < end - 4; i += 4) view.setInt32(i + shift, source.getInt32(i, true), true);
      view.setInt32(end - 4 + shift, source.getInt32(end - 4, true), true);
    }
    this.offsets[symbol + 1] = end + shift;
    this.slots[slot] = hash;
    this.slots[slot + 1] = symbol + 1;
    if (this.size * 3 > this.slots.length) this.growSlots();
    return symbol;
  }

  private growBytes(needed: number): void {
    if (needed > MAX_BYTES) throw new RangeError('The distinct ids of one file fill more than 2 GB');
    const bytes = Buffer.allocUnsafeSlow(Math.min(MAX_BYTES, nextSize(needed)));
    this.bytes.copy(bytes, 0, 0, this.offsets[this.size - 1]);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  private growSlots(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * (old.length < 1e6 ? 4 : 2));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from]! << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from]!;
      slots[slot + 1] = old[from + 1]!;
    }
    this.slots = slots;
  }
}
