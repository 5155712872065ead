import type { JSX } from 'preact';
import { lacksToken, messageOf } from './api.js';

export const number = (value: number): string => value.toLocaleString('en');

export const plural = (count: number, noun: string): string => `${number(count)} ${noun}${count === 1 ? '' : 's'}`;

export function size(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${(bytes / 1000 ** power).toFixed(power > 1 ? 1 : 0)} ${['bytes', 'kB', 'MB', 'GB'][power]}`;
}

export function Alert({ text }: { text: string | undefined }): JSX.Element | null {
  return text ? (
    <p class="alert" role="alert">
      {text}
    </p>
  ) : null;
}

/** Says why something could not be read, and lets the user go on. */
export function Failure({ of }: { of: { error: unknown; refetch(): unknown } }): JSX.Element | null {
  if (!of.error) return null;
  return (
    <div class="alert failure" role="alert">
      <span>{messageOf(of.error)}</span>
      <button type="button" onClick={() => of.refetch()}>
        {lacksToken(of.error) ? 'Enter a token' : 'Try again'}
      </button>
    </div>
  );
}

export const moment = (time: string): string =>
  new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** Without a `share`, it shows only that something is going on. */
export function Progress({ label, share }: { label: string; share?: number }): JSX.Element {
  return (
    <div class="progress">
      <p role="status">{label}</p>
      {share ? <p class="quiet">{Math.floor(100 * share)}% done</p> : null}
      {share ? <progress aria-label={label} value={share} /> : <progress aria-label={label} />}
    </div>
  );
}

interface SelectProps {
  label: string;
  value: string;
  options: [value: string, text: string][];
  onChange(value: string): void;
}

export function Select({ label, value, options, onChange }: SelectProps): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <select value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
