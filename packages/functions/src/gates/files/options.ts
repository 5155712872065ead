import type { ValidateOptions } from '@rulegate/core';
import { optionsAtGate } from '@rulegate/core/internal';
import type { Gate } from '../config/gate.js';

/** A gate that splits JSON means JSON Lines. */
export const optionsOfFiles = ({ checks, formats, split }: Gate): ValidateOptions =>
  optionsAtGate(checks, formats?.includes('json') && split !== undefined ? [...formats, 'jsonl'] : formats);
