import { defineRule, example, quote } from 'rulegate';

interface Options {
  class: string;
  field: string;
  list: string;
  key: string;
  codes: string[];
}

/** An entry is a code, or an object that has one under `key`, in any case. */
function codeOf(entry: unknown, key: string, where: string): string {
  const fields =
    typeof entry === 'object' && entry !== null && !Array.isArray(entry) ? Object.entries(entry) : undefined;
  const named =
    fields?.find(([name]) => name === key) ?? fields?.find(([name]) => name.toLowerCase() === key.toLowerCase());
  const code = fields ? named?.[1] : entry;
  if (typeof code === 'string' || typeof code === 'number') return String(code);
  throw new Error(
    fields
      ? `${where} has no text or number under ${quote(key)}. Set \`key\` to the name that its code has`
      : `${where} is neither text, a number nor an object`,
  );
}

/** A JSON array, or the first column of each line. */
function codesIn(text: string, key: string): string[] {
  if (/^\s*\{\s*["}]/.test(text)) throw new Error('the list begins like a JSON object, but must be an array');
  if (text.trimStart().startsWith('[')) {
    let entries: unknown[];
    try {
      entries = JSON.parse(text);
    } catch {
      throw new Error('the list begins like a JSON array, but is not one');
    }
    return entries.map((entry, i) => codeOf(entry, key, `entry ${i + 1} of the list`));
  }
  return text.split(/\r\n?|\n/).map((line) => (/^\s*"([^"]*)"/.exec(line)?.[1] ?? line.split(/[,;\t]/)[0]!).trim());
}

const sets = new WeakMap<string[], Set<string>>();

export default defineRule<Options>({
  name: 'codesAreInExternalList',
  summary: 'An id or a code is missing from a list, such as a register of operators',
  description:
    'It runs only when a profile gives it a list. An object that lacks the field is left alone. The example has the codes OP1 and OP2.',
  codes: { 'code-not-listed': 'error' },
  byDefault: false,
  options: {
    class: { default: 'Operator', description: 'The class to check.' },
    field: { default: 'id', description: 'The field that holds the code.' },
    list: {
      default: '',
      description: 'A file or URL with a JSON array of codes or objects, or with one code at the start of each line.',
    },
    key: { default: '', description: 'Where an object of the list has its code, if not under the name of `field`.' },
    codes: { default: [], description: 'Codes to allow, beside those in the list.' },
  },
  examples: example.contrast((id) => `<Operator id="${id}" version="1"/>`, 'OP9', 'OP1'),
  async prepare(options, load) {
    const key = options.key || options.field;
    const codes = [
      ...options.codes.map((entry, i) => codeOf(entry, key, `entry ${i + 1} of \`codes\``)),
      ...(options.list ? codesIn(await load(options.list), key) : []),
    ].filter((code) => code !== '');
    if (codes.length === 0) throw new Error('it needs codes: set `list` or `codes` in a profile');
    return { ...options, codes };
  },
  visit({ options: { class: className, field, codes }, report }) {
    const allowed = sets.get(codes) ?? new Set(codes);
    sets.set(codes, allowed);
    return {
      [className]: {
        reads: [field],
        check(object) {
          const code = object.value(field);
          const topic = `The ${field} of ${object.name} is not in the list`;
          if (code !== undefined && !allowed.has(code))
            report({ at: object, topic, message: `${topic}: ${quote(code)}` });
        },
      },
    };
  },
});
