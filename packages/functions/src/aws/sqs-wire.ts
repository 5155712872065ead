import aws4 from 'aws4';
import { TIME_LIMITS } from './limits.js';

// SQS is called without the SDK. Loading that takes most of the time that a gate may spend on a cold start, and its work on
// each call more than the checks of a whole batch. SQS's protocol is a signed POST of JSON.

export type SqsCall = <Answer>(operation: string, input: object) => Promise<Answer>;

const PASSING = /Throttl|RequestExpired|RequestTimeout/;

class SqsError extends Error {
  constructor(
    override readonly name: string,
    message: string,
    readonly mayPass: boolean,
  ) {
    super(message);
  }
}

function errorIn(status: number, text: string): SqsError {
  let said: { __type?: string; message?: string; Message?: string } = {};
  try {
    said = JSON.parse(text) ?? {};
  } catch {
    // A proxy or a load balancer has answered, and the status is all there is.
  }
  const name = said.__type?.replace(/.*#/, '') ?? 'SqsError';
  return new SqsError(
    name,
    said.message ?? said.Message ?? `SQS answered ${status}`,
    status >= 500 || status === 429 || PASSING.test(name),
  );
}

/** Lambda puts its role's credentials into the environment, and there they last as long as the instance. */
export function sqsIn(
  region: string | undefined,
  endpoint = process.env.AWS_ENDPOINT_URL_SQS ?? process.env.AWS_ENDPOINT_URL,
): SqsCall {
  const { protocol, host, hostname, port } = new URL(
    endpoint || `https://sqs.${region}.amazonaws.com${region?.startsWith('cn-') ? '.cn' : ''}`,
  );
  // An import of these would load Node's `fetch` too.
  const { Agent, request } =
    protocol === 'http:' ? process.getBuiltinModule('node:http') : process.getBuiltinModule('node:https');
  const agent = new Agent({ keepAlive: true, maxSockets: 50, timeout: TIME_LIMITS.socketTimeout });
  const attempts = Number(process.env.AWS_MAX_ATTEMPTS) || 3;

  function post(operation: string, body: Buffer): Promise<string> {
    const own = { 'Content-Type': 'application/x-amz-json-1.0', 'X-Amz-Target': `AmazonSQS.${operation}` };
    const { headers } = aws4.sign({ service: 'sqs', region, host, method: 'POST', path: '/', headers: own, body });
    // By this, Lambda finds a chain of messages that goes round in a circle.
    if (process.env._X_AMZN_TRACE_ID) headers!['X-Amzn-Trace-Id'] = process.env._X_AMZN_TRACE_ID;
    return new Promise((resolve, reject) => {
      const sending = request({ hostname, port, method: 'POST', headers, agent }, (answer) => {
        let text = '';
        answer.setEncoding('utf8').on('error', reject);
        answer.on('data', (chunk) => {
          text += chunk;
        });
        answer.on('end', () => (answer.statusCode === 200 ? resolve(text) : reject(errorIn(answer.statusCode!, text))));
      });
      sending
        .on('error', reject)
        .on('timeout', () => sending.destroy(new Error('SQS gave no answer in time')))
        .end(body);
    });
  }

  return async (operation, input) => {
    const body = Buffer.from(JSON.stringify(input));
    for (let attempt = 1; ; attempt++) {
      try {
        return JSON.parse((await post(operation, body)) || '{}');
      } catch (error) {
        if (attempt >= attempts || (error instanceof SqsError && !error.mayPass)) throw error;
        await new Promise((resolve) => setTimeout(resolve, Math.random() * 100 * 2 ** attempt));
      }
    }
  };
}
