// What one would write by hand in place of a gate. It keeps nothing: a bad message is left to the dead-letter queue.
import { SendMessageBatchCommand, SQSClient } from '@aws-sdk/client-sqs';
import Ajv from 'ajv';

const sqs = new SQSClient({ useQueueUrlAsEndpoint: false });
const isOrder = new Ajv().compile(JSON.parse(process.env.SCHEMA));

function isGood({ body }) {
  try {
    return isOrder(JSON.parse(body));
  } catch {
    return false;
  }
}

export async function handler({ Records }) {
  const Entries = Records.filter(isGood).map(({ messageId, body }) => ({ Id: messageId, MessageBody: body }));
  const { Successful = [] } =
    Entries.length > 0 ? await sqs.send(new SendMessageBatchCommand({ QueueUrl: process.env.TO, Entries })) : {};
  const failed = Records.filter(({ messageId }) => !Successful.some(({ Id }) => Id === messageId));
  return { batchItemFailures: failed.map(({ messageId }) => ({ itemIdentifier: messageId })) };
}
