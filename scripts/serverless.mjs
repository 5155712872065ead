// Runs the Serverless Framework on serverless.yml. Packaging needs neither an account nor a network.
import { node } from './workspace.mjs';

const args = process.argv.slice(2);
const offline = {
  AWS_ACCESS_KEY_ID: 'unused',
  AWS_SECRET_ACCESS_KEY: 'unused',
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_ENDPOINT_URL: 'http://127.0.0.1:9',
};

if (
  args[0] === 'deploy' &&
  !['RULEGATE_TOKENS', 'RULEGATE_ADMIN_TOKENS', 'RULEGATE_OPEN'].some((name) => process.env[name])
) {
  console.error('No token is set, so the deployment would refuse everyone. Make tokens with: npm start -- token');
  process.exit(2);
}

node('test/node_modules/serverless/bin/serverless.js', args, {
  env: { SLS_TELEMETRY_DISABLED: '1', ...(args[0] === 'package' && offline) },
});
