const RESERVE_BYTES = 48 * 1024 * 1024;

/**
 * Memory costs little until it is touched, and copying touches it. So arrays of middling size grow in larger steps, and one
 * that has passed a megabyte gets room at once for a file of hundreds.
 */
export function nextSize(size: number, itemBytes = 1): number {
  const bytes = size * itemBytes;
  return bytes < 4000 || bytes >= RESERVE_BYTES / 2 ? 2 * size : bytes < 1 << 20 ? 4 * size : RESERVE_BYTES / itemBytes;
}

const isShared = (array: ArrayBufferView): boolean => array.buffer instanceof SharedArrayBuffer;

/** A copy of `array` with room for at least `length` items. */
export function grown(array: Int32Array, length: number): Int32Array {
  const size = Math.max(length, nextSize(array.length, 4));
  const larger = isShared(array) ? new Int32Array(new SharedArrayBuffer(4 * size)) : new Int32Array(size);
  larger.set(array);
  return larger;
}

/** Stands where a symbol could, for a value that is absent. */
export const NONE = -1;

const MAX_BYTES = 2 ** 31 - 1;
/** From one probe to the next: a cache line, and one more so that every slot is reached. */
const STEP = 17;

const mix = (hash: number, word: number): number => Math.imul(hash ^ (hash >>> 15) ^ word, 0x9e3779b1);

export interface SharedSymbols {
  size: number;
  bytes: ArrayBufferLike;
  offsets: ArrayBufferLike;
}

/**
 * Interns byte strings as consecutive integers. An id costs its bytes and about 20 more, none of them on the JavaScript
 * heap, and there is no bound such as a `Map` has.
 */
export class Symbols {
  size = 0;
  bytes: Buffer = Buffer.allocUnsafeSlow(4096);
  view: DataView = new DataView(this.bytes.buffer);
  /** Symbol n is the bytes from `offsets[n]` to `offsets[n + 1]`. */
  offsets: Int32Array = new Int32Array(257);
  /** By symbol. */
  private hashes: Int32Array = new Int32Array(256);
  /** A slot is a symbol plus one, under the high bits of its hash. So a probe that misses seldom touches anything else. */
  private slots = new Int32Array(512);
  /** A seed that input cannot know keeps it from being crafted to collide. */
  private readonly seed = (Math.random() * 2 ** 30) | 0;
  private scratch = Buffer.allocUnsafeSlow(256);
  private scratchView = new DataView(this.scratch.buffer);

  /** Gives the symbol of the bytes. Without `add`, unknown bytes give NONE. */
  intern(source: DataView, start: number, end: number, add = true): number {
    let hash = this.seed ^ (end - start);
    let last = 0;
    if (end - start < 4) for (let i = start; i < end; i++) last = (last >>> 8) | (source.getUint8(i) << 24);
    else {
      // The first word may overlap the next, which spares a loop over the bytes that are left.
      const first = start + ((end - start) & 3);
      if (first > start) hash = mix(hash, source.getInt32(start, true) << (32 - 8 * (first - start)));
      for (let i = first; i < end - 4; i += 4) hash = mix(hash, source.getInt32(i, true));
      last = source.getInt32(end - 4, true);
    }
    // Ids mostly count up. Those that differ only in their last digit share a cache line, which spares most misses.
    let shift = 24;
    while (shift > 0 && (((last >>> shift) & 0xff) - 48) >>> 0 > 9) shift -= 8;
    hash = mix(mix(hash, last & ~(15 << shift)), 0);
    hash ^= (hash >>> 16) ^ ((last >>> shift) & 15);

    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + STEP) & mask) {
      const entry = slots[slot]!;
      if (entry === 0) return add ? this.add(source, start, end, hash, slot) : NONE;
      if (((entry ^ hash) & ~mask) === 0 && this.equals((entry & mask) - 1, source, start, end))
        return (entry & mask) - 1;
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

  /** Moves to memory that other threads can read. It must be empty. */
  share(): void {
    this.follow({ size: 0, bytes: new SharedArrayBuffer(4096), offsets: new SharedArrayBuffer(1024) });
  }

  get shared(): SharedSymbols {
    return { size: this.size, bytes: this.bytes.buffer, offsets: this.offsets.buffer };
  }

  /** Shows what another thread has interned so far. Nothing may be interned here while that one goes on. */
  follow({ size, bytes, offsets }: SharedSymbols): void {
    this.size = size;
    this.bytes = Buffer.from(bytes);
    this.view = new DataView(bytes);
    this.offsets = new Int32Array(offsets);
  }

  private add(source: DataView, start: number, end: number, hash: number, slot: number): number {
    const symbol = this.size++;
    const shift = this.offsets[symbol]! - start;
    if (end + shift > this.bytes.length) this.growBytes(end + shift);
    if (symbol + 2 > this.offsets.length) this.offsets = grown(this.offsets, symbol + 2);
    if (symbol === this.hashes.length) this.hashes = grown(this.hashes, 0);
    const { view } = this;
    if (end - start < 4) for (let i = start; i < end; i++) view.setUint8(i + shift, source.getUint8(i));
    else {
      for (let i = start; i < end - 4; i += 4) view.setInt32(i + shift, source.getInt32(i, true), true);
      view.setInt32(end - 4 + shift, source.getInt32(end - 4, true), true);
    }
    this.offsets[symbol + 1] = end + shift;
    this.hashes[symbol] = hash;
    this.slots[slot] = (hash & -this.slots.length) | (symbol + 1);
    if (this.size * 2 > this.slots.length) this.growSlots();
    return symbol;
  }

  private growBytes(needed: number): void {
    if (needed > MAX_BYTES) throw new RangeError('The distinct ids of one file fill more than 2 GB');
    const size = Math.min(MAX_BYTES, nextSize(needed));
    const bytes = isShared(this.bytes) ? Buffer.from(new SharedArrayBuffer(size)) : Buffer.allocUnsafeSlow(size);
    this.bytes.copy(bytes, 0, 0, this.offsets[this.size - 1]);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  private growSlots(): void {
    const { hashes, size } = this;
    const slots = new Int32Array(this.slots.length * (size < 1e6 ? 4 : 2));
    const mask = slots.length - 1;
    for (let symbol = 0; symbol < size; symbol++) {
      let slot = hashes[symbol]! & mask;
      while (slots[slot] !== 0) slot = (slot + STEP) & mask;
      slots[slot] = (hashes[symbol]! & ~mask) | (symbol + 1);
    }
    this.slots = slots;
  }
}
