// Runs the Serverless Framework on serverless.yml. Packaging needs neither an account nor a network.
import { deployedSettings, lossesIn, stageIn, stopAt } from './check-settings.mjs';
import { node, tool } from './workspace.mjs';

const args = process.argv.slice(2);
const offline = {
  AWS_ACCESS_KEY_ID: 'unused',
  AWS_SECRET_ACCESS_KEY: 'unused',
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_ENDPOINT_URL: 'http://127.0.0.1:9',
};

if (args[0] === 'deploy') {
  stopAt(lossesIn(process.env, {}));
  const deployed = await deployedSettings(process.env, args).catch((error) =>
    stopAt([
      `The settings that are deployed now could not be read, so it is not known what would be lost: ${error.message}`,
    ]),
  );
  stopAt(lossesIn(process.env, deployed));
}

tool('tsx', ['scripts/stack.ts', stageIn(args)]);
node('test/node_modules/serverless/bin/serverless.js', args, {
  env: { SLS_TELEMETRY_DISABLED: '1', ...(args[0] === 'package' && offline) },
});
