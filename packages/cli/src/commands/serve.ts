import type { Command } from 'commander';
import { EXIT } from '../exit-codes.js';
import { wholeNumber } from '../flags.js';
import { verdict } from '../output.js';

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
    .command('smoke')
    .description('try a deployment: its health, a verdict, a job, a call with no token, and each gate')
    .requiredOption('--url <url>', 'the deployment, with a token in RULEGATE_TOKEN')
    .action(async ({ url }: { url: string }) => {
      if (!(await (await import('../remote/smoke.js')).smoke(url))) verdict.exitCode = EXIT.invalid;
    });
}
