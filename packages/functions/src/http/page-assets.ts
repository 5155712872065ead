/** The page's files by name. The build replaces this module with one that holds them. */
export const assets: Record<string, string> = {};
