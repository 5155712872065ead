import type { SQSRecord } from 'aws-lambda';
import { type Attribute, type Attributes, isBinary, type Received } from '../queues/message.js';

interface Typed<Binary> {
  DataType: string;
  StringValue?: string;
  BinaryValue?: Binary;
}

/** Attributes as SQS and SNS take them. */
export function typedAttributes<Binary>(
  attributes: Attributes | undefined,
  binary: (base64: string) => Binary,
): Record<string, Typed<Binary>> {
  const typed = (attribute: Attribute): Typed<Binary> => {
    if (typeof attribute === 'string') return { DataType: 'String', StringValue: attribute };
    const { type: DataType, value } = attribute;
    return isBinary(attribute) ? { DataType, BinaryValue: binary(value) } : { DataType, StringValue: value };
  };
  return Object.fromEntries(Object.entries(attributes ?? {}).map(([name, attribute]) => [name, typed(attribute)]));
}

/** Lambda gives a binary value in base64. */
export function receivedIn(record: SQSRecord): Received & { body: string } {
  const attributes = Object.entries(record.messageAttributes ?? {}).map(
    ([name, { dataType: type = 'String', stringValue, binaryValue }]): [string, Attribute] => {
      const value = stringValue ?? binaryValue ?? '';
      return [name, type === 'String' ? value : { type, value }];
    },
  );
  return {
    id: record.messageId,
    body: record.body,
    attributes: Object.fromEntries(attributes),
    senderId: record.attributes?.SenderId,
    digests: { md5OfBody: record.md5OfBody, md5OfMessageAttributes: record.md5OfMessageAttributes ?? undefined },
  };
}
