import { defineRule, type Spot } from 'rulegate';

export default defineRule<{ maxLength: number }, { code: string; at: Spot }>({
  name: 'lineCodesAreShortAndUnique',
  summary: "A line's public code does not fit on the sign, or another line has it too",
  codes: { 'code-too-long': 'warning', 'code-taken': 'error' },
  options: { maxLength: { default: 3, description: 'How many characters the sign shows.' } },

  // Runs for each file. What one object can tell is reported at once, and the rest is kept.
  visit: ({ options, report, keep }) => ({
    Line(line) {
      const code = line.value('publicCode');
      if (!code) return;
      if (code.length > options.maxLength) report({ at: line, code: 'code-too-long', message: `${code} is too long` });
      keep({ code, at: line.spot() });
    },
  }),

  // Runs once, with what was kept of all files.
  finish(_dataset, { facts, report }) {
    const owners = new Map<string, string | undefined>();
    for (const { code, at } of facts) {
      const owner = owners.get(code) ?? at.resource?.id;
      if (owner !== at.resource?.id) report({ at, code: 'code-taken', message: `${owner} has the code ${code} too` });
      owners.set(code, owner);
    }
  },
});
