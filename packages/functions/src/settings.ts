import { Engine, type EngineOptions } from '@rulegate/core';
import { commaList, reasonOf } from '@rulegate/core/internal';
import type { Access } from './service.js';

/** Each is HASH or NAME:HASH. */
function tokensIn(setting: string): [hash: string, name: string | undefined][] {
  return commaList(process.env[setting]).map((entry) => {
    const [, name, hash] = /^(?:([\w.@-]+):)?([0-9a-f]{64})$/i.exec(entry) ?? [];
    if (hash) return [hash.toLowerCase(), name];
    throw new Error(`${setting} must hold SHA-256 hashes, not the tokens themselves. \`rulegate token\` prints both.`);
  });
}

export function accessFromEnvironment(): Access {
  const [plain, admin] = [tokensIn('RULEGATE_TOKENS'), tokensIn('RULEGATE_ADMIN_TOKENS')];
  return {
    validateTokens: plain.map(([hash]) => hash),
    adminTokens: admin.map(([hash]) => hash),
    names: new Map([...plain, ...admin].flatMap(([hash, name]) => (name ? [[hash, name]] : []))),
    anonymous: process.env.RULEGATE_OPEN === 'true' ? 'validate' : 'nothing',
  };
}

export const standingRules = (): string[] => commaList(process.env.RULEGATE_RULES);

export function numberFromEnvironment(name: string, fallback: number): number {
  const text = process.env[name];
  if (!text) return fallback;
  if (/^\d+$/.test(text)) return Number(text);
  throw new Error(`${name} must be a whole number, but is "${text}"`);
}

/** Refuses the settings that nothing reads until a check needs them, or whose slips would pass for a choice. */
export async function checkSettings(engine: Engine): Promise<void> {
  const { RULEGATE_OPEN: open, RULEGATE_SCHEMA_MIRROR: mirror, RULEGATE_OWN_RULES: ownRules } = process.env;
  if (open && open !== 'true' && open !== 'false')
    throw new Error(`RULEGATE_OPEN must be true or false, but is "${open}"`);
  if (mirror && !(/^https?:\/\//i.test(mirror) && URL.canParse(mirror)))
    throw new Error('RULEGATE_SCHEMA_MIRROR must be an http or https URL');
  if (ownRules)
    await engine.rules().catch((error) => {
      throw new Error(`RULEGATE_OWN_RULES cannot be loaded: ${reasonOf(error)}`);
    });
}

export const serviceEngine = (options: EngineOptions): Engine => new Engine({ ...options, rules: standingRules() });
