import { Cursor } from '../../walk/Cursor';
import { comparison } from '../meaning/comparison';
import { isEveryRow, isGroup, hasValue, related, negatedIf, not, type Condition } from '../meaning/condition';
import type { Column, ColumnAt, Relation } from '../meaning/fields';
import type { Operator } from '../meaning/format';
import { operatorsFor, takesList, TEXT } from '../meaning/operators';
import type { Context } from '../meaning/reading';
import { isOneValue } from '../meaning/readSort';
import { UTC } from '../meaning/time';
import type { Value } from '../meaning/values';
import type { Table } from '../server/Table';
import { placingOf } from '../write/Placing';
import { samplesOf } from '../write/samples';
import { isInFilter, takesFilter } from '../write/writeFilter';
import { spellSort } from '../write/writeSort';
import { canSearch } from './canSearch';

/** No refusal is shown, so none needs a place. */
const NOWHERE = ['filter'];

/**
 * What a server can do with one column. The writer is asked, so the answer cannot differ from what `toArgs` does. It is
 * asked only when someone wants to know, and once for all the rules that mean the same.
 */
export class Abilities {
  readonly column: Column;
  private readonly context: Context;
  /** The relations up to the last to-many, and the to-ones after it. A condition here is about the row between them. */
  private readonly toRow: readonly Relation[];
  private readonly toColumn: readonly Relation[];
  private readonly answers = new Map<string, boolean>();

  constructor(
    private readonly table: Table,
    private readonly at: ColumnAt,
  ) {
    const end = at.through.map(({ type }) => type).lastIndexOf('many') + 1;
    this.column = at.column;
    // Samples are not the caller's input, so they count against none of its limits.
    this.context = { cursor: new Cursor({}), options: { fields: table.fields }, zone: UTC, start: 0 };
    this.toRow = at.through.slice(0, end);
    this.toColumn = at.through.slice(end);
  }

  /** What a rule on the column means. The column has the operator, and the value suits it. */
  rule(op: Operator, value?: unknown, ignoreCase = false): Condition {
    const { context, column, toColumn } = this;
    if (op === 'ne' || op === 'notIn') return not(this.rule(op === 'ne' ? 'eq' : 'in', value, ignoreCase));
    if (op === 'isNull')
      return negatedIf(value !== false, behind(toColumn, hasValue({ column, path: NOWHERE })));
    const isCaseless = ignoreCase || (column.isCaseless && TEXT.includes(op));
    const own = comparison(context, { column, ignoreCase: isCaseless, path: NOWHERE }, op, value);
    // Even a row that is not there has all of no items.
    return op === 'hasAll' && isEveryRow(own) ? own : behind(toColumn, own);
  }

  /** Whether the server takes a condition that is made of such rules. */
  takes(condition: Condition): boolean {
    const key = keyOf(condition);
    const answer = this.answers.get(key) ?? this.isWritten(behind(this.toRow, condition));
    this.answers.set(key, answer);
    return answer;
  }

  /** What a user may enter. If the server takes all of an enum's values in one rule, two can stand for the rest. */
  entries(): readonly Value[] {
    const { type, isArray } = this.column;
    const { entered } = samplesOf(this.column);
    // A declared list is not asked for all of an enum's values, since every row has one of them.
    const isLongEnum = type === 'Enum' && entered.length > 2 && !placingOf(this.table.server);
    return isLongEnum && this.takes(this.rule(isArray ? 'hasAny' : 'in', entered))
      ? entered.slice(0, 2)
      : entered;
  }

  /** The operators with which a rule is never refused. */
  operators(): Operator[] {
    return this.isFilterable() ? operatorsFor(this.column).filter((op) => this.has(op)) : [];
  }

  hasOperators(): boolean {
    // Every type has `isNull`, and it takes the fewest questions.
    return (
      this.isFilterable() && (this.has('isNull') || operatorsFor(this.column).some((op) => this.has(op)))
    );
  }

  /** Whether the filter has `and` and `or`, so that two rules can be joined whatever their operators. */
  hasGroups(): boolean {
    return this.table.groupKey('and') !== undefined && this.table.groupKey('or') !== undefined;
  }

  isSortable(): boolean {
    const { table, at } = this;
    const { path, through, column } = at;
    return (
      isOneValue(at) &&
      (['asc', 'desc'] as const).every((direction) =>
        spellSort(table, [{ path, through, column, direction }]),
      )
    );
  }

  isSearchable(): boolean {
    return canSearch(this.table, this.at);
  }

  /** A rule that every row meets never reaches the server, and must not count for a column that its filter lacks. */
  private isFilterable(): boolean {
    // The filter has a count wherever it has the relation, though few servers can compare one.
    return isInFilter(this.table, this.at) && (!this.column.counts || this.has('eq') || this.has('gte'));
  }

  private has(op: Operator): boolean {
    return this.operandsFor(op).every((value) => this.takes(this.rule(op, value)));
  }

  private operandsFor(op: Operator): readonly unknown[] {
    if (op === 'isNull') return [true, false];
    const { usual, later, sent } = samplesOf(this.column);
    const values = sent ?? this.entries();
    const twoValues = usual === undefined ? [] : [[usual, later]];
    if (op === 'between')
      return [...twoValues, ...values.flatMap((low) => values.map((high) => [low, high]))];
    return takesList(op) ? [[], ...twoValues, ...values.map((value) => [value]), values] : values;
  }

  private isWritten(condition: Condition): boolean {
    return takesFilter(this.table, condition);
  }
}

function behind(relations: readonly Relation[], condition: Condition): Condition {
  return relations.reduceRight((inner, relation) => related(relation, inner, NOWHERE), condition);
}

/** Text that two conditions on one column share only if they are the same. No sample has a comma. */
function keyOf(condition: Condition): string {
  if (isGroup(condition)) return `${condition.kind}(${condition.parts.map(keyOf).join()})`;
  const sign = condition.negated ? 'not ' : '';
  if (condition.kind === 'related') return `${sign}some(${keyOf(condition.where)})`;
  return `${sign}${condition.op}${condition.ignoreCase ? ' caseless' : ''} ${String(condition.value)}`;
}
