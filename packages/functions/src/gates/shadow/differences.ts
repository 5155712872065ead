import { ConflictError, type Report } from '@rulegate/core';
import { Records } from '@rulegate/core/internal';
import type { ServiceStore } from '../../service.js';

// A few of the messages on which the drafts and the live rules differ. They lie in the gate's quarantine folder, and so
// have its rights and expire with it, but are no items of it.

export interface Difference {
  id: string;
  would: 'reject' | 'accept';
  sender: string;
  /** Only a file has one. */
  path?: string;
  codes: string[];
  receivedAt: string;
  /** Of the rules that reject it. */
  report: Report;
}

/** Of each kind. Writers claim these places one by one, so there are never more, however many instances run. */
const PLACES = 10;

export class Differences {
  private readonly records: Records<Difference>;
  private readonly folder: string;
  private readonly nextPlace = { reject: 0, accept: 0 };

  /** `comparison` names the revisions that are compared. */
  constructor(
    private readonly store: ServiceStore,
    gate: string,
    readonly comparison: string,
  ) {
    this.records = new Records(store);
    this.folder = `quarantine/${gate}/shadow/${comparison}/`;
  }

  async keep(difference: Difference, body: string | Uint8Array): Promise<void> {
    const { would } = difference;
    while (this.nextPlace[would] < PLACES) {
      const key = `${this.folder}${would}-${this.nextPlace[would]++}`;
      try {
        await this.records.put(`${key}.json`, difference, { ifAbsent: true });
        return await this.store.put(key, Buffer.from(body));
      } catch (error) {
        if (!(error instanceof ConflictError)) throw error;
      }
    }
  }

  /** Newest first, each with the key of its body. */
  async all(): Promise<(Difference & { bodyKey: string })[]> {
    const keys = await this.store.list(this.folder);
    const whole = keys.filter((key) => keys.includes(`${key}.json`));
    const found = await Promise.all(whole.map((key) => this.records.get(`${key}.json`)));
    return found
      .flatMap((difference, index) => (difference ? [{ ...difference, bodyKey: whole[index]! }] : []))
      .sort((a, b) => b.receivedAt.localeCompare(a.receivedAt));
  }
}
