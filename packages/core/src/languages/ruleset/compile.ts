import { journeysThatGoBack } from '../../netex/facts/timetable/chronology.js';
import { timetableFacts } from '../../netex/facts/timetable/written.js';
import { isKindOf } from '../../netex/model/classes.js';
import { PARTIAL_DATASET } from '../../netex/phrases.js';
import type {
  AnyRule,
  Check,
  Dataset,
  NetexElement,
  NetexRule,
  Reporter,
  RuleFinding,
  Visitor,
} from '../../netex/rule.js';
import { list, quote } from '../../text/wording.js';
import { type Reach, reachOf } from './contexts.js';
import { ELEMENT_RULES, mustEqual } from './element-rules.js';
import type { Clause } from './parse.js';

/** That a clause has reached an element, for the clauses that only the whole dataset can decide. */
type Mark = [clause: number, place: string];

type Reporting = Reporter<unknown> & { file: string; keep(mark: Mark): void };

/** A clause, ready to run. */
interface Part {
  selector?: string;
  reads?: string[] | undefined;
  counts?: string[];
  start?(context: Reporting): Check;
  finish?(dataset: Dataset, marks: Set<string>, context: Reporter<unknown>): void;
}

const placeKey = ({ line, column }: { line: number; column: number }, file: string): string =>
  `${line}:${column}:${file}`;

/** With the author's own message, what was found becomes the hint. */
function findingOf(
  { code, severity, message }: Clause,
  at: RuleFinding['at'],
  fault: string,
  found?: string,
): RuleFinding {
  const detail = found ? `${fault}, but ${found}` : fault;
  return { at, code, severity, topic: message ?? fault, message: message ?? detail, hint: message && `${detail}.` };
}

function* referencesIn(element: NetexElement): Generator<NetexElement> {
  if (element.ref !== undefined) yield element;
  for (const child of element.children) yield* referencesIn(child);
}

const expects = (clause: Clause, className: string | undefined): boolean =>
  className !== undefined && clause.classes.some((each) => isKindOf(className, each));

/** A clause that sees each reference to its classes once: all of them, or those inside what its contexts reach. */
function overReferences(
  clause: Clause,
  reach: Reach,
  check: (context: Reporting, reference: NetexElement) => void,
): Part {
  if (clause.contexts.length === 0) {
    const selector = clause.classes.map((each) => `->${each}`).join('|');
    return {
      selector,
      reads: [],
      start: (context) => (reference) => void (expects(clause, reference.expects) && check(context, reference)),
    };
  }
  const isFrame = reach.selector.split('|').some((each) => isKindOf(each, 'VersionFrame'));
  return {
    selector: reach.selector,
    reads: reach.descends ? reach.reads : isFrame ? ['*'] : undefined,
    start(context) {
      const seen = new WeakSet<NetexElement>();
      return reach.through((element) => {
        for (const reference of referencesIn(element)) {
          if (!seen.has(reference) && expects(clause, reference.expects)) check(context, reference);
          seen.add(reference);
        }
      });
    },
  };
}

function partOf(clause: Clause, number: number): Part {
  const reach = reachOf(clause.contexts);
  const { selector, reads } = reach;
  const isEverywhere = clause.contexts.length === 0;
  const mark = ({ keep, file }: Reporting, element: NetexElement): void => keep([number, placeKey(element, file)]);

  const rule = ELEMENT_RULES[clause.name]?.(clause);
  if (rule) {
    const start = ({ report, file }: Reporting): Check =>
      reach.through((element) => {
        const fault = rule.test(element, file);
        if (fault) report(findingOf(clause, element, ...fault));
      });
    return reach.descends
      ? { selector, reads, start }
      : { selector, reads: [...reads, ...(rule.reads ?? [])], counts: rule.counts, start };
  }
  switch (clause.name) {
    case 'resource/mandatory':
      return {
        selector,
        reads,
        start(context) {
          let count = 0;
          return reach.through((element) => void (count++ === 0 && mark(context, element)));
        },
        finish(dataset, marks, { report, skip }) {
          const subject = selector === '*' ? 'object' : list(selector.split('|'), 'or');
          if (marks.size === 0 && dataset.isPartial) skip(PARTIAL_DATASET);
          else if (marks.size === 0)
            report(findingOf(clause, undefined, `The dataset has no ${reads.length > 0 ? 'fitting ' : ''}${subject}`));
        },
      };
    case 'reference/version':
      return overReferences(clause, reach, ({ report }, reference) => {
        const { version, name } = reference;
        if (version !== undefined && clause.value.pattern.test(version)) return;
        report(
          findingOf(
            clause,
            reference,
            `The version of ${name} ${mustEqual(clause)}`,
            version === undefined ? 'is absent' : `is ${quote(version)}`,
          ),
        );
      });
    case 'service_journey/passing_times_chronology':
      return {
        ...(!isEverywhere && {
          selector,
          reads,
          start: (context) => reach.through((element) => mark(context, element)),
        }),
        finish(dataset, marks, { report }) {
          for (const { at, code, message } of journeysThatGoBack(dataset)) {
            if (code === 'arrival-offset-missing') continue;
            if (isEverywhere || marks.has(placeKey(at, at.file)))
              report({ ...findingOf(clause, at, message), topic: clause.message ?? 'A journey goes back in time' });
          }
        },
      };
    default:
      return {
        ...(!isEverywhere && overReferences(clause, reach, mark)),
        finish(dataset, marks, { report, skip }) {
          if (dataset.isPartial) return skip(PARTIAL_DATASET);
          for (const at of dataset.openReferences()) {
            if (
              at.targets.length > 0 ||
              !expects(clause, at.allowed[0]) ||
              !(isEverywhere || marks.has(placeKey(at, at.file)))
            )
              continue;
            report(
              findingOf(
                clause,
                at,
                `${at.name} must point to an object of the dataset`,
                `none has the id ${quote(at.ref)}`,
              ),
            );
          }
        },
      };
  }
}

/** Makes one rule of a whole ruleset, on the interface that the built-in rules use. */
export function compileRuleset(name: string, clauses: Clause[]): AnyRule {
  const parts = clauses.map(partOf);
  const rule: NetexRule<unknown, Mark> = {
    name,
    summary: 'A JSON ruleset',
    needs: clauses.some((clause) => clause.name === 'service_journey/passing_times_chronology') ? [timetableFacts] : [],
    visit(context) {
      const visitors: Record<string, Visitor> = {};
      for (const selector of new Set(parts.flatMap((part) => part.selector ?? []))) {
        const own = parts.filter((part) => part.selector === selector);
        const checks = own.map((part) => part.start!(context));
        const reads = own.flatMap((part) => part.reads ?? ['+']);
        const check: Check = (element) => {
          for (let i = 0; i < checks.length; i++) checks[i]!(element);
        };
        visitors[selector] = { reads, counts: own.flatMap((part) => part.counts ?? []), check };
      }
      return visitors;
    },
    finish(dataset, context) {
      for (const [number, { finish }] of parts.entries()) {
        finish?.(
          dataset,
          new Set(context.facts.flatMap(([clause, place]) => (clause === number ? [place] : []))),
          context,
        );
      }
    },
  };
  return rule;
}
