import type { Ruleset } from '@rulegate/core';
import type { Rulesets } from '../remote/rulesets.js';
import { asLines } from './results.js';
import { found, storeAt } from './store.js';

type Revision = NonNullable<Awaited<ReturnType<Rulesets['revisions']>>>[number];

async function allRevisions(store: Rulesets, { id, slug }: Ruleset): Promise<Revision[]> {
  const all: Revision[] = [];
  for (let before: number | undefined; before !== 1; before = all.at(-1)!.revision) {
    const page = found(await store.revisions(id, before), slug);
    if (page.length === 0) break;
    all.push(...page);
  }
  return all;
}

export async function history(
  slug: string,
  { url, output }: { url?: string; output: 'pretty' | 'json' },
): Promise<void> {
  const store = await storeAt(url);
  const ruleset = found(await store.get(slug), slug);
  const { live, newest } = ruleset;
  const revisions = await allRevisions(store, ruleset);
  const remote = url && live !== newest ? await import('../remote/shadows.js') : undefined;
  const shadows = remote ? await remote.shadowsOf(url!, ruleset, revisions[0]!.created_at) : [];
  if (output === 'json') {
    process.stdout.write(`${JSON.stringify({ slug: ruleset.slug, live, newest, revisions, shadows }, null, 2)}\n`);
    return;
  }
  const rows = revisions.map(({ revision, created_at, by = '' }) => {
    const state = revision === live ? 'live' : revision === newest ? 'draft' : '';
    return `${String(revision).padStart(String(newest).length)}  ${state.padEnd(5)}  ${created_at}  ${by}`.trimEnd();
  });
  process.stdout.write(asLines([...rows, ...(remote?.describeShadows(url!, ruleset, shadows) ?? [])]));
}

/** `target` may have the revision after an `@`. */
export async function promote(target: string, given: string | undefined, { url }: { url?: string }): Promise<void> {
  const [, slug = target, attached] = /^(.+?)@(.*)$/s.exec(target) ?? [];
  if (attached !== undefined && given !== undefined)
    throw new Error(`Name one revision, and not both ${attached} and ${given}`);
  const wanted = attached ?? given ?? 'next';
  if (!/^(\d+|next)$/.test(wanted)) throw new Error(`A revision is a number or next, and not "${wanted}"`);
  const store = await storeAt(url);
  const { id, live, newest, etag } = found(await store.get(slug), slug);
  const revision = wanted === 'next' ? newest : Number(wanted);
  if (revision !== live) found(await store.promote(id, revision, { ifMatch: etag }), slug);
  const before = revision === live ? ' already' : live === null ? '' : `, in place of ${live}`;
  process.stdout.write(asLines([`${slug}: revision ${revision} is live${before}`]));
}
