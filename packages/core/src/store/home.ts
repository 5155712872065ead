import envPaths from 'env-paths';

/** Where state lives: `RULEGATE_HOME`, or else the user's data folder. */
export const homeFolder = (): string => process.env.RULEGATE_HOME || envPaths('rulegate', { suffix: '' }).data;
