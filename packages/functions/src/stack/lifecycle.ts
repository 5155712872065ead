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

/** A copy that was killed leaves its parts, which are billed until it is aborted. */
const takingCopies = (rule: object): object => ({
  ...rule,
  AbortIncompleteMultipartUpload: { DaysAfterInitiation: 2 },
});

/** Those of the data bucket. No two prefixes overlap, since S3 may refuse that. `ruleset` takes in the pointers by id, and the revisions. */
export const lifecycleRules = (gates: Gate[]): object[] => [
  ...['ruleset', 'schemas/', 'reports/', 'tokens/', 'secrets/', 'latest/'].map(lasting),
  ...['jobs/', 'results/', 'receipts/', 'cache/'].map((prefix) => expiring(prefix, 30)),
  expiring('counts/', 90),
  takingCopies(lasting('accepted/')),
  ...gates.flatMap(({ name, keepDays }) =>
    ['quarantine', 'superseded'].map((folder) => takingCopies(expiring(`${folder}/${name}/`, keepDays))),
  ),
];
