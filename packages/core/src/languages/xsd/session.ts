import { byText } from '../../report/order.js';
import { ENGINE_RULE, type FileSummary, SCHEMA_RULE } from '../../report/report.js';
import { KNOWN_SCHEMAS } from '../../schemas/catalogue.js';
import { declaredSchema, deliveryVersion, isAuto, namesFor, USUAL_SCHEMA } from '../../schemas/declared.js';
import type { ResolvedSchema } from '../../schemas/library.js';
import { quote } from '../../text/wording.js';
import type { XmlHandler } from '../../xml/events.js';
import type { Schema } from '../../xsd/schema.js';
import type { SchemaValidator } from '../../xsd/validate/validator.js';
import type { Listener, SchemaRequest, Session, Task, XmlFile } from '../language.js';
import { locationHint } from '../no-rules.js';
import type { Chosen, SchemaChoice } from './choice.js';
import { requestedSchemas } from './request.js';
import type { SchemaLeader } from './thread/leader.js';

interface SchemaCheck {
  schema: Schema;
  validator: SchemaValidator;
}

/** A NeTEx file for which there was no schema. */
export interface Unchecked {
  file: string;
  hint: string;
}

/** A file holds its own check under this. In a WeakMap, all its ids would outlive it until V8's next full collection. */
const CHECK = Symbol('schema check');

type CheckedFile = XmlFile & { [CHECK]?: Promise<SchemaCheck | undefined> };

/** The schema that a file is being checked against, for the languages that build on it. */
export const schemaCheckOf = async (file: CheckedFile): Promise<SchemaCheck | undefined> => file[CHECK];

/** Checks each XML file against its schema. */
export class SchemaSession implements Session<Unchecked> {
  private choice: Promise<SchemaChoice> | undefined;

  private readonly requested: SchemaRequest | undefined;
  /** A schema that the caller names applies to all XML. `auto` and the default one apply only to NeTEx. */
  private readonly named: readonly string[];

  constructor(private readonly task: Task) {
    this.requested = requestedSchemas(task.request);
    this.named = this.requested?.references.filter((each) => each !== 'none' && !isAuto(each)) ?? [];
  }

  get asked(): string[] {
    return this.named.length > 0 ? [SCHEMA_RULE] : [];
  }

  async xml(file: CheckedFile): Promise<Listener<XmlHandler, Unchecked> | undefined> {
    if (this.requested?.references[0] === 'none' || (file.format !== 'netex' && this.asked.length === 0))
      return undefined;
    const choosing = this.loadChoice().then((choice) => choice.for(file));
    const starting = this.validate(file, choosing);
    file[CHECK] = starting;
    const [validator, chosen] = [(await starting)?.validator, await choosing];
    if (typeof chosen === 'object') {
      let leader: SchemaLeader | undefined;
      const lead = async (interns: readonly string[]): Promise<SchemaLeader | undefined> => {
        const { SchemaLeader } = await import('./thread/leader.js');
        leader = await SchemaLeader.start(this.task.run, file, chosen.schema, validator!.reported, interns);
        return leader;
      };
      const end = (): undefined => void ((leader ?? validator!).hasFaults && noteMismatch(file, chosen));
      return { rules: [], schema: chosen.name, handler: validator, lead, end };
    }
    const name = declaredSchema(deliveryVersion(file.root)) ?? USUAL_SCHEMA;
    const hint = `Check with -s auto, which downloads the schema that fits, or install it: rulegate schemas add ${name}${locationHint(file.root)}`;
    return {
      rules: [],
      explainsLack: chosen !== 'none',
      end: () => (chosen === 'lacking' ? { file: file.name, hint } : undefined),
    };
  }

  finish(unchecked: Unchecked[]): Promise<void> | void {
    const isXml = ({ format }: FileSummary): boolean => format === 'xml' || format === 'netex';
    if (this.named.length > 0 && !this.task.run.state.files.some(isXml))
      return this.loadChoice().then((choice) => choice.confirm(this.named));
    if (unchecked.length > 0) this.reportLacking(unchecked);
  }

  private loadChoice(): Promise<SchemaChoice> {
    this.choice ??= import('./choice.js').then(({ SchemaChoice }) => new SchemaChoice(this.task, this.requested));
    return this.choice;
  }

  private reportLacking(unchecked: Unchecked[]): void {
    const { run } = this.task;
    const message = 'No NeTEx schema is installed, so the data was not checked against one';
    const { file, hint } = unchecked.sort((a, b) => byText(a.file, b.file))[0]!;
    run.findings.add({
      rule: ENGINE_RULE,
      code: 'schema-not-checked',
      severity: this.task.request.standsAlone ? 'info' : 'warning',
      message,
      hint,
      file,
    });
    run.skip(SCHEMA_RULE, 'No schema is installed');
  }

  private async validate(file: XmlFile, choosing: Promise<Chosen>): Promise<SchemaCheck | undefined> {
    const { run } = this.task;
    const chosen = await choosing;
    if (chosen === 'failed') run.findings.mark(file.name, 'incomplete');
    if (typeof chosen !== 'object') return undefined;
    const { name, hash, schema } = chosen;
    run.state.schemas.add(name);
    run.state.versions.set(`${SCHEMA_RULE} ${name} ${file.root.uri} ${file.root.local}`, hash);
    for (const remark of schema.data.remarks ?? []) run.note({ rule: SCHEMA_RULE, severity: 'warning', ...remark });
    const { SchemaValidator } = await import('../../xsd/validate/validator.js');
    return { schema, validator: new SchemaValidator(schema, file.findings, file.name) };
  }
}

/** A file with errors may only have been held against the wrong schema. */
function noteMismatch({ name: file, root, findings }: XmlFile, used: ResolvedSchema): void {
  const version = deliveryVersion(root);
  const known = KNOWN_SCHEMAS.find(({ hash, twinHash }) => used.hash === hash || used.hash === twinHash)?.name ?? '';
  const isOlder = known.startsWith('netex@2') && /^\s*(?:[a-z]+:)?1\./i.test(version ?? '');
  const declared = declaredSchema(version) ?? (isOlder ? USUAL_SCHEMA : undefined);
  if (!declared || namesFor(declared).some((name) => name === known || used.name.includes(name))) return;
  const message = `This file has the version ${quote(version!)}, whose schema is ${declared}, but was checked against ${used.name}`;
  const hint = `Its schema errors may be due to that. Before you change the data, check it with -s ${declared} or -s auto.`;
  const { line, column } = root;
  findings.add(
    { rule: ENGINE_RULE, code: 'schema-mismatch', severity: 'info', message, hint, file, line, column },
    message,
  );
}
