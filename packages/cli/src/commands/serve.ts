import type { Command } from 'commander';
import { wholeNumber } from '../flags.js';

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('run the HTTP API, the page and the workers on a local folder')
    .option('--port <n>', 'the port; 0 takes any that is free', wholeNumber, Number(process.env.PORT ?? 8080))
    .option('--host <address>', 'the address to bind; any but loopback needs tokens', '127.0.0.1')
    .option('--data <dir>', 'the folder for inbox, reports, rules and jobs (default: RULEGATE_HOME)')
    .action(async (flags) => (await import('../serve/server.js')).serve(flags));

  program
    .command('token')
    .description('make a validate token and an admin token, with the hashes to configure')
    .action(async () => {
      const { hashToken, newToken } = await import('@rulegate/functions');
      const [validate, admin] = [newToken(), newToken()];
      const lines = [
        '# The tokens. Keep them secret: they are shown only once.',
        `export RULEGATE_TOKEN=${validate}`,
        `export RULEGATE_ADMIN_TOKEN=${admin}`,
        '# Their SHA-256 hashes, for the deployment or for serve.',
        `export RULEGATE_TOKENS=${hashToken(validate)}`,
        `export RULEGATE_ADMIN_TOKENS=${hashToken(admin)}`,
      ];
      process.stdout.write(`${lines.join('\n')}\n`);
    });
}
