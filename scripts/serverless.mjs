// Runs the Serverless Framework on serverless.yml. Packaging needs neither an account nor a network.
import { deployedSettings, gatesIn, lossesIn, regionIn, stageIn, stopAt, withoutGates } from './check-settings.mjs';
import { node } from './workspace.mjs';

const args = process.argv.slice(2);
const offline = {
  AWS_ACCESS_KEY_ID: 'unused',
  AWS_SECRET_ACCESS_KEY: 'unused',
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_ENDPOINT_URL: 'http://127.0.0.1:9',
};

// A stack is removed by its name, so a missing or faulty file must not stand in the way.
const gates = args[0] === 'remove' ? '' : gatesIn(process.env, args);
const env = { ...process.env, RULEGATE_GATES: gates };

if (args[0] === 'deploy') {
  stopAt(lossesIn(env, {}));
  const deployed = await deployedSettings(process.env, args).catch((error) =>
    stopAt([
      `The settings that are deployed now could not be read, so it is not known what would be lost: ${error.message}`,
    ]),
  );
  stopAt(lossesIn(env, deployed));
}

// With pnpm's NODE_PATH, a gate's rules would find packages here that are not deployed.
node('node_modules/tsx/dist/cli.mjs', ['scripts/stack.ts', stageIn(args), regionIn(env, args)], {
  env: { RULEGATE_GATES: gates ?? '', NODE_PATH: '' },
});
node('test/node_modules/serverless/bin/serverless.js', withoutGates(args), {
  env: { SLS_TELEMETRY_DISABLED: '1', ...(args[0] === 'package' && offline) },
});
