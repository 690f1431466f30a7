import { isGroup, mapGroup, negatedIf, type Condition } from '../../meaning/condition';
import type { Table } from '../../server/Table';
import { nullAndNot } from '../noRows';
import type { LimitedWrite } from '../Write';

/**
 * For a server that fails on a text which has not the `form` of its column, such as half an email address. No row
 * equals such a text, so it is not sent.
 */
export const withinForm: LimitedWrite = (write) => (table, condition) =>
  write(table, withoutMalformed(table, condition));

function withoutMalformed(table: Table, condition: Condition): Condition {
  if (isGroup(condition)) return mapGroup(condition, (part) => withoutMalformed(table, part));
  if (condition.kind === 'related') {
    const inside = table.relation(condition.relation).table;
    return { ...condition, where: withoutMalformed(inside, condition.where) };
  }

  const { column, op, value = [], negated } = condition;
  const { form } = table.column(column);
  if (form === undefined || (op !== 'eq' && op !== 'in')) return condition;
  const pattern = new RegExp(form);
  const possible = [value].flat().filter((item) => pattern.test(String(item)));
  if (possible.length) return op === 'in' ? { ...condition, value: possible } : condition;
  // The writer takes no empty group.
  return negatedIf(negated, nullAndNot(condition));
}
