import type { Progress } from '@rulegate/core';
import { printable } from '@rulegate/core/internal';

const QUIET_START_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line on a terminal's standard error, which appears only once a run has proved long. */
export class ProgressLine {
  private due = Date.now() + QUIET_START_MS;
  private drawn = false;

  update({ file, bytes, totalBytes }: Progress): void {
    if (!process.stderr.isTTY || Date.now() < this.due) return;
    const share = Math.floor((100 * bytes) / Math.max(1, totalBytes));
    const text = `${String(share).padStart(3)}% of ${(totalBytes / 1e6).toFixed(1)} MB  ${printable(file)}`;
    process.stderr.write(CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
    this.drawn = true;
    this.due = Date.now() + REDRAW_MS;
  }

  clear(): void {
    if (this.drawn) process.stderr.write(CLEAR_LINE);
  }
}
