import type { Worker } from 'node:worker_threads';
import { jsonText, type Outlet, send } from '../queues/message.js';
import type { Service } from '../service.js';
import type { Gate } from './config/gate.js';
import { type Place, placeAt } from './config/places.js';
import { Counts } from './counts.js';
import type { FoundRules } from './examiner.js';
import type { Depot } from './files/depot.js';
import type { Destination, GateMessage, Outcome } from './message.js';
import { codesOf, Quarantine, type Reason } from './quarantine.js';
import { secretOf } from './secret.js';
import { Shadow } from './shadow/shadow.js';
import { Webhook } from './webhook.js';

/** What gates need from the place that they run in: AWS, or a local folder. */
export interface Ports {
  /** With no place, it is the gate's own queue. */
  destination(gate: Gate, place: Exclude<Place, { kind: 'url' }> | undefined): Destination;
  /** The queue on which notices wait, so that a listener that is down holds up no message. */
  notices(gate: Gate): Outlet;
  /** Where a sender finds the gate's queue. */
  sourceOf(gate: Gate): string;
  startReplay(gate: Gate, job: string): Promise<void>;
  depot: Depot;
  /** Starts a thread that runs `answerTrials`. */
  startShadow(gate: Gate): Worker;
  countEveryMs: number;
}

const METRICS = { accepted: 'Accepted', rejected: 'Rejected', held: 'Held' };

/** Looking a rule up takes several trips to the disk, so a queue's batches that follow closely share that. */
const FOUND_FOR_MS = 200;

/** A gate, with the places that it names. */
export class OpenGate {
  readonly destination: Destination;
  /** Where its notices go. */
  readonly listener: Destination | undefined;
  readonly quarantine: Quarantine;
  readonly counts: Counts;
  readonly shadow: Shadow;
  readonly secret: () => Promise<string>;
  private recent = { rules: new Map() as FoundRules, since: 0 };

  constructor(
    readonly gate: Gate,
    readonly service: Service,
    readonly ports: Ports,
  ) {
    this.secret = secretOf(service.store, gate.name);
    this.destination = this.destinationAt(gate.to);
    this.listener = gate.notify ? this.destinationAt(gate.notify) : undefined;
    this.quarantine = new Quarantine(service.store, gate);
    this.counts = new Counts(service, gate.name, ports.countEveryMs);
    this.shadow = new Shadow(gate, service, this.counts, ports.startShadow);
  }

  get recentRules(): FoundRules {
    const now = performance.now();
    if (now > this.recent.since + FOUND_FOR_MS) this.recent = { rules: new Map(), since: now };
    return this.recent.rules;
  }

  /** For a function that is about to answer, and will then be frozen. */
  async beforeFreeze(): Promise<void> {
    await this.shadow.linger();
    await this.counts.written;
  }

  /** Lambda gives half a second for this. */
  async beforeShutdown(): Promise<void> {
    await this.shadow.until(150);
    await this.counts.flush();
  }

  /** Puts a message into quarantine, and has the listener told. If this throws, whoever has the message must keep it. */
  async keep(message: GateMessage, reason: Reason): Promise<void> {
    const { id, outcome, sender, codes, receivedAt, report } = await this.quarantine.keep(message, reason);
    const gate = this.gate.name;
    this.service.telemetry.info('quarantined', { gate, id, outcome, sender, codes: codes.join() });
    const { status, totals } = report;
    const notice = { formatVersion: 1, gate, id, outcome, sender, codes, receivedAt, status, totals };
    if (this.listener) await send(this.ports.notices(this.gate), { body: jsonText(notice) });
  }

  count(
    ends: readonly {
      message: Pick<GateMessage, 'sender'>;
      ruling: { outcome: Outcome } & Partial<Pick<Reason, 'report'>>;
    }[],
  ): void {
    const totals = new Map<Outcome, number>();
    for (const { message, ruling } of ends) {
      this.counts.add(ruling.outcome, message.sender, ruling.report ? codesOf(ruling.report) : []);
      totals.set(ruling.outcome, 1 + (totals.get(ruling.outcome) ?? 0));
    }
    for (const [outcome, count] of totals) this.service.telemetry.count(METRICS[outcome], count, this.gate.name);
  }

  private destinationAt(address: string | undefined): Destination {
    const place = address ? placeAt(address) : undefined;
    return place?.kind === 'url'
      ? new Webhook(place.url, this.secret, this.gate.formats)
      : this.ports.destination(this.gate, place);
  }
}

export type Gates = ReadonlyMap<string, OpenGate>;

export const openGates = (gates: readonly Gate[], service: Service, ports: Ports): Gates =>
  new Map(gates.map((gate) => [gate.name, new OpenGate(gate, service, ports)]));
