/** What a code means, and what to do about it. */
export interface Meaning {
  means: string;
  mend: string;
}

type Rows = Record<string, [means: string, mend: string]>;

const AGAIN = 'Check again. If it keeps happening, tell whoever runs the service.';

/** After one of these, some of the input has not been checked. */
const STOPPING: Rows = {
  syntax: [
    'The file cannot be read past this point, so nothing else in it was checked.',
    'Mend what the message names, and check again.',
  ],
  columns: [
    'A row of a table does not fit its header, so its cells were not checked. Or the header has a name twice.',
    'Give each row one cell for each name, and put a cell that holds the separator in quotes.',
  ],
  archive: ['An archive is cut short, damaged, or of a kind that cannot be read.', 'Pack the files again, as a zip.'],
  limit: [
    'Something is larger or deeper than a limit allows.',
    'Split the input, or have the limit that the message names raised.',
  ],
  'no-data': [
    'There is nothing to check in the input.',
    'Send CXIO, JSON, YAML, CSV or XML, or an archive of such files.',
  ],
  'rule-not-found': ['A rule that was asked for does not exist.', 'Check its name, path or address.'],
  'bad-rule': ['The rules themselves have a fault, so they were not used.', 'Mend them at the line that is named.'],
  'rule-fetch': ['The rules could not be fetched.', 'Check their address, and try again.'],
  'schema-not-found': ['The schema that was asked for does not exist.', 'Check its name, path or address.'],
  'bad-schema': ['The schema itself has a fault, so it was not used.', 'Mend it at the line that is named.'],
  'schema-fetch': ['The schema could not be downloaded.', 'Try again, or use a copy of it.'],
  'not-applicable': ['The rules that were asked for are for another kind of data.', 'Choose rules for this kind.'],
  'rule-crashed': ['A rule failed while it ran. The others still did their work.', "Tell the rule's author."],
  'xpath-error': [
    'A test of a Schematron could not be worked out for this data.',
    'Mend the value that the message names, or the test.',
  ],
  unreadable: ['A file could not be read.', 'See that it exists and may be read.'],
  timeout: ['Time ran out before the check was finished.', 'Give it more time, or send it as a job.'],
  'no-space': [
    'A large dataset needs a temporary file, which could not be written.',
    'Make room on the disk, and check again.',
  ],
  'part-failed': ['A part of a large check kept failing.', AGAIN],
  abandoned: ['The check kept failing, and was given up.', AGAIN],
  'outside-entity': ['An XML file uses an entity that is declared outside it.', 'Write the text itself in its place.'],
  'bad-option': ['An option is not known, or has a value that it cannot have.', 'Correct it as the message says.'],
  'bad-path': ['A folder in the inbox is a misspelt setting.', 'Put the file in a folder with the right name.'],
  'bad-gate': ['The file of gates has a fault, so no gate is opened.', 'Mend it at the line that is named.'],
  'bad-envelope': [
    'The gate takes messages in an envelope, and this is none, or has no payload.',
    'Send it in the envelope that the gate names.',
  ],
  'wrong-format': ['The gate does not take data of this format.', 'Send it in a format that the gate names.'],
  'one-message': [
    'A gate takes one message at a time, and no rules with it.',
    'Send each message by itself, or several as a batch.',
  ],
  undeliverable: [
    "The data is sound, but the gate's destination did not take it.",
    'Mend what the message names, and replay it.',
  ],
  'rules-changed': ['The rules were edited while the check ran.', 'Check again.'],
};

