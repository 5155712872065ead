import { kept } from '../../state/kept.js';
import { asEdited } from '../text.js';
import type { Content, Fields, Revision } from './stored.js';

// Unsaved changes, for each ruleset apart. A ruleset that has none is shown as the service has it, and never as a copy.

export interface Edit {
  /** What the changes were made to. Its `etag` guards the save. */
  base: Revision;
  fields: Fields;
  /** The revision whose `files` these are. */
  filesFrom: number;
}

/** A new ruleset has the empty slug. */
export const BLANK: Revision = {
  name: '',
  slug: '',
  definition: 'rule example\n    item total decimal once\nends\n',
  revision: 0,
  live: null,
  newest: 0,
  etag: '',
};

const filesAsText = ({ files = {} }: Content): string => JSON.stringify(Object.entries(files).sort());

const isSameContent = (a: Content, b: Content): boolean =>
  asEdited(a.definition) === asEdited(b.definition) && filesAsText(a) === filesAsText(b);

/** A definition goes with its files, or the service would take those of another revision. */
export function changesIn({ base, fields }: Pick<Edit, 'base' | 'fields'>): Partial<Fields> {
  const { name, slug, definition, files = {} } = fields;
  return {
    ...(name !== base.name && { name }),
    ...(slug !== base.slug && { slug }),
    ...(!isSameContent(fields, base) && { definition, files }),
  };
}

export const isChanged = (edit: Pick<Edit, 'base' | 'fields'>): boolean => Object.keys(changesIn(edit)).length > 0;

export const edits = kept<Edit[]>('ruleset edits', [], (all) => all.some(isChanged));

export const editOf = (slug: string): Edit | undefined => edits.value.find(({ base }) => base.slug === slug);

export function setEdit(slug: string, edit: Edit | undefined): void {
  edits.value = [...edits.value.filter(({ base }) => base.slug !== slug), ...(edit ? [edit] : [])];
}

export function untouched(base: Revision): Edit {
  const { name, slug, definition, files, revision } = base;
  return { base, fields: { name, slug, definition, files }, filesFrom: revision };
}

/** The same changes, made to another revision. What was not changed follows that one. */
export function rebased(edit: Edit, base: Revision): Edit {
  const changes = changesIn(edit);
  const fresh = untouched(base);
  return { base, fields: { ...fresh.fields, ...changes }, filesFrom: (changes.files ? edit : fresh).filesFrom };
}
