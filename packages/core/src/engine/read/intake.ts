import type { Document } from '../../input/documents.js';
import { previewText } from '../../input/encoding.js';
import { FORMATS, kindBySignature, kindOfMarkup, kindOfText, notData, WEB_PAGE } from '../../input/foreign.js';
import { ARCHIVE_NAME, misnamedArchive } from '../../input/misnamed.js';
import { BELIES_NAME, beliesName } from '../../input/side-files.js';
import { FENCED, sniffFormat, sniffOtherArchive, sniffText, type TextFormat } from '../../input/sniff.js';
import { InputFault } from '../../report/faults.js';
import type { Sessions } from '../plan/sessions.js';

/** Whether some check was asked for that reads this format. One that could not be had may have been. */
const isWanted = ({ all, request }: Sessions, format: TextFormat): boolean =>
  request.lacking ||
  all.some(
    ({ language, chosen, session }) =>
      language.formats.includes(format) && chosen.length + (session.asked?.length ?? 0) > 0,
  );

/**
 * Decides from its start what a file is read as, or why it is passed over.
 * @throws InputFault if it should be data, and is not.
 */
export function intake(
  document: Pick<Document, 'name' | 'named' | 'head' | 'wasPacked'>,
  sessions: Sessions,
): { format: TextFormat } | { reason: string } {
  const { name, named, head } = document;
  // An archive may hold data, so one that cannot be read is never passed over.
  const archive = sniffOtherArchive(head);
  if (archive)
    throw new InputFault('syntax', `This is a ${archive} archive, which is not supported`, { hint: FORMATS });
  const fault = ARCHIVE_NAME.test(name) && misnamedArchive(document, (format) => isWanted(sessions, format));
  if (fault) throw fault;

  const format = sniffFormat(head, name, named);
  if (!format && !named) return { reason: beliesName(name, head) ? BELIES_NAME : 'not CXIO, JSON or XML' };
  const signed = kindBySignature(head);
  if (signed) throw notData(signed);
  if (!format) throw new InputFault('syntax', 'This is not CXIO, JSON or XML', { hint: FORMATS });

  const text = previewText(head);
  const markup = format === 'xml' && kindOfMarkup(text);
  if (markup && !isWanted(sessions, format)) {
    // A web page that is not named as one stands where data was meant to be.
    if (named || markup === WEB_PAGE) throw notData(markup);
    return { reason: markup };
  }
  const prose = format === 'cxio' && !sniffText(text, name) && !FENCED.sign.test(text) && kindOfText(text);
  if (prose) throw notData(prose);
  return { format };
}
