import { mayBeEither, truthOf } from '../../../csv/numbers.js';
import type { Row } from '../../../csv/reader.js';
import { spacesIn, spellingOf, type Wanted } from '../../../csv/spellings.js';
import { ENGINE_RULE } from '../../../report/report.js';
import { didYouMean, shorten } from '../../../text/wording.js';
import type { CsvFile } from '../../language.js';
import { declaredIn } from '../expressions/scope.js';
import { isMoment } from '../rules/moments.js';
import type { Member, Rule, Shape } from '../rules/rule.js';
import { addMessageFault } from './findings.js';
import { checkFor } from './message-check.js';
import type { MessageFault, RuleCheck, Scalar } from './sink.js';

/** The place of a fault that is the whole row's. Any other is the index of its column. */
const ROW = -1;

interface Column {
  index: number;
  name: string;
  member: Member;
  isWhole: boolean;
  /** `any` is an item with no type, which is read as whatever it is compared with. */
  wanted: Wanted | 'text' | 'any';
}

/** The names that a rule declares for a row, in its `when`s too. */
export const namesIn = ({ members, conditional }: Shape): string[] =>
  [...members, ...(conditional?.values() ?? [])].map(({ name }) => name);

function wantedBy({ value }: Member): Column['wanted'] {
  if (!value) return 'text';
  const { type, enumeration, patterns } = value;
  if (type === 'int' || type === 'decimal') return 'number';
  if (type === 'bool' || isMoment(type)) return type;
  return type || patterns.length > 0 || enumeration?.values.every(({ kind }) => kind === 'string') ? 'text' : 'any';
}

/** Holds the rows of a table against one rule. What is wrong with a whole column is said once, at the header. */
export class CsvMessages implements Scalar {
  kind: Scalar['kind'] = 'text';
  readonly plainInteger = false;
  readonly check: RuleCheck;
  private readonly columns = new Map<Member, Column>();
  private readonly inOrder: Column[];
  /** The columns that the rule does not declare. */
  private readonly strangers: string[] = [];
  private readonly lacking: Member[];
  private hasToldOfHeader = false;
  private current!: Row;
  private value = '';

  constructor(
    private readonly rule: Rule,
    private readonly file: CsvFile,
  ) {
    this.check = checkFor(rule, (fault) => this.report(fault), {
      number: () => this.current.line,
      noun: 'row',
      prefix: 'the row on line',
    });
    for (const [index, name] of file.header.names.entries()) if (name) this.addColumn(index, name);
    this.inOrder = [...this.columns.values()];
    this.lacking = rule.body.members.filter((member) => member.min > 0 && !member.choice && !this.columns.has(member));
    // A rule that is only for some rows asks nothing of a table that has none of them.
    if (!rule.scope) this.checkHeader();
  }

  text(): string {
    return this.value;
  }

  row(row: Row): void {
    const { check } = this;
    this.current = row;
    check.begin('', ROW);
    for (const column of this.inOrder) {
      this.kind = 'text';
      this.value = this.read(column, row.cells[column.index]!);
      if (this.value !== '') check.item(column.name, this, column.index);
    }
    check.finish();
    if (!this.hasToldOfHeader && check.hasApplied) this.checkHeader();
  }

  private addColumn(index: number, name: string): void {
    const { header, headerFindings, name: file } = this.file;
    const member = declaredIn(this.rule.body, name);
    const earlier = member && this.columns.get(member);
    if (!member) this.strangers.push(name);
    else if (!earlier)
      this.columns.set(member, {
        index,
        name,
        member,
        isWhole: member.value?.type === 'int',
        wanted: wantedBy(member),
      });
    else {
      const { topic, ...said } = header.repeat(member.name, earlier.index, index);
      headerFindings.add({ rule: ENGINE_RULE, code: 'columns', severity: 'error', ...said, file }, topic);
    }
  }

  private read(column: Column, cell: string): string {
    const { wanted } = column;
    if (wanted === 'text' || cell === '') return cell;
    if (wanted === 'number') return this.file.numbers.read(column, cell) ?? this.noNumber(cell.trim());
    if (wanted === 'bool') return String(truthOf(cell) ?? cell.trim());
    if (wanted !== 'any') return cell.trim();
    if (/^(true|false)$/i.test(cell)) return cell.toLowerCase();
    return cell.includes(',') ? (this.file.numbers.read(column, cell) ?? cell) : cell;
  }

  /** `1.250` that could be either must not pass as the number that it looks like. */
  private noNumber(text: string): string {
    if (mayBeEither(text)) this.kind = 'string';
    return text;
  }

  private checkHeader(): void {
    const { rule, strangers } = this;
    const { header, headerFindings, name: file } = this.file;
    this.hasToldOfHeader = true;
    for (const { name, severity, says, at } of this.lacking) {
      const lack = header.lack(name, strangers);
      const message = says ?? lack.message;
      headerFindings.add(
        { rule: rule.name, code: 'missing', severity, ...lack, message, file, path: name },
        message,
        at,
      );
    }
    if (!rule.body.closed) return;
    const declared = namesIn(rule.body);
    const places = new Map(header.names.map((name, i) => [name, header.places[i]!]));
    for (const name of strangers) {
      const message = `The column ${shorten(name)} is not allowed`;
      const about = { rule: rule.name, code: 'unexpected', severity: 'error' } as const;
      const where = { file, ...places.get(name), path: shorten(name) };
      headerFindings.add({ ...about, message, ...didYouMean(name, declared), ...where }, message, rule.body.at);
    }
  }

  private report(fault: MessageFault): void {
    const { current, file } = this;
    const member = fault.path === '' ? undefined : declaredIn(this.rule.body, fault.path);
    const column = member && this.columns.get(member);
    if (fault.code === 'missing' && member?.severity === fault.severity && this.lacking.includes(member)) return;
    const at = fault.at === ROW ? (column?.index ?? 0) : fault.at;
    const told = /^(type|enum|pattern)$/.test(fault.code) && column ? this.explained(fault, column) : fault;
    addMessageFault(file.findings, told, file.name, current.placeOf(at));
  }

  private explained(fault: MessageFault, column: Column): MessageFault {
    const { index, wanted, member } = column;
    const cell = this.current.cells[index]!;
    if (wanted === 'text' || wanted === 'any') return { ...fault, hint: spacesIn(cell) ?? fault.hint };
    if (fault.code !== 'type') return fault;
    if (wanted === 'number' && this.file.numbers.read(column, cell) !== undefined) return fault;
    const { but, hint = wanted === 'number' ? undefined : fault.hint } = spellingOf(
      cell,
      wanted,
      this.file.numbers.takesComma,
    );
    return { ...fault, hint, message: but && !member.says ? `${fault.topic}, but ${but}` : fault.message };
  }
}
