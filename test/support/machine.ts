import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const shared = join(root, '../shared');
export const data = join(shared, 'data');
export const cli = join(root, 'dist/cli.js');
export const node24 = join(root, 'test/node_modules/node/bin/node');

const onPath = (...names) =>
  names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name))).find(existsSync);

export const hasData = existsSync(data);
export const xmllint = onPath('xmllint');
export const saxon = onPath('java') && ['/usr/share/java/Saxon-HE.jar'].find(existsSync);
export const chromium = process.env.CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome');

// The script that conda-forge's package installs is broken, so there its function is called.
const toolsPython = [join(root, '.tools/bin/python')].find(existsSync);
export const cfnLint = toolsPython
  ? [toolsPython, '-c', 'from cfnlint.runner import main; main()']
  : onPath('cfn-lint') && [onPath('cfn-lint')];
