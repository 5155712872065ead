import { reasonOf } from '@rulegate/core/internal';
import { failureOf } from '../queues/message.js';
import type { GateFormat } from './config/gate.js';
import { type Destination, type GateMessage, mediaTypeOf, Unfit } from './message.js';

const PATIENCE_MS = 10_000;
/** After a server has kept us waiting in vain, others are not made to wait for it for so long. */
const REST_MS = 5000;
const NEVER_TAKEN: Record<number, string> = {
  413: 'it is too large',
  415: 'it is of a type that it does not take',
  431: 'its attributes are too large',
};

/** A header holds only ASCII. */
const asciiJson = (value: object): string =>
  JSON.stringify(value).replace(/[^ -~]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Posts each message, signed as Standard Webhooks has it. No error names the URL, which may be a secret. */
export class Webhook implements Destination {
  private restsUntil = 0;

  constructor(
    private readonly url: string,
    private readonly secret: () => Promise<string>,
    private readonly formats?: readonly GateFormat[],
  ) {}

  async sendAll(messages: readonly GateMessage[]): ReturnType<Destination['sendAll']> {
    const signer = Promise.all([import('standardwebhooks'), this.secret()]).then(
      ([{ Webhook: Signer }, secret]) => new Signer(secret),
    );
    return Promise.all(messages.map((message) => failureOf(signer.then((each) => this.post(message, each)))));
  }

  private async post(message: GateMessage, signer: import('standardwebhooks').Webhook): Promise<void> {
    if (Date.now() < this.restsUntil) throw new Error('Its server gave no answer a moment ago');
    const { id, attributes, sender, group } = message;
    const [body, now, url] = [Buffer.from(message.body), new Date(), new URL(this.url)];
    const headers: Record<string, string> = {
      'content-type': mediaTypeOf(message, this.formats),
      'webhook-id': id,
      'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
      'webhook-signature': signer.sign(id, now, body),
      'rulegate-message': asciiJson({ sender, group, attributes }),
    };
    if (url.username)
      headers.authorization = `Basic ${Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString('base64')}`;
    Object.assign(url, { username: '', password: '' });
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const response = await fetch(url, { method: 'POST', headers, body, redirect: 'manual', signal }).catch((error) => {
      if (!signal.aborted)
        throw new Error(`Its server could not be reached: ${error.cause?.code ?? reasonOf(error.cause ?? error)}`);
      this.restsUntil = Date.now() + REST_MS;
      throw new Error(`Its server gave no answer in ${PATIENCE_MS / 1000} seconds`);
    });
    await response.body?.cancel().catch(() => undefined);
    const { ok, status } = response;
    if (NEVER_TAKEN[status]) throw new Unfit(`Its server answered ${status}: ${NEVER_TAKEN[status]}`);
    if (!ok) throw new Error(`Its server answered ${status}`);
  }
}
