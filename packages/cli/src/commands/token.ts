import { commaList } from '@rulegate/core/internal';
import { type Command, Option } from 'commander';
import { nonEmpty, tokenName } from '../flags.js';
import type { TokenFlags } from '../remote/tokens.js';

export function addToken(program: Command): void {
  program
    .command('token')
    .description(
      'make a validate token and an admin token, with the hashes to configure; with --url, manage stored tokens',
    )
    .option('--name <name>', 'a name for the logs; only this token and admins can read its jobs', tokenName)
    // RULEGATE_URL is not read: it must not turn a command that only prints into one that grants access.
    .option('--url <url>', 'a service, which makes and stores a validate token; needs RULEGATE_ADMIN_TOKEN')
    .addOption(
      new Option('--gate <gate>', 'with --url and --name: let the token use only this gate; may be repeated')
        .argParser((text, earlier?: string[]) => [...(earlier ?? []), ...commaList(nonEmpty(text))])
        .conflicts(['list', 'revoke']),
    )
    .addOption(new Option('--list', 'with --url: list the stored tokens').conflicts(['name', 'revoke']))
    .addOption(new Option('--revoke <name>', 'with --url: revoke a token').argParser(tokenName).conflicts('name'))
    .action(async ({ url, ...flags }: TokenFlags & { url?: string }, command: Command) => {
      const { name, gate, list, revoke } = flags;
      if (url !== undefined) {
        if (!name && !list && !revoke) command.error('error: with --url, give --name, --list or --revoke');
        process.stdout.write(`${await (await import('../remote/tokens.js')).remoteToken(url, flags)}\n`);
        return;
      }
      if (list || revoke) command.error('error: --list and --revoke need --url');
      if (gate) command.error('error: --gate needs --url, since only a stored token can be bound');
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
}
