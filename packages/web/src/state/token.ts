import { signal } from '@preact/signals';
import { kept } from './kept.js';

/** It lasts as long as the tab, so it outlives a reload and is not left on a shared computer. */
export const token = kept('token', '');

export interface Question {
  reason: string;
  /** Takes what was entered, or nothing if the user would not give one. */
  answer(entered: string | undefined): void;
}

export const question = signal<Question | undefined>(undefined);

let asking: Promise<string | undefined> | undefined;

/** Requests that are refused together share one question. */
export function askForToken(reason: string): Promise<string | undefined> {
  asking ??= new Promise((resolve) => {
    question.value = {
      reason,
      answer(entered) {
        [asking, question.value] = [undefined, undefined];
        resolve(entered);
      },
    };
  });
  return asking;
}
