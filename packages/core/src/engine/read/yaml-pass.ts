import { addNotOne } from '../../languages/no-rules.js';
import { Breather } from '../../report/breather.js';
import type { Place } from '../../report/faults.js';
import type { FileSummary } from '../../report/report.js';
import { yamlDocuments } from '../../yaml/documents.js';
import { placesIn } from '../../yaml/places.js';
import { wholeOf } from '../../yaml/whole.js';
import type { Sessions } from '../plan/sessions.js';
import { JsonCheck } from './json-pass.js';

/** Reads the YAML of one file for the languages that read JSON. Each of its documents is a message. */
export class YamlCheck extends JsonCheck {
  private readonly places: (offset: number) => Place;

  constructor(
    sessions: Sessions,
    file: FileSummary,
    private readonly text: string,
  ) {
    super(sessions, file);
    this.places = placesIn(text);
  }

  override placeOf(offset: number): Place {
    return this.places(offset);
  }

  /** A pointer is found by reading JSON's text, which this is not. A JSON Schema knows its own. */
  override pointerOf(): undefined {
    return undefined;
  }

  /** Gives the number of documents. */
  async documents(): Promise<number> {
    const { run } = this.sessions;
    const documents = yamlDocuments(this.text, run.limits)[Symbol.iterator]();
    const breather = new Breather();
    for (let count = 0; ; count++) {
      const { done, value: document } = run.inTime(() => documents.next());
      if (done) return count;
      if (count > 0 && run.options.oneMessage && !document.isFaulty) {
        addNotOne(run.findings, this.name, 'This is a second document', this.placeOf(document.start));
        return count;
      }
      this.judge(() => {
        if (this.wantsEvents || this.repeats) document.read(this.handler);
        const whole = this.wantsWhole && wholeOf(document);
        if (whole) for (const { listener } of this.listening) listener.whole?.(whole);
        return this.wantsWhole || !document.isHollow;
      });
      if (!breather.isDue()) continue;
      await breather.breathe();
      run.checkTime();
    }
  }
}
