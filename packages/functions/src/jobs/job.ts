import type { Report, Status } from '@rulegate/core';
import type { Pins } from '@rulegate/core/internal';
import type { Checks } from '../checks.js';

export const UPLOAD_SECONDS = 3600;

/** What a replay has done so far. In a dry run, it is what would happen. */
export interface ReplayTotals {
  gate: string;
  dryRun: boolean;
  total: number;
  accepted: number;
  rejected: number;
  held: number;
  /** Items that had left the quarantine by their turn. */
  gone: number;
  /** Accepted files whose place a newer upload has. */
  superseded?: number;
}

/** What a job's report says was checked, and what was not. */
export interface Checked {
  schema: string | null;
  today?: string;
  /** Each as SLUG@REVISION. */
  revisions: string[];
  /** How many of the errors are failures of the check, and not faults of the data. */
  failures: number;
  /** How many checks and files were passed over. */
  skipped: number;
}

/** A job as it is stored. */
export interface Job {
  id: string;
  ruleSet: string | null;
  includeSchema: boolean;
  filename: string;
  checks: Checks;
  /** The revisions that its stored rules had when it was made. */
  pins?: Pins;
  /** The name of the token that made it. */
  owner?: string;
  /** The hash of the key that lets its file be uploaded through the app. */
  uploadKeyHash?: string;
  /** The version of the upload in the inbox that is its file. */
  uploadVersion?: string;
  /** Set for a job that checks an earlier one's file again: the job that the file came with. */
  fileOf?: string;
  state: 'uploading' | 'queued' | 'running' | 'done';
  /** From 0 to 1. */
  progress: number;
  createdAt: string;
  updatedAt: string;
  startedAt?: string;
  endedAt?: string;
  status?: Status;
  totals?: Report['totals'];
  truncated?: boolean;
  /** Set if some of the data met no check or no schema. */
  hasGaps?: true;
  /** A job that an earlier release has ended lacks it, and may lack `hasGaps` too. */
  checked?: Checked;
  /** Set when the job was given up on. Work that is redriven may still replace its report. */
  abandoned?: boolean;
  /** Set for a job that replays a quarantine, and has no file. */
  replay?: ReplayTotals;
}

export const jobKey = (id: string, file: string): string => `jobs/${id}/${file}`;
