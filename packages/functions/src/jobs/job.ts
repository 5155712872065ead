import type { Report, Status } from '@rulegate/core';
import type { Checks } from '../checks.js';

export const UPLOAD_SECONDS = 3600;

/** A job as it is stored. */
export interface Job {
  id: string;
  ruleSet: string | null;
  includeSchema: boolean;
  filename: string;
  checks: Checks;
  /** The name of the token that made it. */
  owner?: string;
  /** The hash of the key that lets its file be uploaded through the app. */
  uploadKeyHash?: string;
  /** The version of the upload in the inbox that is its file. */
  uploadVersion?: string;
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
  /** Set when the job was given up on. Work that is redriven may still replace its report. */
  abandoned?: boolean;
}

export const jobKey = (id: string, file: string): string => `jobs/${id}/${file}`;
