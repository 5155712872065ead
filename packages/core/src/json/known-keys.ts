import { interned } from '../text/interned.js';

/** Messages repeat their keys in the same order, so each key remembers what came after it. That is only ever a guess. */
export interface Key {
  name: string;
  quoted: string;
  next: Key | undefined;
  firstChild: Key | undefined;
}

const MAX_KEYS = 4096;
const MAX_SHARED_LENGTH = 100;

const newKey = (name: string, quoted: string): Key => ({ name, quoted, next: undefined, firstChild: undefined });

/** The keys that readers have met. One reader hands them on to the next, as long as they are few and short. */
export class KnownKeys {
  static shared = new KnownKeys();
  readonly root = newKey('', '');
  private readonly keys = new Map<string, Key>();

  get(quoted: string): Key | undefined {
    return this.keys.get(quoted);
  }

  add(name: string, quoted: string): Key {
    const hasRoom = this.keys.size < MAX_KEYS;
    const mayLast = hasRoom && quoted.length <= MAX_SHARED_LENGTH;
    if (!mayLast && KnownKeys.shared === this) KnownKeys.shared = new KnownKeys();
    const key = mayLast ? newKey(interned(name), interned(quoted)) : newKey(name, quoted);
    if (hasRoom) this.keys.set(key.quoted, key);
    return key;
  }
}
