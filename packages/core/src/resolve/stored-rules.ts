import type { RuleDocument } from '../languages/language.js';
import type { Pins } from '../options.js';
import { CheckFault, reasonOf } from '../report/faults.js';
import { Recent, STORED_RULES_LIFETIME_MS, shared } from '../store/recent.js';
import { RecordError } from '../store/records.js';
import { type Head, NoSuchRevision, newestOf, parseReference, type Revision } from '../store/revisions.js';
import type { RulesetStore } from '../store/ruleset-store.js';

/** A revision never changes, but what it fetches by URL may. */
const PINNED_LIFETIME_MS = 300_000;

export const pinKeyOf = (reference: string): string => reference.normalize().toLowerCase();

function asFault(error: unknown, reference: string): CheckFault {
  if (error instanceof NoSuchRevision) return new CheckFault('rule-not-found', error.message);
  if (error instanceof RecordError) return new CheckFault('bad-rule', error.message);
  return new CheckFault('rule-fetch', `Could not read ${reference} from the store: ${reasonOf(error)}`, {
    retryable: true,
  });
}

/** Stored rules as checks see them: as they were a moment ago at most. Its methods throw `CheckFault`. */
export class StoredRules {
  private readonly known = new Recent<{ document: RuleDocument; expires: number }>(8_000_000);
  private readonly reading = new Map<string, Promise<RuleDocument | undefined>>();

  constructor(
    private readonly rulesets: RulesetStore,
    private readonly compile: (slug: string, revision: Revision) => Promise<RuleDocument>,
  ) {}

  async get(given: string, pins?: Pins): Promise<RuleDocument | undefined> {
    const pin = pins && Object.hasOwn(pins, pinKeyOf(given)) ? pins[pinKeyOf(given)] : undefined;
    const reference = pin ?? given;
    const key = pin ? `pinned ${pin}` : given;
    const known = this.known.get(key);
    if (known && known.expires > Date.now()) return known.document;
    return shared(this.reading, key, async () => {
      const expires = Date.now() + (pin ? PINNED_LIFETIME_MS : STORED_RULES_LIFETIME_MS);
      const found = await this.find(reference);
      if (!found) return undefined;
      const { id, slug } = found.head;
      const { revision } = found.revision;
      const stored = { id, slug, revision, newest: newestOf(found.head).revision };
      const document = { ...(await this.compile(slug, found.revision)), stored };
      this.known.set(key, { document, expires }, document.text.length + 20_000);
      return document;
    });
  }

  /** Fixes what these references stand for now. One that is no stored ruleset gets no pin. */
  async pin(references: readonly string[]): Promise<Pins> {
    const pinOf = async (reference: string): Promise<[string, string][]> => {
      const found = await this.find(reference).catch((error: CheckFault) =>
        error.details.retryable ? Promise.reject(error) : undefined,
      );
      return found ? [[pinKeyOf(reference), `${found.head.id}@${found.revision.revision}`]] : [];
    };
    return Object.fromEntries((await Promise.all([...new Set(references)].map(pinOf))).flat());
  }

  private async find(reference: string): Promise<{ head: Head; revision: Revision } | undefined> {
    const { address, revision: asked } = parseReference(reference);
    const fail = (error: unknown): Promise<never> => Promise.reject(asFault(error, reference));
    const head = await this.rulesets.head(address).catch(fail);
    if (!head) return undefined;
    const revision = asked === undefined ? head.live : await this.rulesets.archive.get(head, asked).catch(fail);
    if (revision) return { head, revision };
    const hint = `Promote it, or name its draft as ${head.slug}@next.`;
    throw new CheckFault('rule-not-found', `${head.slug} has only drafts, and no revision is live`, { hint });
  }
}
