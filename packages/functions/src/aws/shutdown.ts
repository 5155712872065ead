/**
 * Runs `work` when Lambda retires this instance, which then has half a second. Lambda says so only to a runtime that has
 * an extension, so one is registered that asks for no events. That must be done while the handler's module loads.
 */
export async function beforeShutdown(work: () => Promise<unknown>): Promise<void> {
  process.once('SIGTERM', () => void work().finally(() => process.exit(0)));
  const api = process.env.AWS_LAMBDA_RUNTIME_API;
  if (!api) return;
  const { request } = await import('node:http');
  const call = (method: string, path: string, headers: Record<string, string>, body?: string): Promise<unknown> =>
    new Promise((resolve) => {
      request(`http://${api}/2020-01-01/extension/${path}`, { method, headers, agent: false }, (answer) =>
        resolve(answer.resume().headers['lambda-extension-identifier']),
      )
        // Without the extension, only the last seconds' counts are at risk.
        .on('error', () => resolve(undefined))
        .end(body);
    });
  const id = await call('POST', 'register', { 'lambda-extension-name': 'rulegate' }, '{"events": []}');
  // This says that the extension is ready. It is never answered.
  if (typeof id === 'string') void call('GET', 'event/next', { 'lambda-extension-identifier': id });
}
