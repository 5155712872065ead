import { type Command, Option } from 'commander';
import { EXIT } from '../exit-codes.js';
import { tokenName, wholeNumber } from '../flags.js';
import { verdict } from '../output.js';
import type { TokenFlags } from '../remote/tokens.js';

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('run the HTTP API, the page and the workers on a local folder')
    .option('--port <n>', 'the port; 0 takes any that is free', wholeNumber, Number(process.env.PORT ?? 8080))
    .option('--host <address>', 'the address to bind; any but loopback needs tokens', '127.0.0.1')
    .option('--data <dir>', 'the folder for inbox, reports, rules and jobs (default: RULEGATE_HOME)')
    .option('--gates <file>', 'the gates to open (default: RULEGATE_GATES, or gates.yml if it is there)')
    .action(async (flags) => (await import('../serve/server.js')).serve(flags));

  program
    .command('token')
    .description(
      'make a validate token and an admin token, with the hashes to configure; with --url, manage stored tokens',
    )
    .option('--name <name>', 'a name for the logs; only this token and admins can read its jobs', tokenName)
    // RULEGATE_URL is not read: it must not turn a command that only prints into one that grants access.
    .option('--url <url>', 'a service, which makes and stores a validate token; needs RULEGATE_ADMIN_TOKEN')
    .addOption(new Option('--list', 'with --url: list the stored tokens').conflicts(['name', 'revoke']))
    .addOption(new Option('--revoke <name>', 'with --url: revoke a token').argParser(tokenName).conflicts('name'))
    .action(async ({ url, ...flags }: TokenFlags & { url?: string }, command: Command) => {
      const { name, list, revoke } = flags;
      if (url !== undefined) {
        if (!name && !list && !revoke) command.error('error: with --url, give --name, --list or --revoke');
        process.stdout.write(`${await (await import('../remote/tokens.js')).remoteToken(url, flags)}\n`);
        return;
      }
      if (list || revoke) command.error('error: --list and --revoke need --url');
      const { hashToken, newToken } = await import('@rulegate/functions');
      const [validate, admin] = [newToken(), newToken()];
      const lines = [
        '# The tokens. Keep them secret: they are shown only once.',
        `export RULEGATE_TOKEN=${validate}`,
        `export RULEGATE_ADMIN_TOKEN=${admin}`,
        '# Their SHA-256 hashes, for the deployment or for serve.',
        `export RULEGATE_TOKENS=${name ? `${name}:` : ''}${hashToken(validate)}`,
        `export RULEGATE_ADMIN_TOKENS=${name ? `${name}-admin:` : ''}${hashToken(admin)}`,
      ];
      process.stdout.write(`${lines.join('\n')}\n`);
    });

  program
    .command('smoke')
    .description('try a deployment: its health, a verdict, a job, and a call with no token')
    .requiredOption('--url <url>', 'the deployment, with a token in RULEGATE_TOKEN')
    .action(async ({ url }: { url: string }) => {
      if (!(await (await import('../remote/smoke.js')).smoke(url))) verdict.exitCode = EXIT.invalid;
    });
}
