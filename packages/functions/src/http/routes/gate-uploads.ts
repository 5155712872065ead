import { answerTo, newTicket, ticketAt } from '../../gates/files/tickets.js';
import { faultInPath, keyOfUpload } from '../../gates/files/upload.js';
import { UNKNOWN_SENDER } from '../../gates/message.js';
import { UPLOAD_SECONDS } from '../../jobs/job.js';
import type { Service, UploadGrant } from '../../service.js';
import { withUploadedFile } from '../form.js';
import { addressedGate } from '../gate-access.js';
import { jsonBody } from '../json-body.js';
import { Problem } from '../problem.js';
import { respondText } from '../respond.js';
import type { RouteContext } from '../route.js';
import { type Shape, shapes } from '../shapes.js';

export async function grantUpload(c: RouteContext, service: Service): Promise<Response> {
  const open = await addressedGate(c);
  const asked = await jsonBody(c, service.maxBodyBytes, shapes.UploadRequest);
  const path = `${c.get('caller').name ?? asked.sender ?? UNKNOWN_SENDER}/${asked.path}`;
  const fault = faultInPath(path);
  if (fault) throw new Problem(400, `${fault}.`);
  const key = keyOfUpload(open.gate.name, path);
  const expiresAt = new Date(Date.now() + UPLOAD_SECONDS * 1000).toISOString();
  const ticket = await newTicket(open, key, expiresAt);
  const own = `/api/gates/${open.gate.name}/uploads/${ticket}`;
  const target = await service.inbox.presign?.(key, service.maxUploadBytes, UPLOAD_SECONDS, ticket);
  const upload: UploadGrant = {
    method: 'POST',
    ...(target ?? { url: new URL(own, c.req.url).href, fields: {} }),
    max_bytes: service.maxUploadBytes,
    expires_at: expiresAt,
  };
  c.header('location', own);
  return c.json({ ticket, upload } satisfies Shape<'UploadTicket'>, 201);
}

export async function takeUpload(c: RouteContext, service: Service): Promise<Response> {
  const [open, id] = [(await c.get('gates')()).get(c.req.param('name')!), c.req.param('ticket')!];
  const ticket = open && (await ticketAt(open, id));
  const receive = open?.ports.depot.receive;
  if (!ticket || !receive) throw new Problem(401, 'This is not the ticket of an upload that comes here.');
  if (Date.now() > Date.parse(ticket.expiresAt)) throw new Problem(409, 'This upload has expired. Ask for another.');
  await withUploadedFile(c, service.maxUploadBytes, (file) => receive(ticket.key, file, id));
  return c.body(null, 204);
}

export async function answerUpload(c: RouteContext, service: Service): Promise<Response> {
  const [open, id] = [await addressedGate(c), c.req.param('ticket')!];
  if (!(await ticketAt(open, id))) throw new Problem(404, 'There is no upload with this ticket. It may have expired.');
  const answer = await answerTo(open, id);
  if (!answer) return c.json({ outcome: 'pending' } satisfies Shape<'Pending'>, 202);
  return respondText(c, service, JSON.stringify(answer), { 'content-type': 'application/json' });
}
