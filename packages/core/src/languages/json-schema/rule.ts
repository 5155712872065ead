import type { ErrorObject, ValidateFunction } from 'ajv';
import { CheckFault } from '../../report/faults.js';
import { interruptibly, spend } from '../../text/deadline.js';
import type { CsvFile, JsonDocument, JsonFile } from '../language.js';
import { Columns, type Placed, type Resolver } from './columns.js';
import { type Located, locator } from './locate.js';
import { SchemaRows } from './rows.js';
import { allowance, TooIntricate } from './validators.js';
import { faultsOf, messageOf } from './wording.js';

/** The length of a document times that of its schema, or its own, below which a check is over in a moment. */
const SIZE_WORTH_WATCHING = 200_000_000;

export class SchemaRule {
  private knownColumns: Columns | undefined;

  constructor(
    readonly name: string,
    private readonly validate: ValidateFunction,
    private readonly size: number,
    readonly resolver: Resolver,
    /** The schema that a URL's fragment points to. */
    readonly part: (fragment: string) => SchemaRule | undefined,
  ) {}

  get root(): Placed {
    const { schema, schemaEnv } = this.validate;
    return { schema, base: schemaEnv.baseId };
  }

  get columns(): Columns {
    this.knownColumns ??= new Columns(this.root, this.resolver);
    return this.knownColumns;
  }

  rowsOf(file: CsvFile): SchemaRows {
    return new SchemaRows(this, file);
  }

  /** @throws CheckFault */
  check(document: JsonDocument, file: JsonFile): void {
    const errors = this.errorsIn(document.value, document.length, document.read);
    if (!errors) return;
    const faults = faultsOf(errors);
    const places = new Map<string, Located>();
    document.read(locator(new Set(faults.map(({ pointer }) => pointer)), places));
    const told = new Set<string>();
    for (const fault of faults) {
      spend(50);
      const { keyword: code, hint, missing, pointer, topic } = fault;
      const { at, path } = places.get(pointer) ?? { at: document.start, path: pointer };
      const message = messageOf(fault);
      if (told.size === told.add(`${pointer}\0${message}`).size) continue;
      const whole = [path, missing ?? ''].filter(Boolean).join('/');
      file.findings.add(
        {
          rule: this.name,
          code,
          severity: 'error',
          message,
          ...(hint && { hint }),
          file: file.name,
          ...file.placeOf(at),
          path: whole,
        },
        topic,
        fault.cause,
      );
    }
  }

  /** @throws CheckFault */
  errorsIn(value: unknown, length: number, read?: JsonDocument['read']): ErrorObject[] | undefined {
    const { validate } = this;
    allowance.references = 200_000 + 20 * length;
    spend(length);
    try {
      const isValid =
        length * Math.max(length, this.size) < SIZE_WORTH_WATCHING
          ? validate(value)
          : interruptibly(() => validate(value));
      if (isValid) return undefined;
      const errors = validate.errors!;
      validate.errors = null;
      return errors;
    } catch (error) {
      if (!(error instanceof RangeError || error instanceof TooIntricate)) throw error;
      // If it is the document that is nested too deep, the reader says so.
      read?.(locator(new Set(), new Map()));
      const message =
        error instanceof RangeError
          ? `${this.name} refers to itself without end`
          : `${this.name} branches too often to be checked on this document`;
      throw new CheckFault('bad-rule', message, {
        hint: 'Look for a $ref that leads back to itself without going into a key or an item.',
      });
    }
  }
}
