import { type Report, type ReportFormat, reportFormats } from '@rulegate/core';
import {
  type CheckOption,
  failedReport,
  fieldOf,
  meantOption,
  misspeltOption,
  OptionFault,
  SenderChoice,
  senderOption,
  withWarnings,
} from '@rulegate/core/internal';
import type { Checks } from '../checks.js';

// Folders and attributes carry options among names that are the sender's own, and no answer can refuse them. So what is
// unclear is named in the report.

export interface Asked {
  checks: Checks;
  format: ReportFormat | undefined;
  /** The report to give in place of a check, if it is not clear which checks were meant. */
  refusal: Report | undefined;
  /** Names in a report what could not be read, but has no bearing on its verdict. */
  annotate(report: Report): Report;
}

const knownFormat = (name: string): ReportFormat | undefined =>
  Object.hasOwn(reportFormats, name) ? (name as ReportFormat) : undefined;

const noSuchFormat = (name: string): string =>
  `There is no format ${name}. There are: ${Object.keys(reportFormats).join(', ')}`;

class Asking {
  readonly faults: [code: string, message: string][] = [];
  readonly ignored: string[] = [];
  format: ReportFormat | undefined;
  private readonly choice = new SenderChoice();

  read(option: CheckOption, text: string, where: string, code: string, decode?: (item: string) => string): void {
    try {
      this.choice.read(option, text, decode);
    } catch (error) {
      if (!(error instanceof OptionFault)) throw error;
      const message = `${where} ${error.reason}`;
      if (option.isCosmetic) this.ignored.push(message);
      else this.faults.push([code, message]);
    }
  }

  result(name: string): Asked {
    const [first] = this.faults;
    return {
      checks: this.choice.options,
      format: this.format,
      refusal: first && failedReport(name, first[0], this.faults.map(([, message]) => message).join('. ')),
      annotate: (report) => withWarnings(report, 'ignored-option', this.ignored),
    };
  }
}

export function askedInAttributes(name: string, attributes: Record<string, string>): Asked {
  const asking = new Asking();
  for (const [given, text] of Object.entries(attributes)) {
    const option = meantOption(given);
    const near = option ? undefined : misspeltOption(given);
    if (option) asking.read(option, text, `The attribute ${given}`, 'bad-option');
    else if (near)
      asking.faults.push(['bad-option', `The attribute ${given} is no option. Did you mean ${fieldOf(near)}?`]);
    else if (given.toLowerCase() === 'format') {
      asking.format = knownFormat(text.trim().toLowerCase());
      if (!asking.format && given === 'format') asking.ignored.push(noSuchFormat(text));
    }
  }
  return asking.result(name);
}

export const percentDecoded = (text: string): string =>
  new URLSearchParams(`v=${text.replace(/[+&]/g, encodeURIComponent)}`).get('v')!;

/** A folder's name and value. One that a tool has encoded whole, sign and all, is decoded first. */
export function pairIn(folder: string): [name: string, value: string] | undefined {
  const text = folder.includes('=') ? folder : percentDecoded(folder);
  const sign = text.indexOf('=');
  if (sign < 0) return undefined;
  const [name, value] = [percentDecoded(text.slice(0, sign)).trim(), text.slice(sign + 1).trim()];
  // A folder such as `set=train` is common in data, and is no setting.
  return /^set$/i.test(name) && !percentDecoded(value).includes('=') ? undefined : [name, value];
}

/** Folders such as `rules=acme:orders/` are options. Others may have a `=` too, as `date=2026-01-31` does. */
export function askedInPath(path: string): Asked {
  const asking = new Asking();
  for (const folder of path.split('/').slice(0, -1)) {
    const [name, value] = pairIn(folder) ?? [];
    if (name === undefined || value === undefined) continue;
    const option = senderOption(name);
    const near = meantOption(name) ?? misspeltOption(name);
    const meant = near ? !near.isCosmetic && fieldOf(near) : /^formats?$/i.test(name) && 'format';
    if (option) {
      const code = option.key === 'today' ? 'bad-option' : 'bad-path';
      asking.read(option, value, `In the folder ${folder}, ${name}`, code, percentDecoded);
    } else if (name === 'format') {
      asking.format = knownFormat(value);
      if (!asking.format) asking.faults.push(['bad-path', noSuchFormat(value)]);
    } else if (meant) asking.faults.push(['bad-path', `The folder ${folder} is no setting. Write ${meant}=`]);
    else if (near) asking.read(near, value, `In the folder ${folder}, ${name}`, 'bad-path');
  }
  return asking.result(path);
}
