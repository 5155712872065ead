import type { APIGatewayProxyResult, Context } from 'aws-lambda';
import { handle, type LambdaEvent } from 'hono/aws-lambda';
import { awsService } from '../aws/service.js';
import { beforeShutdown } from '../aws/shutdown.js';
import { observed } from '../aws/telemetry.js';
import type { Gates, OpenGate } from '../gates/open-gate.js';
import { createApp } from '../http/app.js';

/** API Gateway waits 30 s. This much is kept back to make the report and send it. */
const MARGIN_MS = 3000;
const GATEWAY_MS = 29_000;

const service = awsService();
let gates: Promise<Gates> | undefined;
const app = createApp(service, () => {
  gates ??= import('../aws/gates.js').then(({ awsGates }) => awsGates(service, new URL('../gates/', import.meta.url)));
  return gates;
});

/** Those that a request has opened. */
const opened = async (): Promise<OpenGate[]> => [...((await gates?.catch(() => undefined))?.values() ?? [])];
if (process.env.RULEGATE_REPLAY_MACHINE)
  await beforeShutdown(async () => Promise.all((await opened()).map((open) => open.beforeShutdown())));

/** The gateway hands a body of a text type over as UTF-8. A replacement character of its making looks like the sender's own. */
const isDamaged = ({ body, isBase64Encoded }: LambdaEvent): boolean => !isBase64Encoded && !!body?.includes('\uFFFD');

export async function handler(event: LambdaEvent, context?: Context): Promise<APIGatewayProxyResult> {
  const left = Math.min(GATEWAY_MS, context?.getRemainingTimeInMillis?.() ?? GATEWAY_MS);
  const milliseconds = Math.round(Math.max(left - MARGIN_MS, left / 2));
  const timed = {
    fetch: (request: Request) => app.fetch(request, { milliseconds, isBodyDamaged: isDamaged(event) }),
  } as typeof app;
  return observed(context, async () => {
    const result = (await handle(timed)(event)) as APIGatewayProxyResult;
    await Promise.all((await opened()).map((open) => open.beforeFreeze()));
    return result;
  });
}
