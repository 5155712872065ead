import {
  defineRule,
  example,
  IdSet,
  keepUses,
  nameAndId,
  PARTIAL_DATASET,
  type RuleFinding,
  type Usage,
} from 'rulegate';

export default defineRule<object, Usage>({
  name: 'everyLineIsReferenced',
  summary: 'Nothing refers to a line',
  description:
    'A line that something refers to, but that has no route, gets a note. A line that lists its own routes has them.',
  codes: { 'line-unused': 'warning', 'line-without-route': 'info' },
  examples: example.contrast(
    (route) => `<Line id="L1" version="1"/>${route}`,
    '',
    '\n<Route id="R1" version="1"><LineRef ref="L1" version="1"/></Route>',
  ),
  visit({ keep }) {
    const use = keepUses(keep);
    return {
      Line: {
        reads: ['name'],
        counts: ['routes'],
        check(line) {
          keep({ id: line.id!, at: line.spot(), name: line.value('name') });
          if (line.get('routes')?.childCount) use(line.id!, 'route');
        },
      },
      '->Line': {
        reads: [],
        check: ({ ref, owner }) => void (owner?.id !== ref && use(ref!, owner?.is('Route') ? 'route' : 'other')),
      },
    };
  },
  *finishByFile(dataset, { factsOf, report, skip }) {
    if (dataset.isPartial) return skip(PARTIAL_DATASET);
    const [used, routed] = [new IdSet(), new IdSet()];
    yield (file) => {
      for (const { id, how } of factsOf(file)) if (how !== undefined) (how === 'route' ? routed : used).add(id);
    };
    yield (file) => {
      for (const { id, at, name } of factsOf(file)) {
        if (!at || routed.has(id)) continue;
        const said = (topic: string): RuleFinding => ({ at, topic, message: `${topic}: ${nameAndId(name, id)}` });
        if (used.has(id)) report({ ...said('No route refers to this line'), code: 'line-without-route' });
        else report({ ...said('Nothing refers to this line'), hint: 'Give it a route, or remove it.' });
      }
    };
  },
});
