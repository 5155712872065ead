import { Engine, type EngineOptions } from '@rulegate/core';
import { commaList } from '@rulegate/core/internal';
import type { Access } from './service.js';

function hashes(name: string): string[] {
  const values = commaList(process.env[name]).map((hash) => hash.toLowerCase());
  if (values.every((hash) => /^[0-9a-f]{64}$/.test(hash))) return values;
  throw new Error(`${name} must hold SHA-256 hashes, not the tokens themselves. \`rulegate token\` prints both.`);
}

export function accessFromEnvironment(): Access {
  return {
    validateTokens: hashes('RULEGATE_TOKENS'),
    adminTokens: hashes('RULEGATE_ADMIN_TOKENS'),
    anonymous: process.env.RULEGATE_OPEN === 'true' ? 'validate' : 'nothing',
  };
}

export function numberFromEnvironment(name: string, fallback: number): number {
  const text = process.env[name];
  if (!text) return fallback;
  if (/^\d+$/.test(text)) return Number(text);
  throw new Error(`${name} must be a whole number, but is "${text}"`);
}

export const serviceEngine = (options: EngineOptions): Engine =>
  new Engine({ ...options, rules: commaList(process.env.RULEGATE_RULES) });
