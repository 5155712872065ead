import type { JsonHandler, JsonScalar } from '../../../json/events.js';
import { describeValue } from '../rules/values.js';
import type { Form, MessageSink } from './sink.js';

export interface JsonOutcomes {
  /** Is told of a root array, whose elements are then taken as messages. */
  list(at: number): void;
  notAMessage(found: string, at: number): void;
  /** Is called after each message, with its place. */
  finished(at: number): void;
}

/** Reads JSON as messages: an object is a line, a scalar an item, an array a repeat, and `null` is absent. */
export class JsonMessages implements JsonHandler {
  private objects = 0;
  /** How many messages of a top-level array have begun, or -1 outside one. */
  private listed = -1;
  private start = 0;
  /** By the number of objects around it, whether an array is open. */
  private readonly inArray: boolean[] = [false];
  /** How deep the events are inside an array that is in an array. */
  private nested = 0;
  /** By the same number, the keys that an open object has had. */
  private readonly keys: Set<string>[] = [];

  /** Without `tellsForm`, the only forms that the sink hears of are `null` and `nested`. */
  constructor(
    private readonly sink: MessageSink,
    private readonly tellsForm: boolean,
    private readonly outcomes: JsonOutcomes,
  ) {}

  /** Forgets a value that a syntax error left open. */
  reset(): void {
    this.objects = 0;
    this.listed = -1;
    this.nested = 0;
    this.inArray[0] = false;
  }

  openObject(name: string, at: number): void {
    if (this.nested > 0) return;
    if (this.objects === 0) {
      this.start = at;
      this.sink.begin(this.listed < 0 ? '' : `[${++this.listed}]`, at);
    } else {
      if (this.tellsForm && !this.inArray[this.objects]) this.key(name, 'single', at);
      this.sink.openLine(name, at);
    }
    this.inArray[++this.objects] = false;
    if (this.tellsForm) this.keys[this.objects] = new Set();
  }

  closeObject(): void {
    if (this.nested > 0) return;
    if (--this.objects > 0) this.sink.closeLine();
    else {
      this.sink.finish();
      this.outcomes.finished(this.start);
    }
  }

  openArray(name: string, at: number): void {
    if (this.inArray[this.objects]) {
      if (this.nested++ > 0) return;
      if (this.objects > 0) this.sink.form(name, 'nested', at);
      else this.stray('an array', at);
      return;
    }
    this.inArray[this.objects] = true;
    if (this.objects === 0) {
      this.listed = 0;
      this.outcomes.list(at);
    } else if (this.tellsForm) this.key(name, 'array', at);
  }

  closeArray(): void {
    if (this.nested > 0) this.nested--;
    else this.inArray[this.objects] = false;
  }

  scalar(name: string, value: JsonScalar, at: number): void {
    if (this.nested > 0) return;
    if (this.objects === 0) return void this.stray(describeValue(value), at);
    if (this.tellsForm && !this.inArray[this.objects]) this.key(name, value.kind === 'null' ? 'null' : 'single', at);
    else if (value.kind === 'null') this.sink.form(name, 'null', at);
    if (value.kind !== 'null') this.sink.item(name, value, at);
  }

  private key(name: string, form: Form, at: number): void {
    const keys = this.keys[this.objects]!;
    if (keys.size === keys.add(name).size) this.sink.form(name, 'again', at);
    this.sink.form(name, form, at);
  }

  private stray(found: string, at: number): void {
    if (this.listed >= 0) this.listed++;
    this.outcomes.notAMessage(found, at);
  }
}
