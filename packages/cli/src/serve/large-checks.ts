import { once } from 'node:events';
import { MessageChannel, type MessagePort, type TransferListItem, type Worker } from 'node:worker_threads';
import { createApp, localGates, localService } from '@rulegate/functions';
import { type Setup, shadowsOf, startThread } from './role.js';

// A CXIO or JSON message is checked in one go. So large ones go to a copy of the app on another thread, and the
// requests that come meanwhile need not wait.

const LARGE_BYTES = 256 * 1024;
const CHECKING = /^\/api\/(validate|gates\/[^/]+(\/batch|\/check)?)$/;

interface Forwarded {
  url: string;
  headers: [string, string][];
  body: ReadableStream;
  /** Counts the requests that may have changed a stored rule or schema. */
  revision: number;
  port: MessagePort;
}

export class LargeChecks {
  private thread: Worker | undefined;
  private revision = 0;

  constructor(private readonly setup: Setup) {}

  /** Answers a large check on the other thread, and anything else with `usual`. */
  async fetch(request: Request, usual: () => Response | Promise<Response>): Promise<Response> {
    if (request.method === 'GET') return usual();
    const { pathname } = new URL(request.url);
    const isSmall = Number(request.headers.get('content-length') ?? Number.POSITIVE_INFINITY) < LARGE_BYTES;
    if (request.method === 'POST' && CHECKING.test(pathname) && !isSmall) return this.forward(request);
    const response = await usual();
    if (response.ok && /^\/api\/(rulesets|scripts|schemas)/.test(pathname)) this.revision++;
    return response;
  }

  private async forward({ url, headers, body }: Request): Promise<Response> {
    this.thread ??= startThread(this.setup, { is: 'large-checks' })
      .on('error', (error) => process.stderr.write(`A large check failed: ${error.message}\n`))
      .on('exit', () => {
        this.thread = undefined;
      });
    const { port1, port2: port } = new MessageChannel();
    const forwarded: Forwarded = { url, headers: [...headers], body: body!, revision: this.revision, port };
    this.thread.postMessage(forwarded, [body as unknown as TransferListItem, port]);
    const [answer] = await Promise.race([once(port1, 'message'), once(port1, 'close').then(() => [])]);
    port1.close();
    if (answer) return new Response(answer.body, answer);
    const problem = { title: 'Internal Server Error', status: 500, detail: 'The check stopped. Its log says why.' };
    return Response.json(problem, { status: 500, headers: { 'content-type': 'application/problem+json' } });
  }
}

function openFor(setup: Setup): { app: ReturnType<typeof createApp>; gates: ReturnType<typeof localGates> } {
  const service = localService(setup.folder, setup.access);
  const gates = localGates(service, setup.gates, shadowsOf(setup));
  return { app: createApp(service, async () => gates), gates };
}

/** The other thread's side. */
export function answerLargeChecks(parent: MessagePort, setup: Setup): void {
  let current = { revision: 0, ...openFor(setup) };
  parent.on('message', async ({ url, revision, port, ...request }: Forwarded) => {
    if (current.revision !== revision) {
      for (const { shadow } of current.gates.values()) shadow.stop();
      current = { revision, ...openFor(setup) };
    }
    const response = await current.app.fetch(new Request(url, { ...request, method: 'POST', duplex: 'half' }), {});
    port.postMessage({ status: response.status, headers: [...response.headers], body: await response.arrayBuffer() });
  });
}
