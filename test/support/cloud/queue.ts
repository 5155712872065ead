import { createHash, randomUUID } from 'node:crypto';
import { arnOf, checkAttributes, checkFifoIds, NOT_XML, Refusal, sizeOf } from './wire.js';

export const MAX_BYTES = 1024 * 1024;
const DEDUPLICATION_MS = 300_000;

/** A queue of SQS, with the properties of CloudFormation's. It is FIFO if its name says so. */
export class Queue {
  #messages = new Map();
  /** Of a FIFO queue: the messages of each group, in order. */
  #groups = new Map();
  #seen = new Map();
  #sequence = 0;

  constructor(cloud, name, properties = {}) {
    Object.assign(this, { cloud, name, properties, arn: arnOf('sqs', name), isFifo: name.endsWith('.fifo') });
  }

  get size() {
    return this.#messages.size;
  }

  /** What it holds, oldest first, without receiving it. */
  peek() {
    return [...this.#messages.values()];
  }

  drain() {
    const all = this.peek();
    this.#messages.clear();
    this.#groups.clear();
    return all;
  }

  /** Gives the message's id. */
  send(body, { attributes = {}, group, deduplication, delay = 0 } = {}) {
    if (!body) throw new Refusal('MissingParameter', 'A message needs a body');
    if (NOT_XML.test(body)) throw new Refusal('InvalidMessageContents', 'The body has a character that XML has not');
    if (sizeOf(body, attributes) > (this.properties.MaximumMessageSize ?? MAX_BYTES))
      throw new Refusal('InvalidParameterValue', 'The message is too long');
    if (Object.keys(attributes).length > 10) throw new Refusal('InvalidParameterValue', 'More than 10 attributes');
    checkAttributes(attributes);
    const [id, now] = [randomUUID(), this.cloud.now()];
    if (this.isFifo) {
      if (this.properties.ContentBasedDeduplication) deduplication ??= createHash('sha256').update(body).digest('hex');
      checkFifoIds(group, deduplication);
      const earlier = this.#seen.get(deduplication);
      if (earlier?.until > now) return earlier.id;
      this.#seen.set(deduplication, { id, until: now + DEDUPLICATION_MS });
    } else if (deduplication) throw new Refusal('InvalidParameterValue', 'Only FIFO takes a deduplication id');
    const visibleAt = now + delay * 1000;
    this.#add({ id, body, attributes, group, deduplication, sentAt: Date.now(), visibleAt, receives: 0 });
    return id;
  }

  /** Hides and gives up to `most`. Those that were received too often go to the dead-letter queue instead. */
  receive(most = 10) {
    const { VisibilityTimeout = 30, RedrivePolicy } = this.properties;
    const now = this.cloud.now();
    const batch = [];
    for (const message of this.#available(now)) {
      if (message.receives >= RedrivePolicy?.maxReceiveCount) {
        this.#remove(message);
        // A dead letter keeps its id, its age and its count of receives.
        this.cloud.queueAt(RedrivePolicy.deadLetterTargetArn).#add({ ...message, deadFrom: this.arn });
        continue;
      }
      message.visibleAt = now + VisibilityTimeout * 1000;
      message.receipt = `${message.id}/${++message.receives}`;
      if (batch.push({ ...message }) === most) break;
    }
    // A group that has been served goes to the back, so that each has its turn.
    for (const { group } of this.isFifo ? batch : []) {
      const members = this.#groups.get(group);
      this.#groups.delete(group);
      this.#groups.set(group, members);
    }
    return batch;
  }

  /** A receipt that is out of date deletes nothing, and is no error. */
  delete(receipt) {
    const message = this.#heldBy(receipt);
    if (message) this.#remove(message);
  }

  hide(receipt, seconds) {
    if (!(Number.isInteger(seconds) && seconds >= 0 && seconds <= 43_200))
      throw new Refusal('InvalidParameterValue', 'A visibility time-out is from 0 to 43200');
    const message = this.#heldBy(receipt);
    if (!message) throw new Refusal('ReceiptHandleIsInvalid');
    message.visibleAt = this.cloud.now() + seconds * 1000;
  }

  /** A FIFO group gives nothing while one of its messages is in flight, which only the first ten can be. */
  *#available(now) {
    if (this.isFifo) {
      for (const members of this.#groups.values())
        if (members.slice(0, 10).every(({ visibleAt }) => visibleAt <= now)) yield* [...members];
    } else for (const message of this.#messages.values()) if (message.visibleAt <= now) yield message;
  }

  #heldBy(receipt) {
    const message = this.#messages.get(receipt.split('/')[0]);
    return message?.receipt === receipt ? message : undefined;
  }

  #add(message) {
    this.#messages.set(message.id, message);
    if (!this.isFifo) return;
    message.sequence = String(10n ** 19n + BigInt(this.#sequence++));
    if (!this.#groups.has(message.group)) this.#groups.set(message.group, []);
    this.#groups.get(message.group).push(message);
  }

  #remove(message) {
    this.#messages.delete(message.id);
    const members = this.#groups.get(message.group);
    members?.splice(members.indexOf(message), 1);
    if (members?.length === 0) this.#groups.delete(message.group);
  }
}
