import type { Shelf } from '../../store/shelf.js';
import { spend } from '../../text/deadline.js';
import { type FileFacts, inflatedSize, unpacked } from './file-facts.js';

/** A file that has been unpacked this much for others stays, so that no order of references can make a check slow. */
const MAX_REPEATED_BYTES = 16 * 1024 * 1024;
const MAX_GUESTS = 2000;

/** One file, with those of its facts that have been unpacked. `view` is what rules see of it, and file their indexes under. */
export class OpenFile<View> {
  readonly view: View;
  bytes = 0;
  private readonly read = new Map<string, unknown[]>();

  constructor(
    readonly facts: FileFacts,
    private readonly cache: FileCache<View>,
  ) {
    this.view = cache.viewOf(this);
  }

  get(key: string): unknown[] {
    let all = this.facts.kept.get(key) ?? this.read.get(key);
    if (all === undefined) {
      const [facts, bytes] = unpacked(this.facts, key, this.cache.shelf);
      spend(bytes >> 4);
      all = facts;
      this.read.set(key, all);
      this.bytes += bytes;
    }
    return all;
  }

  /** The same, and the very same objects from then on. */
  hold(key: string): unknown[] {
    const all = this.get(key);
    if (all.length > 0) this.facts.kept.set(key, all);
    return all;
  }
}

/** Decides which files are in memory: the one whose turn it is, and those that others have lately referred to. */
export class FileCache<View> {
  private readonly byName: Map<string, FileFacts>;
  private readonly open = new Map<string, OpenFile<View>>();
  /** Those of the open files that may be let go, the oldest first. */
  private readonly guests = new Set<OpenFile<View>>();
  private readonly repeated = new Map<string, number>();
  private readonly fitsWhole: boolean;

  /** `room` counts serialised bytes, which take about three times as much as objects. */
  constructor(
    private readonly files: readonly FileFacts[],
    readonly shelf: Pick<Shelf, 'read'>,
    private readonly room: number,
    readonly viewOf: (file: OpenFile<View>) => View,
  ) {
    this.byName = new Map(files.map((each) => [each.file, each]));
    const bytes = files.reduce((sum, each) => sum + inflatedSize(each), 0);
    // A few large files mostly refer to each other, and would all be held anyway.
    this.fitsWhole = bytes <= (files.length > 8 ? room : 8 * room);
  }

  *inTurn(): Generator<OpenFile<View>> {
    for (const facts of this.files) {
      spend(10);
      const known = this.open.get(facts.file);
      const file = known ?? new OpenFile(facts, this);
      this.open.set(facts.file, file);
      try {
        yield file;
      } finally {
        if (!known && !this.fitsWhole && facts.bulk !== undefined) this.open.delete(facts.file);
      }
    }
  }

  named(name: string): OpenFile<View> | undefined {
    const known = this.open.get(name);
    const facts = known ? undefined : this.byName.get(name);
    if (!facts) return known;
    const file = new OpenFile(facts, this);
    if (!this.fitsWhole && facts.bulk !== undefined) this.admit(file);
    this.open.set(name, file);
    return file;
  }

  private admit(file: OpenFile<View>): void {
    const { guests, repeated } = this;
    if ((repeated.get(file.facts.file) ?? 0) > MAX_REPEATED_BYTES) return;
    let bytes = 0;
    for (const guest of guests) bytes += guest.bytes;
    for (const guest of guests) {
      if (bytes <= this.room && guests.size < MAX_GUESTS) break;
      const name = guest.facts.file;
      bytes -= guest.bytes;
      repeated.set(name, (repeated.get(name) ?? 0) + guest.bytes);
      guests.delete(guest);
      this.open.delete(name);
    }
    guests.add(file);
  }
}