const OF_THE_CHECK: Rows = {
  'no-rules': [
    'No rule applied to this, so only its syntax was checked.',
    'Name the rules or the schema that it should follow.',
  ],
  'not-checked': [
    'None of the checks that were named has read this, so it may have faults that are not shown.',
    'Send data of the kind that they are for, or name checks for this kind.',
  ],
  'duplicate-key': [
    'A JSON object has one key twice. Programs differ on which value they read, so a checked one may not be the one that is used.',
    'Find out which is meant.',
  ],
  'ignored-option': [
    'A setting could not be read, but has no bearing on the verdict.',
    'Correct it, or give it another name.',
  ],
  'schema-not-checked': ['The data was not checked against an XML Schema.', 'Check again with the schema "auto".'],
  'schema-substituted': [
    'The schema that fits could not be had, so the nearest was used.',
    'Check again when it can be downloaded.',
  ],
  'schema-mismatch': [
    'The file declares another schema than the one that was used.',
    'Check against that one before you change the data.',
  ],
  'schema-chosen': [
    "There were several schemas, and the document's root has chosen one.",
    'Name the file if another was meant.',
  ],
  'schema-replaced': [
    'One of several schemas replaces a definition of another.',
    'Change their order if that was not meant.',
  ],
  'schema-irregular': [
    'The schema breaks a rule of XML Schema, but can be used.',
    'Mend it, since other tools may refuse it.',
  ],
  'import-not-read': ['A schema that this one imports could not be read.', 'Put that schema beside it.'],
  'import-replaced': [
    'A file that the schema imports is not there, and another of that namespace was used.',
    'Add the file, or correct its path in the schema.',
  ],
  'schematron-not-run': [
    'The schema has Schematron inside it, which was not run.',
    'Put that in a file of its own, and use it as rules.',
  ],
  'profile-available': ['The data declares a national profile that was not run.', 'Check again with that profile.'],
  'stale-rule': ['An address did not answer, so a stored copy of its rules was used.', 'Check again when it is back.'],
  truncated: ['The report counts more findings than it lists.', 'Ask for more findings of each code.'],
  filtered: ['Only the findings that fit a filter are shown.', 'Ask for the whole report to see the others.'],
  adjusted: [
    'Some codes or rules were turned off, down or up for this check.',
    'Check without those settings to see them as they are.',
  ],
  baseline: ['Findings that a baseline has are not shown.', 'Check without the baseline to see them.'],
  encoding: ['The text is not UTF-8, and was read as Windows-1252.', 'Save it as UTF-8.'],
  'table-title': [
    'The lines above the header of a table were not checked.',
    'Remove them, if its reader expects none.',
  ],
  'nothing-dropped': ['There was no such rule to drop.', "Check the rule's name."],
  'unknown-name': ['The rules name something that is not known, so that part checks nothing.', 'Check the spelling.'],
  suggestion: ['The rules work, but could be clearer.', 'Follow the hint, if it fits.'],
};

const OF_SCHEMAS: Rows = {
  'xsd-root': [
    'The schema does not know the outermost element.',
    "Check that element's namespace, and that this is the right schema.",
  ],
  'xsd-unexpected-element': [
    'The schema does not allow this element here.',
    'Check its spelling, its place, and the version of the schema.',
  ],
  'xsd-missing-element': ['The schema requires a child that is absent.', 'Add it.'],
  'xsd-order': [
    'The schema fixes the order of the children of each element.',
    'Move the element to where the message says.',
  ],
  'xsd-too-many': [
    'An element is repeated more often than the schema allows.',
    'Find out which is meant, or give each a parent of its own.',
  ],
  'xsd-choice': ['Two elements stand together, of which the schema allows only one.', 'Find out which is meant.'],
  'xsd-unexpected-attribute': [
    'The schema does not allow this attribute here.',
    'Check its spelling, and the version of the schema.',
  ],
  'xsd-missing-attribute': ['The schema requires an attribute that is absent.', 'Add it.'],
  'xsd-value': [
    'The schema says which values may stand here, and this is not one of them.',
    'Write the value in the form that the message gives.',
  ],
  'xsd-text': ['There is text where the schema allows only elements.', 'Move it into the element that it belongs to.'],
  'xsd-abstract': ['This element or type only stands for others.', 'Use one of those.'],
  'xsd-type': [
    'The type that xsi:type names is not known, or not allowed here.',
    "Name one that is derived from the element's own.",
  ],
  'xsd-nil': [
    'An element is marked as nil, but may not be, or is not empty.',
    'Give it a value, or leave it empty, as the message says.',
  ],
  'xsd-duplicate': [
    'The schema requires these values to be unique within a file.',
    'Give each object its own id or version.',
  ],
  'xsd-key': ['The schema identifies these elements by a value that is absent.', 'Add that value to each.'],
  'xsd-keyref': [
    'The schema requires this reference to have its target in the same file.',
    'Correct the id or the version, or add the target.',
  ],
};

const OF_MESSAGES: Rows = {
  missing: ['Something that the rule requires is absent.', 'Add it.'],
  'too-many': ['Something occurs more often than the rule allows.', 'Find out which is meant.'],
  unexpected: ['The rule is closed, and does not know this name.', 'Check its spelling, or declare it in the rule.'],
  type: ['A value is not of the type that the rule asks for.', 'Write it in the form that the message gives.'],
  enum: ['A value is not among those that the rule lists.', 'Use one of them.'],
  range: ['A value is outside the bounds that the rule gives.', 'Check the value and its unit.'],
  pattern: ["A text does not fit the rule's pattern.", 'Write it in that form.'],
  duplicate: ['A value that must be unique was used before.', 'Give each its own.'],
  choice: ['Alternatives stand together, or none of them is there.', 'Give exactly one.'],
  check: ['A condition of the rule does not hold.', 'Compare the values that the message shows.'],
};

export const CODES: ReadonlyMap<string, Meaning> = new Map(
  Object.entries({ ...STOPPING, ...OF_THE_CHECK, ...OF_SCHEMAS, ...OF_MESSAGES }).map(([code, [means, mend]]) => [
    code,
    { means, mend },
  ]),
);

/** An error with such a code can be neither turned down nor put in a baseline. */
export const stopsCheck = (code: string): boolean => Object.hasOwn(STOPPING, code);
