import { group, not, type Condition } from '../../meaning/condition';
import { columnIn, relationIn, type TableSource } from '../../server/Source';
import { nullAndNot } from '../noRows';
import type { Limit } from './Limit';

/**
 * For a server that fails on a text which has not the `form` of its column, such as half an email address. No row
 * equals such a text, so it is not sent.
 */
export const withinForm: Limit = (write) => (server, condition) =>
  write(server, withoutMalformed(server.table, condition));

function withoutMalformed(table: TableSource | undefined, condition: Condition): Condition {
  if (typeof condition === 'boolean') return condition;
  if ('parts' in condition)
    return group(
      condition.kind,
      condition.parts.map((part) => withoutMalformed(table, part)),
    );
  if (condition.kind === 'related') {
    const inside = relationIn(table, condition.relation.name)?.table;
    return { ...condition, where: withoutMalformed(inside, condition.where) };
  }

  const { column, op, value = [], negated, path } = condition;
  const form = columnIn(table, column.name)?.form;
  if (form === undefined || (op !== 'eq' && op !== 'in')) return condition;
  const pattern = new RegExp(form);
  const possible = [value].flat().filter((item) => pattern.test(String(item)));
  if (possible.length) return op === 'in' ? { ...condition, value: possible } : condition;
  // The writer takes no bare `false`.
  const never = group('and', nullAndNot(column, path));
  return negated ? not(never) : never;
}
