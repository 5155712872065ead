import { INTERNED } from '../../netex/model/builder.js';
import { profileSpotter } from '../../netex/profiles/declared.js';
import type { AnyRule } from '../../netex/rule.js';
import type { FileFacts } from '../../netex/runtime/file-facts.js';
import { finishRules } from '../../netex/runtime/finish-dataset.js';
import { Overlaps } from '../../netex/runtime/overlaps.js';
import { NetexFileCheck } from '../../netex/runtime/visit-file.js';
import { summariser } from '../../netex/summary.js';
import { ENGINE_RULE } from '../../report/report.js';
import { isDate, localDate } from '../../text/calendar.js';
import type { Session, Task } from '../language.js';
import { schemaCheckOf } from '../xsd/session.js';
import { activateRules } from './activate.js';

/** What learns about the dataset beside the rules. A narrow choice of rules goes without, and stays cheap. */
async function bystanders({ run, request, chosen }: Task<AnyRule>, today: () => string): Promise<AnyRule[]> {
  const hasProfile = chosen.some(({ document }) => document.isProfile);
  if (!request.usesDefaults && !hasProfile) return [];
  const summary = summariser((made, stops) => {
    run.stops = stops;
    run.summary = made;
    // The days of service are read against the check's day, whether or not a rule asks for it.
    if (made.service) today();
  });
  const spotter = profileSpotter((name, { file, line, column }) => {
    const message = `The data says that it follows a national profile, whose rules were not run: ${name}`;
    const hint = `To check it against them too, use -p ${name}, or -r default,${name} beside the default rules.`;
    run.note({ rule: ENGINE_RULE, code: 'profile-available', severity: 'info', message, hint, file, line, column });
  });
  return hasProfile ? [summary] : [summary, spotter];
}

export async function openSession(task: Task<AnyRule>): Promise<Required<Pick<Session<FileFacts>, 'xml' | 'finish'>>> {
  const { run } = task;
  const rules = await activateRules(task);
  const overlaps = new Overlaps(rules.map(({ rule }) => rule));
  const today = (): string => {
    const { today: given = '' } = run.options;
    run.today ??= isDate(given) ? given : localDate();
    return run.today;
  };
  for (const rule of await bystanders(task, today)) rules.push({ rule, options: {}, isSilent: true });
  const skip = (rule: string, reason: string): void => run.skip(rule, reason);
  return {
    async xml(file) {
      if (rules.length === 0) return undefined;
      const checked = await schemaCheckOf(file);
      const wantsView = checked && rules.some(({ rule }) => rule.typed);
      const view = wantsView
        ? (await import('../../netex/runtime/typed-view.js')).typedView(checked.schema)
        : undefined;
      const setting = {
        file: file.name,
        zipEntry: file.zipEntry,
        isAlone: file.isAlone,
        reported: checked?.validator.reported,
        view,
      };
      const check = new NetexFileCheck(rules, setting, { findings: file.findings, skip, overlaps, held: [] });
      for (const { rule } of rules.filter(({ hasOwnKeys }) => hasOwnKeys)) {
        const { misspeltKey } = await import('../../netex/runtime/misspelt-keys.js');
        for (const finding of check.dispatch.keysOf(rule.name).flatMap((key) => misspeltKey(rule.name, key) ?? []))
          run.note(finding);
      }
      return {
        rules: rules.filter(({ isSilent }) => !isSilent).map(({ rule }) => rule.name),
        handler: check.handler,
        interns: INTERNED,
        end: (mustPack) => check.finish(mustPack),
      };
    },
    finish: (files) =>
      finishRules(
        rules,
        files,
        {
          isPartial: run.state.isPartial,
          today,
          files: run.state.files,
          shelf: task.shelf,
          room: 2 * run.limits.factBytes,
        },
        { findings: run.findings, skip, overlaps, held: [] },
        async (work) => {
          if (run.options.signal) await new Promise(setImmediate);
          run.checkTime();
          await run.inTime(work);
        },
      ),
  };
}
