import type { Finding } from '@rulegate/core';
import { didYouMean, ENGINE_RULE, OptionFault, SENDER_OPTIONS, SenderChoice } from '@rulegate/core/internal';
import { type Document, isMap, isScalar, isSeq, LineCounter, type Node, parseDocument } from 'yaml';
import type { z } from 'zod';
import type { Gate } from './gate.js';
import { type Fault, senseFaults } from './sense.js';
import { DEFAULT_KEEP_DAYS, fileShape, gateShape } from './shape.js';

const KEYS = Object.keys(gateShape.shape);

function faultsOf(issue: z.core.$ZodIssue): Fault[] {
  const path = issue.path as Fault['path'];
  if (issue.code === 'unrecognized_keys') {
    const known = path.length === 0 ? ['gates'] : KEYS;
    return issue.keys.map((key) => ({
      path: [...path, key],
      message: `There is no key named ${key} here`,
      hint: didYouMean(key, known).hint ?? `The keys are: ${known.join(', ')}.`,
    }));
  }
  if (issue.code === 'invalid_key')
    return [
      {
        path,
        message: "A gate's name has up to 30 small letters, digits, hyphens and underscores, and begins with a letter",
      },
    ];
  const subject = path.findLast((step) => typeof step === 'string') ?? 'The file';
  return [{ path, message: `${subject} ${issue.message}` }];
}

function gateOf(name: string, written: z.infer<typeof gateShape>, faults: Fault[]): Gate {
  const choice = new SenderChoice();
  for (const option of SENDER_OPTIONS) {
    const value = (written as Record<string, unknown>)[option.key];
    try {
      if (Array.isArray(value)) for (const item of value.length > 0 ? value : ['']) choice.read(option, item);
      else if (typeof value === 'object') choice.add(option, value);
      else if (value !== undefined) choice.read(option, String(value));
    } catch (error) {
      if (!(error instanceof OptionFault)) throw error;
      faults.push({ path: ['gates', name, option.key], message: `${option.key} ${error.reason}` });
    }
  }
  const { formats, unwrap, from, to, notify, fifo = false, keepDays = DEFAULT_KEEP_DAYS, copyTo } = written;
  const split = written.split === undefined ? undefined : Number.parseFloat(written.split);
  return { name, checks: choice.options, formats, unwrap, from, to, notify, fifo, keepDays, split, copyTo };
}

/** The offset of the last key or item on a path that is there. */
function offsetOf(document: Document, path: Fault['path']): number {
  let [node, offset]: [unknown, number] = [document.contents, document.contents?.range?.[0] ?? 0];
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
    const item = isSeq(node) ? node.items[Number(step)] : undefined;
    offset = ((pair?.key ?? item) as Node | undefined)?.range?.[0] ?? offset;
    node = pair?.value ?? item;
  }
  return offset;
}

export interface ParsedGates {
  /** Their paths are as written. They may be used only if there are no findings. */
  gates: Gate[];
  findings: Finding[];
  findingOf(fault: Fault): Finding;
}

export function parseGates(text: string, file: string): ParsedGates {
  const lineCounter = new LineCounter();
  const document = parseDocument(text.replace(/\r\n?/g, '\n'), { lineCounter, merge: true, prettyErrors: false });
  const at = (offset: number, { message, hint }: Omit<Fault, 'path'>): Finding => {
    const { line, col: column } = lineCounter.linePos(offset);
    return {
      rule: ENGINE_RULE,
      code: 'bad-gate',
      severity: 'error',
      message,
      ...(hint && { hint }),
      file,
      line: line || 1,
      column: column || 1,
    };
  };
  const findingOf = (fault: Fault): Finding => at(offsetOf(document, fault.path), fault);
  const refused = (findings: Finding[]): ParsedGates => ({ gates: [], findings, findingOf });

  const [slip] = [...document.errors, ...document.warnings];
  if (slip) return refused([at(slip.pos[0], { message: `This is not YAML: ${slip.message}` })]);
  let value: unknown;
  try {
    value = document.toJS();
  } catch (error) {
    return refused([at(0, { message: `This is not YAML: ${(error as Error).message}` })]);
  }
  const parsed = fileShape.safeParse(value);
  if (!parsed.success) return refused(parsed.error.issues.flatMap(faultsOf).map(findingOf));
  const faults: Fault[] = [];
  const gates = Object.entries(parsed.data.gates).map(([name, written]) => gateOf(name, written, faults));
  return { gates, findings: (faults.length > 0 ? faults : [...senseFaults(gates)]).map(findingOf), findingOf };
}
