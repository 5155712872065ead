import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where state lives: `RULEGATE_HOME`, or else the user's data folder. */
export function homeFolder(): string {
  const { RULEGATE_HOME, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (RULEGATE_HOME) return RULEGATE_HOME;
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'rulegate');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'rulegate');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'rulegate');
}
