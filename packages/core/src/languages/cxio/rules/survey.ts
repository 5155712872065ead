import { Positions } from '../../../text/positions.js';
import { list } from '../../../text/wording.js';
import type { Demand, RuleDocument, Survey } from '../../language.js';
import type { Member, Rule, Shape } from './rule.js';

/** Whether it says more than that something of this name may occur. */
function asksSomething({ min, max, value, shape }: Member): boolean {
  if (min > 0 || max !== Number.POSITIVE_INFINITY || shape?.closed) return true;
  return Object.values(value ?? {}).some((each) => (Array.isArray(each) ? each.length > 0 : each));
}

/** The declarations of CXIO rules. One that several lines share counts once. */
export function survey({ name: file, text, rules }: RuleDocument<Rule>): Survey {
  const labels = new Map<number, string>();
  const seen = new Set<Shape>();
  const visit = (shape: Shape, outer: string): void => {
    if (seen.size === seen.add(shape).size) return;
    const within = shape.name ? `${shape.name}/` : outer;
    if (shape.closed && shape.name === undefined && !labels.has(shape.at)) labels.set(shape.at, `${within}closed`);
    if (shape.text) labels.set(shape.text.at, `text of ${within.slice(0, -1)}`);
    for (const member of shape.members) {
      // What is not allowed in a shape is the shape's fault, and not that of a line that is like it.
      if (asksSomething(member.shape?.name ? { ...member, shape: undefined } : member))
        labels.set(member.at, `${member.shape ? 'line' : 'item'} ${within}${member.name}`);
      if (member.shape?.name && member.shape.closed) labels.set(member.shape.at, `shape ${member.shape.name} closed`);
      if (member.shape) visit(member.shape, `${within}${member.name}/`);
    }
    for (const { at, members } of shape.choices)
      labels.set(
        at,
        `choice of ${list(
          members.map(({ name }) => name),
          'or',
        )}`,
      );
    for (const { at, source } of shape.checks) labels.set(at, `check ${source}`);
    for (const each of shape.whens) visit(each.shape, within);
  };
  for (const { body } of rules) visit(body, '');
  const positions = new Positions(text);
  const demands = [...labels]
    .sort(([a], [b]) => a - b)
    .map(([at, label]): Demand => ({ label, file, line: positions.at(at).line, cause: at }));
  return { noun: 'declaration', demands };
}
