import { didYouMean } from './wording.js';

/** Up to so many words, every one is a candidate. */
const FEW = 300;
const NEIGHBOURS = 12;

type Index = [key: string, word: string][];

const forwards = (word: string): string => word.toLowerCase();
const backwards = (word: string): string => [...word.toLowerCase()].reverse().join('');

const indexBy = (words: readonly string[], keyOf: (word: string) => string): Index =>
  words.map((word): Index[0] => [keyOf(word), word]).sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));

function neighbours(index: Index, key: string): string[] {
  let [low, high] = [0, index.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (index[middle]![0] < key) low = middle + 1;
    else high = middle;
  }
  return index.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS).map(([, word]) => word);
}

/**
 * Hints from a list of any length, at a cost that hardly grows with it. A slip leaves the start or the end of a word
 * whole, so in a long list only the words that start or end most like it are tried.
 */
export class NearWords {
  private indexes: [Index, Index] | undefined;

  constructor(private readonly words: readonly string[]) {}

  didYouMean(word: string): { hint?: string } {
    const { words } = this;
    if (words.length <= FEW || word.length > 100) return didYouMean(word, words);
    this.indexes ??= [indexBy(words, forwards), indexBy(words, backwards)];
    const [byStart, byEnd] = this.indexes;
    return didYouMean(word, [...neighbours(byStart, forwards(word)), ...neighbours(byEnd, backwards(word))]);
  }
}
