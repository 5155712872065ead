/** Set by the build, from package.json. */
export const version: string = (globalThis as { RULEGATE_VERSION?: string }).RULEGATE_VERSION ?? '0.0.0';
