import { layoutOf } from '../../csv/layout.js';
import type { Document } from '../../input/documents.js';
import { decodeByLine, detectEncoding, previewText } from '../../input/encoding.js';
import { FORMATS, kindBySignature, kindOfMarkup, mayBeScript, notData, WEB_PAGE } from '../../input/foreign.js';
import { ARCHIVE_NAME, misnamedArchive } from '../../input/misnamed.js';
import { BELIES_NAME, beliesName, isSideFile } from '../../input/side-files.js';
import {
  FENCED,
  isBinary,
  looksLikeData,
  sniffFormat,
  sniffOtherArchive,
  sniffText,
  TABLE_NAME,
  type TextFormat,
} from '../../input/sniff.js';
import { isYamlFile, isYamlMessage, YAML_ASIDE, YAML_NAME, YAML_NOT_TAKEN } from '../../input/yaml-signs.js';
import { InputFault } from '../../report/faults.js';
import type { Format } from '../../report/report.js';
import { opensAsYaml } from '../../text/yaml-opening.js';
import type { Sessions } from '../plan/sessions.js';

type Taken = { format: TextFormat | 'csv' } | { reason: string };
type Start = Pick<Document, 'name' | 'named' | 'head' | 'wasPacked'>;

/** Whether some check was asked for that reads this format. One that could not be had may have been. */
export const isWanted = ({ all, request }: Sessions, format: Format): boolean =>
  request.lacking ||
  all.some(
    ({ language, chosen, session }) =>
      language.formats.includes(format) && chosen.length + (session.asked?.length ?? 0) > 0,
  );

/** What shows a file to be a table: its name, names in its header that the rules declare, or only its even rows. */
function signOfTable({ name, named, head }: Start, sessions: Sessions): 'name' | 'header' | 'rows' | undefined {
  const preview = previewText(head);
  if (kindBySignature(head) || isBinary(/^.*/.exec(preview)![0]) || FENCED.sign.test(preview)) return undefined;
  if (TABLE_NAME.test(name))
    return (sniffText(preview, '') && looksLikeData(preview, name)) || (/^\s*</.test(preview) && kindOfMarkup(preview))
      ? undefined
      : 'name';
  if (
    /\.md$/i.test(name) ||
    sniffText(preview, name) ||
    isBinary(preview) ||
    /\buses\s+rule\b|^\s*ends\s*$/im.test(preview)
  )
    return undefined;
  const isEightBit = detectEncoding(head).label === 'utf-8';
  const text = isEightBit ? decodeByLine(Buffer.from(preview, 'latin1')).text : preview;
  const { isByNames, isRegular, headerLine } = layoutOf(text, sessions.tableClues);
  // A note beside the data may well list the columns.
  if (isByNames && (named || isRegular)) return 'header';
  return isRegular || (isByNames && headerLine === 1) ? 'rows' : undefined;
}

function isNamedYaml({ name, head }: Start, { run }: Sessions): boolean {
  if (!YAML_NAME.test(name) || kindBySignature(head)) return false;
  const text = previewText(head);
  return isYamlFile(text) || isYamlMessage(text, run.options.atGate?.formats);
}

/** Standard input and a request's body have no name to go by. A server's `Error: …` is YAML too, so a check must want it. */
function isNamelessYaml({ name, named, head }: Start, sessions: Sessions): boolean {
  if (!named || /\.[a-z]\w*$/i.test(name) || !isWanted(sessions, 'yaml')) return false;
  const text = previewText(head);
  return !sniffText(text, name) && !isBinary(text) && opensAsYaml(text) && !/^\s*ends\s*$/im.test(text);
}

/** In a folder or an archive, YAML is more often a tool's settings than data. */
function yamlAmongOthers({ run }: Sessions): Taken {
  const { atGate } = run.options;
  if (!atGate) return { reason: YAML_ASIDE };
  return atGate.formats?.includes('yaml') ? { format: 'yaml' } : { reason: YAML_NOT_TAKEN };
}

/**
 * Decides from its start what a file is read as, or why it is passed over.
 * @throws InputFault if it should be data, and is not.
 */
export function intake(document: Start, sessions: Sessions, readsAllYaml = false): Taken {
  const { name, named, head } = document;
  // An archive may hold data, so one that cannot be read is never passed over.
  const archive = sniffOtherArchive(head);
  if (archive)
    throw new InputFault('syntax', `This is a ${archive} archive, which is not supported`, { hint: FORMATS });
  const fault = ARCHIVE_NAME.test(name) && misnamedArchive(document, (format) => isWanted(sessions, format));
  if (fault) throw fault;

  if (isNamedYaml(document, sessions)) return named || readsAllYaml ? { format: 'yaml' } : yamlAmongOthers(sessions);
  const table = signOfTable(document, sessions);
  if (table !== 'header' && isNamelessYaml(document, sessions)) return { format: 'yaml' };
  if (table && (named || (table !== 'rows' && isWanted(sessions, 'csv')))) return { format: 'csv' };
  const format = table ? undefined : sniffFormat(head, name, named);
  if (!format && !named) {
    const isBelied = beliesName(name, head) || (table && isSideFile(name, undefined));
    return { reason: isBelied ? BELIES_NAME : 'not CXIO, JSON or XML' };
  }
  const signed = kindBySignature(head);
  if (signed) throw notData(signed);
  if (!format) throw new InputFault('syntax', 'This is not CXIO, JSON, CSV or XML', { hint: FORMATS });

  const text = previewText(head);
  const markup = format === 'xml' && kindOfMarkup(text);
  if (markup && !isWanted(sessions, format)) {
    // A web page that is not named as one stands where data was meant to be.
    if (named || markup === WEB_PAGE) throw notData(markup);
    return { reason: markup };
  }
  if (format === 'cxio' && !sniffText(text, name) && !FENCED.sign.test(text) && !mayBeScript(text))
    throw notData('plain text');
  return { format };
}
