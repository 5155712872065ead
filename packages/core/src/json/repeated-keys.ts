import type { JsonHandler } from './events.js';

/** Tells of each key that its object has had before. Readers differ on which of the values counts. */
export class RepeatedKeys implements JsonHandler {
  /** The keys of each open object. An open array has none. */
  private readonly open: (Set<string> | undefined)[] = [];

  constructor(private readonly found: (key: string, at: number) => void) {}

  /** Forgets a value that a syntax error left open. */
  reset(): void {
    this.open.length = 0;
  }

  openObject(name: string, at: number): void {
    this.meet(name, at);
    this.open.push(new Set());
  }

  closeObject(): void {
    this.open.pop();
  }

  openArray(name: string, at: number): void {
    this.meet(name, at);
    this.open.push(undefined);
  }

  closeArray(): void {
    this.open.pop();
  }

  scalar(name: string, _value: unknown, at: number): void {
    this.meet(name, at);
  }

  private meet(name: string, at: number): void {
    const keys = this.open.at(-1);
    if (keys?.has(name)) this.found(name, at);
    else keys?.add(name);
  }
}
