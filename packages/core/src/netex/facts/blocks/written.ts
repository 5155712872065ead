import { type Range, validityOf } from '../../model/validity.js';
import { defineFacts, type NetexElement } from '../../rule.js';

export interface WrittenBlock {
  kind: 'block';
  id: string;
  version: string | undefined;
  journeys: string[];
  dayTypes: string[];
  /** Its own validity, or else that of the nearest frame that has one. */
  ranges: Range[];
}

/** A journey that names its block. */
export interface Member {
  kind: 'member';
  block: string;
  version: string | undefined;
  journey: string;
}

/** The only days on which a journey may run: those of its own validity, or none if it is cancelled. */
export interface Bounds {
  kind: 'bounds';
  id: string;
  ranges: Range[];
}

/** A condition that is only referred to may add any days. */
const rangesOf = (element: NetexElement): Range[] =>
  element.members('validityConditions').some(({ ref }) => ref !== undefined) ? [] : validityOf(element);

function nearestRanges(element: NetexElement | undefined): Range[] {
  if (!element) return [];
  return validityOf(element).length > 0 ? rangesOf(element) : nearestRanges(element.frame);
}

/** Blocks, and what journeys say of them. Use it with `blocksOf`. */
export const blockFacts = defineFacts<WrittenBlock | Member | Bounds>({
  name: 'blocks',
  byFile: true,
  visit: ({ keep }) => ({
    Block: {
      reads: ['journeys', 'dayTypes', 'validBetween', 'validityConditions'],
      check(block) {
        const ids = (field: string): string[] => block.members(field).flatMap(({ ref, id }) => ref ?? id ?? []);
        const { id = '', version } = block;
        keep({
          kind: 'block',
          id,
          version,
          journeys: ids('journeys'),
          dayTypes: ids('dayTypes'),
          ranges: nearestRanges(block),
        });
      },
    },
    '[serviceAlteration] | [validBetween] | [validityConditions]'(journey) {
      if (!journey.is('Journey') || !journey.id) return;
      const [ranges, isCancelled] = [rangesOf(journey), journey.value('serviceAlteration') === 'cancellation'];
      if (isCancelled || ranges.length > 0) keep({ kind: 'bounds', id: journey.id, ranges: isCancelled ? [] : ranges });
    },
    'BlockRef | TrainBlockRef': {
      reads: [],
      check({ ref, version, parent }) {
        if (ref && parent?.id && parent.is('Journey'))
          keep({ kind: 'member', block: ref, version, journey: parent.id });
      },
    },
  }),
});
