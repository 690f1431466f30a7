import { not, type Condition, type Group, type Related } from '../condition';
import { relationIn } from '../source';
import { ifSupported, unsupported, type Server } from '../write/Server';
import type { Write } from '../write/write';
import type { Limit } from './Limit';

/** A condition as the server is to run it. */
interface Plan {
  readonly condition: Condition;
  /** The to-many relations whose joined row it depends on, by their paths. */
  readonly joins: ReadonlyMap<string, Related>;
}

/**
 * For a server that joins a to-many once, however many rules name it. All those rules then meet the same related row,
 * just as they do on a to-one, so they are written as the dialect's `toOne`.
 *
 * That is exact for one rule, and for rules under `or`. But "some item is red and some item is blue" would become "some
 * item is both", and no join can tell that no related row does. These need a subquery, which is the dialect's `toMany`.
 * If it has one, that is taken wherever it can say the rule, though never behind another relation.
 */
export const sharedJoin: Limit = (write) => (server, condition) =>
  write(server, plan(server, condition, write).condition);

function plan(server: Server, condition: Condition, write: Write): Plan {
  if (typeof condition === 'boolean' || condition.kind === 'test') return withoutJoins(condition);
  if ('parts' in condition) return planGroup(server, condition, write);
  const { relation, where, negated } = condition;
  // Whether there is any related row is the same for each joined one.
  if (where === true) return withoutJoins(asToOne(condition));

  const inside = {
    ...server,
    table: relationIn(server.table, relation.name)?.table,
    depth: server.depth + 1,
  };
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

function planGroup(server: Server, { kind, parts }: Group, write: Write): Plan {
  const plans = parts.map((part) => plan(server, part, write));
  const joins = new Map<string, Related>();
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
