// S3 and SQS on loopback. It needs Node 24.
import { buildApp } from 'fauxqs';

console.log(`listening ${await buildApp({ logger: false }).listen({ host: '127.0.0.1', port: 0 })}`);
