const INCLUDE_IS_MISSING =
  'The schema includes a file that does not exist. XSD lets a processor pass over that in silence. Rulegate reports ' +
  '`bad-schema`, since what the file would have declared could change the verdict.';

export const MISSES = {
  'msData/datatypes/Facets/anyURI/anyURI_a002.xml': INCLUDE_IS_MISSING,
  'msData/schema/schD7.xml': INCLUDE_IS_MISSING,
};
