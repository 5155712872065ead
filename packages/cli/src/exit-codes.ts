export const EXIT = { valid: 0, invalid: 1, incomplete: 2 } as const;
