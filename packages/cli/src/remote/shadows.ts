import type { Ruleset } from '@rulegate/core';
import { grouped } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { Client } from './client.js';
import { gatePath } from './gates/api.js';

type Counts = Shape<'Counts'>;

export type GateShadow = { gate: string } & NonNullable<Counts['shadow']>;

/** What each gate has counted for the newest revision of a ruleset. */
export async function shadowsOf(url: string, { slug, newest }: Ruleset): Promise<GateShadow[]> {
  const client = new Client(url, { isAdmin: true });
  const shadows: GateShadow[] = [];
  for (const { name } of await client.call<Shape<'Gate'>[]>('GET', '/api/gates')) {
    const { shadow } = await client.call<Counts>('GET', gatePath(name, 'counts'));
    if (shadow?.revisions[slug] === newest) shadows.push({ gate: name, ...shadow });
  }
  return shadows;
}

export function describeShadows(url: string, { slug, newest }: Ruleset, shadows: readonly GateShadow[]): string[] {
  if (shadows.length === 0) return ['', `No gate has run revision ${newest} as a shadow.`];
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
