import type { DroppedFile } from '../service.js';

/** An event of unknown shape. Only the fields that are used are looked at. */
interface Envelope {
  Records?: Envelope[];
  Event?: string;
  Type?: string;
  Message?: unknown;
  Sns?: { Message?: unknown };
  eventSource?: string;
  eventName?: string;
  eventTime?: string;
  s3?: Subject;
  source?: string;
  'detail-type'?: string;
  time?: string;
  detail?: Subject;
  /** In what Lambda sends to a failure destination. */
  requestPayload?: unknown;
  requestContext?: unknown;
}

interface Subject {
  bucket?: { name?: unknown };
  object?: { key?: unknown; versionId?: string | null; 'version-id'?: string; sequencer?: string };
}

/** In a form-encoded key `+` is a space. A key that cannot be decoded was not encoded. */
function formDecoded(key: string): string {
  try {
    return decodeURIComponent(key.replaceAll('+', ' '));
  } catch {
    return key;
  }
}

function fileOf({ bucket, object }: Subject, time: string | undefined): DroppedFile | undefined {
  if (typeof bucket?.name !== 'string' || typeof object?.key !== 'string') return undefined;
  const versionId = object.versionId ?? object['version-id'];
  return { bucket: bucket.name, key: object.key, ...(versionId && { versionId }), sequencer: object.sequencer, time };
}

export function unwrapText(text: unknown): DroppedFile[] | undefined {
  if (typeof text !== 'string' || !/aws[:.]s3|s3:TestEvent/.test(text)) return undefined;
  try {
    return unwrap(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/**
 * Finds the new files in an S3 notification that came directly, or through SNS or EventBridge. A notification about
 * something else gives none, and what is no notification at all gives `undefined`.
 */
export function unwrap(value: unknown): DroppedFile[] | undefined {
  const event = Object(value) as Envelope;
  if (event.Event === 's3:TestEvent') return [];
  if (event.requestPayload) return unwrap(event.requestPayload);
  if (event.Type === 'Notification') return unwrapText(event.Message);
  if (event.Sns) return unwrapText(event.Sns.Message);
  if (event.eventSource === 'aws:s3' && event.s3) {
    const file = fileOf(event.s3, event.eventTime);
    return file && (event.eventName?.includes('ObjectCreated') ? [{ ...file, key: formDecoded(file.key) }] : []);
  }
  if (event.source === 'aws.s3' && event.detail) {
    const file = fileOf(event.detail, event.time);
    return file && (event['detail-type'] === 'Object Created' ? [{ ...file, decodedKey: formDecoded(file.key) }] : []);
  }
  if (!Array.isArray(event.Records) || event.Records.length === 0) return undefined;
  const files = event.Records.map(unwrap);
  return files.every((each) => each !== undefined) ? files.flat() : undefined;
}

/** The subject of an execution of the state machine, if this is the event that it has ended badly. */
export function brokenOffIn(body: string): object | undefined {
  if (!body.includes('"aws.states"')) return undefined;
  const { source, detail } = JSON.parse(body);
  return source === 'aws.states' ? JSON.parse(detail.input).subject : undefined;
}

/** Whether a body is of AWS's making: an event, an envelope, or what Lambda sends to a destination. To check it would say nothing of the data. */
export function isFromAws(body: string): boolean {
  if (!/"requestPayload"|"TopicArn"|"aws[:.]/.test(body)) return false;
  try {
    const event: Envelope = JSON.parse(body);
    if (event.requestContext !== undefined && 'requestPayload' in event) return true;
    return event.Type === 'Notification' || /^aws[:.]/.test(event.source ?? event.Records?.[0]?.eventSource ?? '');
  } catch {
    return false;
  }
}
