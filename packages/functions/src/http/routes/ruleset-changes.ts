import {
  NoSuchRevision,
  type Ruleset,
  RulesetChanged,
  type RulesetFields,
  RulesetRefused,
  type SaveOptions,
} from '@rulegate/core';
import { didYouMean, pinKeyOf } from '@rulegate/core/internal';
import type { Service } from '../../service.js';
import { jsonBody } from '../json-body.js';
import { whoIs } from '../maker.js';
import { Problem } from '../problem.js';
import { asBusy, type RouteContext } from '../route.js';
import { findRuleset, noRuleset, requireNoGate, withEtag } from '../ruleset-access.js';
import { shapes } from '../shapes.js';

const fieldsOf = async (c: RouteContext, { maxBodyBytes }: Service): Promise<Partial<RulesetFields>> =>
  (await jsonBody(c, maxBodyBytes, shapes.RulesetRequest)).ruleset;

/** What was meant as a draft must never go live by a slip. @throws Problem */
function isDraft(c: RouteContext): boolean {
  const { draft = 'false', ...others } = c.req.query();
  const near = Object.keys(others).find((name) => didYouMean(name, ['draft']).hint || /^draft$/i.test(name));
  if (near) throw new Problem(400, `There is no parameter "${near}". Did you mean draft?`);
  if (!/^(true|1|false|0|)$/.test(draft)) throw new Problem(400, 'draft must be true or false.');
  return /^(true|1|)$/.test(draft);
}

/** A proxy that packs an answer may weaken its tag, which says nothing of the ruleset. */
function ifMatchOf(c: RouteContext): SaveOptions['ifMatch'] {
  const header = c.req.header('if-match')?.trim();
  return header === undefined || header === '*'
    ? undefined
    : header.split(',').map((tag) => tag.trim().replace(/^W\/|"/g, ''));
}

async function addressed(c: RouteContext, service: Service): Promise<Ruleset> {
  const slugOrId = c.req.param('slugOrId')!;
  if (slugOrId.includes('@')) throw new Problem(400, 'A revision never changes. Name the ruleset without its @.');
  return (await findRuleset(service, slugOrId)) ?? Promise.reject(noRuleset());
}

/** An id must find its ruleset though a rename comes between, and a slug the one that has it. */
const addressOf = (c: RouteContext, { id, slug }: Ruleset): string =>
  c.req.param('slugOrId')!.toLowerCase().startsWith(id) ? id : slug;

/** Existing clients expect a refusal as faults by field, not as a problem. */
async function answer(
  c: RouteContext,
  status: 200 | 201 | 204,
  writing: Promise<Ruleset | undefined>,
): Promise<Response> {
  try {
    const ruleset = await writing;
    if (!ruleset) throw noRuleset();
    return status === 204 ? c.body(null, status) : withEtag(c, ruleset, status);
  } catch (error) {
    if (error instanceof RulesetRefused) return c.json(error.errors, 422);
    if (error instanceof NoSuchRevision) return c.json({ revision: [`must exist, but ${error.message}`] }, 422);
    if (error instanceof RulesetChanged) throw new Problem(412, `${error.message}.`);
    return asBusy(error);
  }
}

export async function createRuleset(c: RouteContext, service: Service): Promise<Response> {
  const options = { draft: isDraft(c), by: whoIs(c) };
  const { slug = '', name = slug, definition = '', files } = await fieldsOf(c, service);
  return answer(c, 201, service.engine.rulesets.create({ name, slug, definition, files }, options));
}

export async function updateRuleset(c: RouteContext, service: Service): Promise<Response> {
  const options = { draft: isDraft(c), by: whoIs(c), ifMatch: ifMatchOf(c) };
  const [changes, ruleset] = [await fieldsOf(c, service), await addressed(c, service)];
  if (changes.slug !== undefined && pinKeyOf(changes.slug) !== pinKeyOf(ruleset.slug))
    await requireNoGate(c, ruleset, 'rename');
  return answer(c, 200, service.engine.rulesets.update(addressOf(c, ruleset), changes, options));
}

export async function promoteRuleset(c: RouteContext, service: Service): Promise<Response> {
  if (isDraft(c)) throw new Problem(400, 'A promotion makes a revision live, so it cannot be a draft.');
  const [{ revision }, ruleset] = [
    await jsonBody(c, service.maxBodyBytes, shapes.Promotion),
    await addressed(c, service),
  ];
  const response = await answer(
    c,
    200,
    service.engine.rulesets.promote(addressOf(c, ruleset), revision, { ifMatch: ifMatchOf(c) }),
  );
  if (response.ok)
    service.telemetry.info('promoted', { ruleset: ruleset.slug, from: ruleset.live, to: revision, by: whoIs(c) });
  return response;
}

export async function deleteRuleset(c: RouteContext, service: Service): Promise<Response> {
  const ruleset = await addressed(c, service);
  await requireNoGate(c, ruleset, 'delete');
  return answer(c, 204, service.engine.rulesets.delete(addressOf(c, ruleset), { ifMatch: ifMatchOf(c) }));
}
