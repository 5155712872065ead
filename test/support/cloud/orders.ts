// What the tests of gates share: one kind of message, its rules, and an admin's doings.
import { hashToken } from '@rulegate/functions';
import { digestOf } from '../../../packages/functions/src/gates/message.js';

export const ADMIN = { RULEGATE_ADMIN_TOKENS: hashToken('admin') };

export const ORDER_RULE = 'rule order item ref string once item qty int once between 1 and 999 item note string ends';

export const ORDER_SCHEMA = JSON.stringify({
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  type: 'object',
  required: ['ref', 'qty'],
  properties: { ref: { type: 'string' }, qty: { type: 'integer', minimum: 1, maximum: 999 }, note: { type: 'string' } },
});

/** It is spaced and escaped as `JSON.stringify` never would, so a body that was parsed and written again differs. */
export const order = (ref, qty = 1, note = 'private') =>
  `{ "ref":"${ref}",\r\n\t"qty" : ${qty}, "note":"${note} ü\\u00fc 🚆" }\n`;

/** The id that a gate gives the message which has this id on its queue. */
export const idAt = (gate, messageId) => digestOf(`${gate} ${messageId}`);

export const text = (StringValue) => ({ DataType: 'String', StringValue });

async function succeeded(answer) {
  const { status, body, bytes } = await answer;
  if (status >= 300) throw new Error(`The API answered ${status}: ${bytes}`);
  return body;
}

export const storeRule = (stack, slug, definition) =>
  succeeded(stack.http('POST', '/api/rulesets', { body: { ruleset: { slug, definition } } }));

/** Every item in a gate's quarantine, from all its pages. */
export async function quarantined(stack, gate, filter = {}) {
  const all = [];
  for (let page = {}; page.next !== null; all.push(...page.items)) {
    const query = new URLSearchParams({ ...filter, ...(page.next && { after: page.next }) });
    page = await succeeded(stack.http('GET', `/api/gates/${gate}/quarantine?${query}`));
  }
  return all;
}

/** Runs a replay to its end on the state machine, and gives its job. */
export async function replayed(stack, gate, request = {}) {
  const { id } = await succeeded(stack.http('POST', `/api/gates/${gate}/replay`, { body: request }));
  const statuses = await stack.working(stack.runMachines());
  if (statuses.join() !== 'SUCCEEDED') throw new Error(`The replay's executions ended as [${statuses}]`);
  return succeeded(stack.http('GET', `/api/validations/${id}`));
}
