import { Engine, type Ruleset } from '@rulegate/core';
import { Option } from 'commander';
import type { Rulesets } from '../remote/rulesets.js';

export const urlOption = (): Option =>
  new Option('--url <url>', 'a deployment, in place of the local store').env('RULEGATE_URL');

export const storeAt = async (url: string | undefined): Promise<Rulesets> =>
  url ? (await import('../remote/rulesets.js')).remoteRulesets(url) : new Engine().rulesets;

export function found<T>(ruleset: T | undefined, slug: string): T {
  if (!ruleset) throw new Error(`There is no ruleset ${slug}`);
  return ruleset;
}

/** A service guards the rulesets that its gates name. For the local store, the gates are those that `serve` would open. */
export async function spareGates(ruleset: Ruleset, action: 'delete' | 'rename'): Promise<void> {
  const { gatesFile, gatesNaming, loadGates } = await import('@rulegate/functions/gates-file');
  const file = gatesFile();
  const names = gatesNaming(await loadGates(file), ruleset, action);
  if (names.length === 0) return;
  const gates = `${names.length === 1 ? 'the gate' : 'the gates'} ${names.join(', ')}`;
  throw new Error(`Cannot ${action} ${ruleset.slug}, since it is named by ${gates} in ${file}`);
}
