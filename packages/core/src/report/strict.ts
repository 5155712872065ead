/** Warnings that some of the data was held against nothing. Under `strict` that is the data's fault. */
const UNCHECKED = new Set(['no-rules', 'not-checked', 'duplicate-key']);

/** Warnings that a check was run only in part. Under `strict` they leave the report incomplete. */
const PART_RUN = new Set(['schema-not-checked', 'schema-substituted', 'import-not-read', 'import-replaced']);

export const isUnchecked = (code: string): boolean => UNCHECKED.has(code);
export const isPartRun = (code: string): boolean => PART_RUN.has(code);
export const mattersToStrict = (code: string): boolean => isUnchecked(code) || isPartRun(code);
