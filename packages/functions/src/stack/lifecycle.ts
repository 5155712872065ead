import type { Gate } from '../gates/config/gate.js';

const lasting = (Prefix: string): object => ({
  Prefix,
  Status: 'Enabled',
  ExpiredObjectDeleteMarker: true,
  NoncurrentVersionExpiration: { NoncurrentDays: 90 },
});

const expiring = (Prefix: string, ExpirationInDays: number): object => ({
  Prefix,
  Status: 'Enabled',
  ExpirationInDays,
  NoncurrentVersionExpiration: { NoncurrentDays: 1 },
});

/** Those of the data bucket. No two prefixes overlap, since S3 may refuse that. `ruleset` takes in the pointers by id. */
export const lifecycleRules = (gates: Gate[]): object[] => [
  ...['ruleset', 'schemas/', 'reports/', 'tokens/', 'secrets/'].map(lasting),
  ...['jobs/', 'results/', 'receipts/', 'cache/'].map((prefix) => expiring(prefix, 30)),
  expiring('counts/', 90),
  ...gates.map(({ name, keepDays }) => expiring(`quarantine/${name}/`, keepDays)),
];
