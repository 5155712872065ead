import {
  type Dataset,
  defineRule,
  example,
  fitsVersion,
  isKindOf,
  type OpenReference,
  PARTIAL_DATASET,
  quote,
} from 'rulegate';

const codespaceOf = (id: string): string => id.slice(0, id.indexOf(':') + 1);

/** `ownStops` are the codespaces of the dataset's places and quays. */
function codeFor({ name, ref, version, allowed }: OpenReference, dataset: Dataset, ownStops: Set<string>): string {
  if (name.startsWith('TypeOf')) return 'reference-outside';
  if (version !== undefined) return 'reference-unresolved';
  if (isKindOf(allowed[0] ?? '', 'SiteElement') && ref.includes(':') && !ownStops.has(codespaceOf(ref)))
    return 'reference-outside';
  return allowed[0] !== undefined && dataset.holds(allowed[0]) ? 'reference-doubtful' : 'reference-outside';
}

const HINTS: Record<string, string> = {
  'reference-unresolved':
    'Add the object, or correct the reference. If the object is in another dataset, write versionRef in place of version.',
  'reference-doubtful':
    'Other objects of its class are here. If this one is in another dataset, say so with versionRef.',
};

const outsideHint = ({ allowed: [expected = ''] }: OpenReference): string | undefined =>
  isKindOf(expected, 'SiteElement')
    ? 'This is normal where stops are kept in an outside register, such as a national one.'
    : undefined;

export default defineRule<object, string>({
  name: 'netexKeyRefConstraints',
  summary: 'A reference points to nothing in the dataset',
  description:
    'A reference with a version must resolve, to an object of its class if one has the id. `any` on either side, or no version on the object, fits all versions. One with no version is ' +
    "a warning if the dataset holds objects of that class, and a note if it holds none, as with a national register of stops. A stop in another codespace than the dataset's own is such a note too. One with " +
    'versionRef is declared external, and passes. A TypeOf…Ref often holds free text, and gets a note at most. A blank ref is always an error.',
  codes: {
    'reference-unresolved': 'error',
    'reference-doubtful': 'warning',
    'reference-outside': 'info',
    'reference-empty': 'error',
  },
  examples: example.contrast(
    (ref) => `<Line id="L1" version="1"/>\n<Route id="R1" version="1"><LineRef ref="${ref}" version="1"/></Route>`,
    'L2',
    'L1',
  ),
  visit({ keep }) {
    const seen = new Set<string>();
    return {
      SiteElement: {
        reads: [],
        check: ({ id = '' }) => void (seen.size < seen.add(codespaceOf(id)).size && keep(codespaceOf(id))),
      },
    };
  },
  finish(dataset, { facts, report, skip }) {
    const ownStops = new Set(facts);
    if (dataset.isPartial) skip(PARTIAL_DATASET);
    for (const at of dataset.openReferences()) {
      const { name, ref, version, candidates } = at;
      if (ref.trim() === '') {
        const hint =
          'Give it the id of its object. If it has none, and the reference is optional, leave the element out.';
        report({ at, code: 'reference-empty', message: `${name} has a blank ref`, hint });
        continue;
      }
      if (
        dataset.isPartial ||
        at.isExternal ||
        at.isReported ||
        candidates.some((target) => fitsVersion(version, target.version))
      )
        continue;
      const code = codeFor(at, dataset, ownStops);
      if (candidates.length === 0) {
        const topic = `${name} points to nothing in the dataset`;
        report({ at, code, topic, message: `${topic}: ${quote(ref)}`, hint: HINTS[code] ?? outsideHint(at) });
      } else {
        const topic = `${name} points to a version that is not in the dataset`;
        const hint = `There is version ${[...new Set(candidates.map((target) => quote(target.version!)))].sort().slice(0, 3).join(', ')}.`;
        report({ at, code, topic, message: `${topic}: version ${quote(version!)} of ${quote(ref)}`, hint });
      }
    }
  },
});
