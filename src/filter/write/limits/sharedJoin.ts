import { not, type Condition, type Group, type Related, type Test } from '../../meaning/condition';
import { ifSupported, unsupported, type Server } from '../../server/Server';
import { relationIn } from '../../server/Source';
import type { Write } from '../write';
import type { Limit } from './Limit';

/** A condition as the server is to run it. */
interface Plan {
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
export const sharedJoin: Limit = (write) => (server, condition) =>
  write(server, plan(server, condition, write).condition);

function plan(server: Server, condition: Condition, write: Write): Plan {
  if (typeof condition === 'boolean') return withoutJoins(condition);
  if ('parts' in condition) return planGroup(server, condition, write);
  if (condition.kind === 'test') return planTest(server, condition);
  const { relation, where, negated } = condition;
  const source = relationIn(server.table, relation.name);
  // The writer says best why it takes no rule at all on a relation.
  if (server.table && !source?.filter) return withoutJoins(condition);
  // Whether there is any related row is the same for each joined one.
  if (where === true) return withoutJoins(asToOne(condition));

  const inside = { ...server, table: source?.table, depth: server.depth + 1 };
  // The writer says "the to-one does not" as "it does the opposite, or is missing".
  const isTurned = negated && relation.type === 'one';
  const inner = plan(inside, isTurned ? not(where) : where, write);
  const planned = { ...condition, where: isTurned ? not(inner.condition) : inner.condition };
  const joins = new Map([...inner.joins].map(([path, rule]) => [`${relation.name}.${path}`, rule]));
  if (relation.type === 'one') return { condition: planned, joins };

  const isSubquery = server.depth === 0 && ifSupported(() => write(server, planned));
  if (isSubquery) return withoutJoins(planned);
  if (negated) unsupported(server, `none, every or a negated rule on ${relation.name}`, condition.path);
  return { condition: asToOne(planned), joins: new Map([[relation.name, condition]]) };
}

function planTest(server: Server, test: Test): Plan {
  const { column, op, value, path } = test;
  if (!column.isArray || !server.dialect.operators.hasAll) return withoutJoins(test);
  // The join would find the empty arrays.
  if (op === 'isNull') unsupported(server, `isNull on ${column.name}`, path);
  if (op === 'hasAll' && [value].flat().length > 1)
    unsupported(server, `hasAll with several values on ${column.name}`, path);
  return { condition: test, joins: new Map([[column.name, test]]) };
}

function planGroup(server: Server, { kind, parts }: Group, write: Write): Plan {
  const plans = parts.map((part) => plan(server, part, write));
  const joins = new Map<string, Related | Test>();
  for (const [name, rule] of plans.flatMap((part) => [...part.joins])) {
    if (kind === 'and' && joins.has(name))
      unsupported(server, `two rules on ${name} that different rows may meet`, rule.path);
    joins.set(name, rule);
  }
  return { condition: { kind, parts: plans.map((part) => part.condition) }, joins };
}

function withoutJoins(condition: Condition): Plan {
  return { condition, joins: new Map() };
}

function asToOne(rule: Related): Related {
  return { ...rule, relation: { ...rule.relation, type: 'one' } };
}
