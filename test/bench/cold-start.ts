import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { httpEvent } from '../support/deployment.js';
import { root } from '../support/machine.js';
import { execute, race, row, scratch, seconds } from './measure.js';

export default async function coldStart() {
  const event = httpEvent('POST', '/api/validate', {
    body: 'rule r item a int once ends info m uses rule r a: 1 ends',
  });
  const script = join(scratch, 'cold.mjs');
  writeFileSync(
    script,
    `const { handler } = await import(${JSON.stringify(join(root, 'build/lambda/api.js'))});
     process.exitCode = JSON.parse((await handler(${JSON.stringify(event)})).body).status === 'valid' ? 0 : 1;`,
  );
  const node = (args) => () => execute(process.execPath, args, { env: { RULEGATE_OPEN: 'true' } });
  const [cold, bare] = await race(21, node([script]), node(['-e', '0']));
  row(
    'API bundle, cold load and first verdict, over `node -e 0`',
    cold / bare,
    'x',
    `${seconds(cold)}, ${seconds(bare)}`,
    ['<=', 4],
  );
}
