import { group, not, type Condition, type Test } from '../meaning/condition';
import { operatorsFor } from '../meaning/readFilter';
import type { Server } from '../server/Server';

/** Other ways to say exactly the same. Each is in simpler tests than this one, so rewording comes to an end. */
export function rewordings({ table }: Server, test: Test): Condition[] {
  const { column, op, value, negated, ignoreCase, path } = test;
  const part = (op: Test['op'], value: Test['value']): Test => ({ ...test, op, value, negated: false });
  const signed = (condition: Condition): Condition[] => [negated ? not(condition) : condition];
  const orNull = (...parts: Condition[]): Condition[] => [
    group('or', [...parts, !column.required && { kind: 'test', column, op: 'isNull', path }]),
  ];
  const items = [value ?? []].flat();
  const eachAlone = items.map((item) => part('hasAll', [item]));

  if (op === 'in')
    return signed(
      group(
        'or',
        items.map((item) => part('eq', item)),
      ),
    );
  if (op === 'hasAny') return signed(group('or', eachAlone));
  if (op === 'hasAll') return items.length > 1 ? signed(group('and', eachAlone)) : [];
  if (op === 'isNull')
    return negated && column.type === 'Int' && !column.isArray ? [part('lte', 2 ** 31 - 1)] : [];
  if (ignoreCase) return [];
  if (op === 'lte' || op === 'gte') {
    const [strict, step] = op === 'lte' ? (['lt', 1] as const) : (['gt', -1] as const);
    const orEqual = signed(group('or', [part(strict, value), part('eq', value)]));
    const beyond = Number(value) + step;
    return column.type === 'Int' && Math.abs(beyond) < 2 ** 31
      ? [...orEqual, ...signed(part(strict, beyond))]
      : orEqual;
  }
  if (!negated) return [];
  if (op === 'lt' || op === 'gt') return orNull(part(op === 'lt' ? 'gte' : 'lte', value));
  if (op !== 'eq') return [];
  if (column.type === 'Boolean') return orNull(part('eq', !value));
  // Only a schema can tell whether the server has an order for an ID or an enum.
  return table || operatorsFor(column).includes('lt') ? orNull(part('lt', value), part('gt', value)) : [];
}
