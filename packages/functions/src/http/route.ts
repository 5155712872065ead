import { ConflictError } from '@rulegate/core';
import type { Context } from 'hono';
import type { Gates } from '../gates/open-gate.js';
import type { Service } from '../service.js';
import type { Caller, Right } from './access.js';
import { Problem } from './problem.js';
import type { ShapeName } from './shapes.js';
import type { TokenStore } from './tokens.js';

export interface Bindings {
  /** How long the request may take before what has been found must be returned. */
  milliseconds?: number;
  /** Whether a gateway has read the body as UTF-8, and replaced the bytes that were not. */
  isBodyDamaged?: boolean;
}

export interface Surroundings {
  Bindings: Bindings;
  Variables: { caller: Caller; tokens: TokenStore; gates: () => Promise<Gates> };
}

export type RouteContext = Context<Surroundings>;

/** A JSON shape by name, a list of them, or for other media types `bytes`. */
export type Payload = ShapeName | [ShapeName] | 'bytes';

/** One route, with all that both the router and the OpenAPI description need. */
export interface Route {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  path: string;
  right: Right;
  summary: string;
  /** Set if it is called too often for each call to be logged with its token's name. */
  isFrequent?: true;
  query?: Record<string, string>;
  /** By media type. */
  body?: Record<string, Payload>;
  responses: Record<number, [description: string, payload?: Payload]>;
  handle(c: RouteContext, service: Service): Response | Promise<Response>;
}

/** Of a route that writes rulesets. */
export const BUSY: Route['responses'] = { 409: ['Other writers kept coming between. Try again', 'Problem'] };

/** For a route that has `BUSY`: answers a write that has lost all its tries. */
export function asBusy(error: unknown): never {
  if (!(error instanceof ConflictError)) throw error;
  throw new Problem(409, 'Others are changing this ruleset at the same time. Try again.', { 'retry-after': '1' });
}

/** Existing clients add `.json` to an id. */
export const withoutJson = (id: string): string => id.replace(/\.json$/, '');
