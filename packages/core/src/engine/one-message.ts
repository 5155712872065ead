import { isUtf8 } from 'node:buffer';
import { previewText } from '../input/encoding.js';
import { kindBySignature } from '../input/foreign.js';
import { sniffContainer, sniffOtherArchive, sniffText, type TextFormat } from '../input/sniff.js';
import { asBuffer } from '../input/source.js';
import type { ValidateOptions } from '../options.js';
import { ENGINE_RULE, type Format, type Report, titleOf } from '../report/report.js';
import { list } from '../text/wording.js';
import { Check, withInventory } from './check.js';
import type { Engine } from './engine.js';
import type { Sessions } from './plan/sessions.js';

export const MESSAGE_NAME = 'message';

const JSON_SCALAR = /^\s*(["\d-]|(true|false|null)\s*$)/;

type Body = string | Uint8Array;
type Reading = { format: TextFormat; text?: string } | { code: string; message: string };

const refusal = (message: string): Reading => ({ code: 'wrong-format', message });

/** Nothing is unpacked and no encoding is guessed, since the consumer gets the bytes as they are. */
function read(body: Body): Reading {
  if (typeof body !== 'string') {
    const bytes = asBuffer(body);
    const packing = sniffContainer(bytes) ?? sniffOtherArchive(bytes);
    const kind = packing ? `packed (${packing})` : kindBySignature(bytes);
    if (kind) return refusal(`This is ${kind}, and no message`);
    if (isUtf8(bytes)) return read(bytes.toString());
    // Only XML can say what its encoding is.
    return /^\s*</.test(previewText(bytes)) ? { format: 'xml' } : refusal('This is not text in UTF-8');
  }
  const text = body[0] === '\uFEFF' ? body.slice(1) : body;
  const format = sniffText(text, MESSAGE_NAME) ?? (JSON_SCALAR.test(text) ? 'json' : undefined);
  if (format) return { format, text };
  return /\S/.test(text)
    ? refusal('This is not JSON, XML or CXIO')
    : { code: 'no-data', message: 'This message is empty' };
}

/** CXIO's rules read any format. Beside a check that does not, they must not open a way round it. */
function formatsOfChecks({ all, request }: Sessions): readonly Format[] | undefined {
  const narrow = all.filter(
    ({ language, chosen, session }) =>
      (chosen.length > 0 || session.asked?.length || (language.hasDefaults && request.defaults === 'named')) &&
      !(language.formats.includes('json') && language.formats.includes('xml')),
  );
  return narrow.length > 0 ? narrow.flatMap(({ language }) => language.formats) : undefined;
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
    private readonly formats: readonly Format[] | undefined,
    found: Map<unknown, Promise<unknown>> = new Map(),
  ) {
    const oneMessage = { found };
    this.options = {
      ...checks,
      strict: true,
      definitions: 'nowhere',
      withoutStandingRules: true,
      threads: 1,
      oneMessage,
    };
  }

  async check(body: Body): Promise<Report> {
    const check = await Check.start(this.engine.resources, this.options);
    try {
      return await this.report(check, body);
    } finally {
      check.close();
    }
  }

  private async report(check: Check, body: Body): Promise<Report> {
    const { run } = check;
    const taken = this.formats ?? formatsOfChecks(check.sessions);
    const takes = (format: Format): boolean =>
      !taken || taken.includes(format) || (format === 'netex' && taken.includes('xml'));
    const notTaken = (format: Format): string => {
      const titles = [...new Set(taken)].filter((each) => each !== 'jsonl').map(titleOf);
      return `This is ${titleOf(format)}, but the gate takes only ${list(titles, 'and')}`;
    };
    const addFault = (code: string, message: string): void =>
      run.findings.add({ rule: ENGINE_RULE, code, severity: 'error', message, file: MESSAGE_NAME });
    const refuse = (code: string, message: string, format: Format = 'unknown'): Promise<Report> => {
      run.state.files.push({ name: MESSAGE_NAME, format, bytes: Buffer.byteLength(body), status: 'invalid' });
      addFault(code, message);
      return check.report();
    };

    const reading = read(body);
    if ('code' in reading) return refuse(reading.code, reading.message);
    const { format, text } = reading;
    if (!takes(format === 'xml' ? 'netex' : format)) return refuse('wrong-format', notTaken(format), format);
    if (format !== 'xml') {
      await check.files.checkText(MESSAGE_NAME, text!, format);
      if (!run.options.details) return check.report();
    }
    return withInventory([{ name: MESSAGE_NAME, content: body }], run.limits, async (inventory) => {
      if (format === 'xml') {
        check.files.hasOneUnit = true;
        await check.read(inventory.units[0]!, 0);
        // Only its root tells NeTEx from other XML.
        if (run.state.files[0]?.format === 'xml' && !takes('xml')) addFault('wrong-format', notTaken('xml'));
      }
      return check.report(inventory);
    });
  }
}
