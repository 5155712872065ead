// Stands in for Lambda: loads one handler, and runs it on each event that the parent sends.
import { pathToFileURL } from 'node:url';

const { handler } = await import(pathToFileURL(process.argv[2]));

process.on('message', async ({ id, event, milliseconds }) => {
  const end = Date.now() + milliseconds;
  const context = { awsRequestId: String(id), functionName: 'test', getRemainingTimeInMillis: () => end - Date.now() };
  try {
    const started = performance.now();
    const result = await handler(event, context);
    const [took, { user, system }] = [performance.now() - started, process.cpuUsage()];
    process.send({ id, result, took, spent: (user + system) / 1e6 });
  } catch (error) {
    process.send({ id, error: String(error.stack), type: error.name });
  }
});
process.on('disconnect', () => process.exit());
