import type { JsonHandler } from '../json/events.js';
import { JsonMessages } from '../languages/cxio/messages/json-messages.js';
import type { CsvFile, JsonFile, Language, Listener, RowHandler, Session, XmlFile } from '../languages/language.js';
import { InputFault } from '../report/faults.js';
import type { XmlHandler } from '../xml/events.js';
import { jsonSink, rowHandler, XmlListener } from './listeners.js';
import { Survey } from './survey.js';

const NAME = 'infer';

/** Stands where a rule language would, so that samples are found, unpacked and read just as a check will read them. */
export class Sampler implements Language, Session {
  readonly name = NAME;
  readonly title = 'a sample';
  readonly formats = ['json', 'jsonl', 'yaml', 'csv', 'xml', 'netex', 'cxio'] as const;
  readonly asked = [NAME];
  readonly survey = new Survey();
  /** The names of the files that have had a message. */
  readonly fruitful = new Set<string>();
  /** The name of the root element, while all XML has the same. It is empty once two differ. */
  rootName: string | undefined;

  start(): Session {
    return this;
  }

  json(file: JsonFile): Listener<JsonHandler> {
    const handler = new JsonMessages(jsonSink(this.survey), true, {
      list() {},
      notAMessage(found, at) {
        throw new InputFault('syntax', `A message must be an object, but is ${found}`, file.placeOf(at));
      },
      finished: () => void this.fruitful.add(file.name),
    });
    return { rules: this.asked, handler, begin: () => handler.reset() };
  }

  csv(file: CsvFile): Listener<RowHandler> {
    const { root } = this.survey;
    const before = root.occurrences;
    const end = (): void => void (root.occurrences > before && this.fruitful.add(file.name));
    return { rules: this.asked, handler: rowHandler(this.survey, file), end };
  }

  async xml({ name, root }: XmlFile): Promise<Listener<XmlHandler>> {
    this.rootName = (this.rootName ?? root.local) === root.local ? root.local : '';
    this.fruitful.add(name);
    return { rules: this.asked, handler: new XmlListener(this.survey) };
  }

  async text(): Promise<boolean> {
    throw new InputFault('syntax', 'This is not JSON, JSON Lines, YAML, XML or CSV', {
      hint: 'CXIO is not taken as a sample. Name the samples without this file.',
    });
  }
}
