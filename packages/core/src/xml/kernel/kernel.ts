import type { NameTable, WrittenName } from '../names.js';
import type { Window } from '../window.js';
import { CODE } from './generated/code.js';
import { END_LINE, END_LINE_START, INPUT, INPUT_BYTES, MAX_NAMES, NAMES, PADDING, TAPE, TAPE_WORDS } from './layout.js';

interface Exports {
  memory: { buffer: ArrayBuffer };
  scan(from: number, shift: number, line: number, lineStart: number, depth: number): number;
  isCrowded(): number;
  forgetNames(): void;
}

declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

/** With less than this left of a slice, the next is loaded, so that few tokens are cut in two. */
const MARGIN_BYTES = 4096;

/** The one instance of a thread. Readers take turns with it. */
class Instance {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly tape: Int32Array;
  /** Counts the times that it has forgotten its names. */
  era = 0;
  isBusy = false;

  constructor(readonly exports: Exports) {
    const { buffer } = exports.memory;
    this.bytes = new Uint8Array(buffer);
    this.view = new DataView(buffer);
    this.tape = new Int32Array(buffer, TAPE, TAPE_WORDS);
  }
}

let instance: Instance | null | undefined;

/** Gives nothing where Node runs with no WebAssembly, or the processor has no vectors. The reader is then slower. */
function load(): Instance | null {
  try {
    return new Instance(new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(CODE, 'base64'))).exports);
  } catch {
    return null;
  }
}

/** One reader's use of the kernel, which finds plain tokens several times faster than JavaScript can. */
export class Kernel {
  readonly tape: Int32Array;
  /** By twice the number of a name, plus one as an attribute's. */
  private written: (WrittenName | undefined)[] = [];
  private era: number;
  /** The part of the window that is in the kernel's memory. */
  private start = 0;
  private end = 0;

  private constructor(
    private readonly instance: Instance,
    private readonly window: Window,
    private readonly names: NameTable,
  ) {
    if (instance.exports.isCrowded() && !instance.isBusy) {
      instance.exports.forgetNames();
      instance.era++;
    }
    this.tape = instance.tape;
    this.era = instance.era;
  }

  /** The kernel knows nothing of limits, so it is not used where a token of its could break one. */
  static for(window: Window, names: NameTable): Kernel | undefined {
    if (instance === undefined) instance = load();
    return instance && window.limits.valueBytes >= INPUT_BYTES ? new Kernel(instance, window, names) : undefined;
  }

  /** Takes the instance, unless a handler of another reader is running. The window must stay as it is until `release`. */
  take(): boolean {
    const { instance } = this;
    if (instance.isBusy) return false;
    instance.isBusy = true;
    if (this.era !== instance.era) this.written = [];
    this.era = instance.era;
    this.start = this.end = 0;
    return true;
  }

  release(): void {
    this.instance.isBusy = false;
  }

  /** Fills the tape with the tokens from an offset of the window on, moves its line past them, and gives the tape's length. */
  scan(from: number, depth: number): number {
    const { window, tape } = this;
    if (this.names.size + 2 * MAX_NAMES > window.limits.xmlNames) return 0;
    if (from >= this.end || (from + MARGIN_BYTES > this.end && this.end < window.end)) this.fill(from);
    const shift = this.start - INPUT;
    const length = this.instance.exports.scan(from - shift, shift, window.line, window.lineStart, depth);
    window.line = tape[END_LINE]!;
    window.lineStart = tape[END_LINE_START]!;
    return length;
  }

  /** `key` is twice the number of a name on the tape, plus one for an attribute. */
  nameOf(key: number): WrittenName {
    return (key < this.written.length ? this.written[key] : undefined) ?? this.learn(key);
  }

  private learn(key: number): WrittenName {
    const { view } = this.instance;
    const entry = NAMES + 8 * (key >> 1);
    const start = view.getInt32(entry, true);
    while (this.written.length <= key) this.written.push(undefined);
    this.written[key] = this.names.written(view, start, start + view.getInt32(entry + 4, true), (key & 1) === 1);
    return this.written[key]!;
  }

  private fill(from: number): void {
    const { bytes } = this.instance;
    this.start = from;
    this.end = Math.min(this.window.end, from + INPUT_BYTES);
    this.window.bytes.copy(bytes, INPUT, from, this.end);
    bytes.fill(0, INPUT + this.end - from, INPUT + this.end - from + PADDING);
  }
}
