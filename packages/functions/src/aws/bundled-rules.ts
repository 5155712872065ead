/** The build replaces this file with imports of the modules that RULEGATE_OWN_RULES lists. */
export const modules: object[] = [];
