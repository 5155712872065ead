import type { Ruleset } from '@rulegate/core';
import { grouped } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { Client, RemoteError } from './client.js';
import { gatePath } from './gates/api.js';

type Counts = Shape<'Counts'>;

export type GateShadow = { gate: string } & NonNullable<Counts['shadow']>;

/** What each gate has counted for the newest revision of a ruleset, which was saved at `since`. It gives `null` if the token may not ask. */
export async function shadowsOf(url: string, { slug, newest }: Ruleset, since: string): Promise<GateShadow[] | null> {
  const client = new Client(url, { isAdmin: true });
  const shadows: GateShadow[] = [];
  try {
    for (const { name } of await client.call<Shape<'Gate'>[]>('GET', '/api/gates')) {
      const { shadow } = await client.call<Counts>(
        'GET',
        `${gatePath(name, 'counts')}?since=${encodeURIComponent(since)}`,
      );
      if (shadow?.revisions[slug] === newest) shadows.push({ gate: name, ...shadow });
    }
  } catch (error) {
    if (error instanceof RemoteError && [401, 403].includes(error.status)) return null;
    throw error;
  }
  return shadows;
}

export function describeShadows(
  url: string,
  { slug, newest }: Ruleset,
  shadows: readonly GateShadow[] | null,
): string[] {
  if (!shadows) return ['', "The gates' shadow counts need the token in RULEGATE_ADMIN_TOKEN."];
  if (shadows.length === 0) return ['', `No gate runs revision ${newest} as a shadow.`];
  return shadows.flatMap(({ gate, revisions, checked, wouldReject, wouldAccept, failed, skipped, byCode }) => {
    const others = Object.entries(revisions).flatMap(([other, revision]) =>
      other === slug ? [] : `${other}@${revision}`,
    );
    const counts = [
      `${grouped(checked)} checked`,
      `would reject ${grouped(wouldReject)}`,
      `would accept ${grouped(wouldAccept)}`,
    ];
    if (failed > 0) counts.push(`failed on ${grouped(failed)}`);
    if (skipped > 0) counts.push(`skipped ${grouped(skipped)}`);
    const kept = `${url.replace(/\/+$/, '')}${gatePath(gate, 'shadow')}`;
    return [
      '',
      `Revision ${newest} at the gate ${gate}${others.length > 0 ? `, with ${others.join(', ')}` : ''}: ${counts.join(', ')}`,
      ...Object.entries(byCode).map(([code, count]) => `  ${code}: ${grouped(count)}`),
      ...(wouldReject + wouldAccept > 0
        ? [
            '  Some of these messages are kept. This lists them; add /ID for a report, or /ID/body for the message:',
            `  curl -H "Authorization: Bearer $RULEGATE_ADMIN_TOKEN" ${kept}`,
          ]
        : []),
    ];
  });
}
