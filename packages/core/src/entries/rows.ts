// For a gate that lets the good rows of a file through. It is not published.

export { checkRows, type Rows } from '../engine/rows/check-rows.js';
export { LineSet } from '../engine/rows/line-set.js';
export { selectLines } from '../engine/rows/select-lines.js';
