import {
  isEveryRow,
  isGroup,
  negatedIf,
  type Condition,
  type Group,
  type Related,
  type Test,
} from '../../meaning/condition';
import type { Table } from '../../server/Table';
import { allOf, andThen, cannotExpress, isRefusal, type Refusal } from '../Refusal';
import type { LimitedWrite, Write } from '../Write';

/** A condition as the server is to run it. */
interface JoinPlan {
  readonly condition: Condition;
  /** The rules on a to-many or an array whose joined row it depends on, by the path of that field. */
  readonly joins: ReadonlyMap<string, Related | Test>;
}

/**
 * For a server that joins a to-many once, however many rules name it. All those rules then meet the same related row,
 * just as they do on a to-one, so they are written as the dialect's `toOne`.
 *
 * That is exact for one rule, and for rules under `or`. But "some item is red and some item is blue" would become "some
 * item is both", and no join can tell that no related row does. These need a subquery, which is the dialect's `toMany`.
 * If it has one, that is taken wherever it can say the rule, though never behind another relation.
 *
 * Such a server keeps the items of an array in a table too, if it can filter them at all.
 */
export const sharedJoin: LimitedWrite = (write) => (table, condition) =>
  andThen(plan(table, condition, write), (planned) => write(table, planned.condition));

function plan(table: Table, condition: Condition, write: Write): JoinPlan | Refusal {
  if (isGroup(condition)) return planGroup(table, condition, write);
  return condition.kind === 'test' ? planTest(table, condition) : planRelated(table, condition, write);
}

function planRelated(table: Table, rule: Related, write: Write): JoinPlan | Refusal {
  const { where, negated, path } = rule;
  const { name, type, isFilterable, table: inside } = table.relation(rule.relation);
  // The writer says best why it takes no rule at all on a relation.
  if (!isFilterable) return withoutJoins(rule);
  // Whether there is any related row is the same for each joined one.
  if (isEveryRow(where)) return withoutJoins(asToOne(rule));

  // The writer says "the to-one does not" as "it does the opposite, or is missing".
  const isTurned = negated && type === 'one';
  const inner = plan(inside, negatedIf(isTurned, where), write);
  if (isRefusal(inner)) return inner;
  const planned = { ...rule, where: negatedIf(isTurned, inner.condition) };
  if (type === 'one') {
    const joins = new Map([...inner.joins].map(([field, joined]) => [`${name}.${field}`, joined]));
    return { condition: planned, joins };
  }

  const isSubquery = table.depth === 0 && !isRefusal(write(table, planned));
  if (isSubquery) return withoutJoins(planned);
  if (negated) return cannotExpress(table.server, `none, every or a negated rule on ${name}`, path);
  return { condition: asToOne(planned), joins: new Map([[name, rule]]) };
}

function planTest({ server }: Table, test: Test): JoinPlan | Refusal {
  const { column, op, value, path } = test;
  if (!column.isArray || !server.dialect.operators.hasAll) return withoutJoins(test);
  // The join would find the empty arrays.
  if (op === 'isNull') return cannotExpress(server, `isNull on ${column.name}`, path);
  if (op === 'hasAll' && [value].flat().length > 1)
    return cannotExpress(server, `hasAll with several values on ${column.name}`, path);
  return { condition: test, joins: new Map([[column.name, test]]) };
}

function planGroup(table: Table, { kind, parts }: Group, write: Write): JoinPlan | Refusal {
  const plans = allOf(parts, (part) => plan(table, part, write));
  if (isRefusal(plans)) return plans;
  const joins = new Map<string, Related | Test>();
  for (const [name, rule] of plans.flatMap((part) => [...part.joins])) {
    if (kind === 'and' && joins.has(name))
      return cannotExpress(table.server, `two rules on ${name} that different rows may meet`, rule.path);
    joins.set(name, rule);
  }
  return { condition: { kind, parts: plans.map((part) => part.condition) }, joins };
}

function withoutJoins(condition: Condition): JoinPlan {
  return { condition, joins: new Map() };
}

function asToOne(rule: Related): Related {
  return { ...rule, relation: { ...rule.relation, type: 'one' } };
}
