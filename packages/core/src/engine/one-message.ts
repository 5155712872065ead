import { isUtf8 } from 'node:buffer';
import { previewText } from '../input/encoding.js';
import { kindBySignature } from '../input/foreign.js';
import { sniffContainer, sniffOtherArchive, sniffText, type TextFormat } from '../input/sniff.js';
import { asBuffer } from '../input/source.js';
import { isYamlMessage } from '../input/yaml-signs.js';
import type { RuleDocument } from '../languages/language.js';
import type { ValidateOptions } from '../options.js';
import { ENGINE_RULE, type Format, type Report } from '../report/report.js';
import { Check, withInventory } from './check.js';
import type { Engine } from './engine.js';
import { optionsAtGate, whyNotTaken } from './plan/at-gate.js';
import { type Drafts, draftsIn } from './plan/revisions.js';

export const MESSAGE_NAME = 'message';

const JSON_SCALAR = /^\s*(["\d-]|(true|false|null)\s*$)/;

type Body = string | Uint8Array;
type Reading = { format: TextFormat; text?: string } | { code: string; message: string };

const refusal = (message: string): Reading => ({ code: 'wrong-format', message });

/** Nothing is unpacked and no encoding is guessed, since the consumer gets the bytes as they are. */
function read(body: Body, formats: readonly Format[] | undefined): Reading {
  if (typeof body !== 'string') {
    const bytes = asBuffer(body);
    const packing = sniffContainer(bytes) ?? sniffOtherArchive(bytes);
    const kind = packing ? `packed (${packing})` : kindBySignature(bytes);
    if (kind) return refusal(`This is ${kind}, and no message`);
    if (isUtf8(bytes)) return read(bytes.toString(), formats);
    // Only XML can say what its encoding is.
    return /^\s*</.test(previewText(bytes)) ? { format: 'xml' } : refusal('This is not text in UTF-8');
  }
  const text = body[0] === '\uFEFF' ? body.slice(1) : body;
  if (isYamlMessage(text, formats)) return { format: 'yaml', text };
  const format = sniffText(text, MESSAGE_NAME) ?? (JSON_SCALAR.test(text) ? 'json' : undefined);
  if (format) return { format, text };
  return /\S/.test(text)
    ? refusal(`This is not JSON, ${formats?.includes('yaml') ? 'YAML, ' : ''}XML or CXIO`)
    : { code: 'no-data', message: 'This message is empty' };
}

/**
 * Checks messages strictly, by the owner's checks alone. It finds each rule once, and keeps that in `found`, so it sees
 * no later edit.
 */
export class MessageChecker {
  private readonly options: ValidateOptions;

  constructor(
    private readonly engine: Engine,
    checks: ValidateOptions,
    formats: readonly Format[] | undefined,
    private readonly found: Map<unknown, Promise<unknown>> = new Map(),
  ) {
    this.options = { ...optionsAtGate(checks, formats), threads: 1, oneMessage: { found } };
  }

  async check(body: Body): Promise<Report> {
    const check = await Check.start(this.engine.resources, this.options);
    try {
      return await this.report(check, body);
    } finally {
      check.close();
    }
  }

  /** What a shadow would run beside these checks. */
  async drafts(): Promise<Drafts | undefined> {
    return draftsIn(await this.planned());
  }

  /** The texts of the rules, as far as they have any and can be had. */
  async texts(): Promise<{ name: string; text: string; stored?: string }[]> {
    const found = await Promise.allSettled((await this.planned()).values());
    const documents = found.flatMap((each) => (each.status === 'fulfilled' ? [each.value as RuleDocument] : []));
    return documents
      .filter(({ text }) => text !== '')
      .map(({ name, text, stored }) => ({ name, text, stored: stored && `${stored.slug}@${stored.revision}` }));
  }

  private async planned(): Promise<ReadonlyMap<unknown, Promise<unknown>>> {
    if (this.found.size === 0) (await Check.start(this.engine.resources, this.options)).close();
    return this.found;
  }

  private async report(check: Check, body: Body): Promise<Report> {
    const { run } = check;
    const refuse = (code: string, message: string): Promise<Report> => {
      const hint = code === 'wrong-format' ? { hint: 'Send a table or an archive to the gate as a file.' } : {};
      run.findings.add({ rule: ENGINE_RULE, code, severity: 'error', message, ...hint, file: MESSAGE_NAME });
      return listed('unknown');
    };
    const listed = (format: Format): Promise<Report> => {
      run.state.files.push({ name: MESSAGE_NAME, format, bytes: Buffer.byteLength(body), status: 'invalid' });
      return check.report();
    };

    const reading = read(body, run.options.atGate?.formats);
    if ('code' in reading) return refuse(reading.code, reading.message);
    const { format, text } = reading;
    // Only its root tells NeTEx from other XML. The report says what is wrong with a format.
    if (whyNotTaken(check.sessions, format === 'xml' ? 'netex' : format)) return listed(format);
    if (format !== 'xml') {
      await check.files.checkText(MESSAGE_NAME, text!, format);
      if (!run.options.details) return check.report();
    }
    return withInventory([{ name: MESSAGE_NAME, content: body }], run.limits, async (inventory) => {
      if (format === 'xml') {
        check.files.hasOneUnit = true;
        await check.read(inventory.units[0]!, 0);
      }
      return check.report(inventory);
    });
  }
}
