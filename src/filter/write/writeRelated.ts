import {
  holdsWithoutRow,
  isEveryRow,
  isGroup,
  not,
  type Condition,
  type Related,
} from '../meaning/condition';
import type { Args, RelationSpellings } from '../server/Dialect';
import type { Table, TableRelation } from '../server/Table';
import { andThen, cannotExpress, isRefusal, type Refusal } from './Refusal';
import type { Write } from './Write';
import { joinWritten } from './writeGroup';

/** A rule on a relation of `table`. */
interface RelationRule extends Related {
  readonly table: Table;
  readonly relation: TableRelation;
}

type Quantifier = 'some' | 'none' | 'every';

export function writeRelated(table: Table, related: Related, write: Write): Args | Refusal {
  const { dialect } = table.server;
  const rule = { table, ...related, relation: table.relation(related.relation) };
  const { relation, where, negated } = rule;
  if (!dialect[kindOf(rule)] || !relation.isFilterable) return refuse(rule, 'a rule on the relation');
  if (relation.table.depth > (dialect.maxRelations ?? Infinity)) return refuse(rule, 'a rule as deep as');

  if (!isEveryRow(where)) return negated ? writeNone(rule, write) : writeSome(rule, write);
  if (relation.isEmbedded) return refuse(rule, 'isNull on');
  return negated ? writeMissing(rule) : writeExists(rule);
}

function writeExists(rule: RelationRule): Args | Refusal {
  const { name, table } = rule.relation;
  return spell(rule, ({ exists }) => exists?.(name, table.key)) ?? refuse(rule, 'that there is any');
}

function writeMissing(rule: RelationRule): Args | Refusal {
  const { name, table } = rule.relation;
  return spell(rule, ({ missing }) => missing?.(name, table.key)) ?? refuse(rule, 'that there is no');
}

function writeSome(rule: RelationRule, write: Write): Args | Refusal {
  const { where, path } = rule;
  const { table: inside } = rule.relation;
  const { dialect } = inside.server;
  // In a join, a row that is not there may pass for one full of nulls.
  const needsGuard = !dialect[kindOf(rule)]?.isSubquery && holdsWithoutRow(where);
  const guard = needsGuard ? dialect.rowExists?.(inside.key) : undefined;
  const inner = andThen(write(inside, where), (written) =>
    guard ? joinWritten(inside, 'and', [guard, written], path) : written,
  );
  return quantify(rule, 'some', inner);
}

function writeNone(rule: RelationRule, write: Write): Args | Refusal {
  const { table, relation, where, isEvery, path } = rule;
  const inside = relation.table;
  const isAlwaysThere = relation.required || relation.isEmbedded;
  if (isEvery && meetsNoNull(where) && has(rule, 'every'))
    return quantify(rule, 'every', write(inside, not(where)));
  if (!isAlwaysThere && has(rule, 'none')) return quantify(rule, 'none', write(inside, where));
  if (relation.type === 'many') return refuse(rule, 'none, every or a negated rule on');

  // With one row at most, "none does" is "that one does not, or there is none".
  const opposite = quantify(rule, 'some', write(inside, not(where)));
  if (isAlwaysThere || isRefusal(opposite)) return opposite;
  return andThen(writeMissing(rule), (missing) => joinWritten(table, 'or', [opposite, missing], path));
}

function quantify(rule: RelationRule, word: Quantifier, inner: Args | Refusal): Args | Refusal {
  if (isRefusal(inner)) return inner;
  return (
    spell(rule, (spellings) => spellings[word]?.(rule.relation.name, inner)) ??
    refuse(rule, `"${word}" with this rule on`)
  );
}

function has(rule: RelationRule, word: Quantifier): boolean {
  if (!rule.table.checksSpellings) return !!rule.table.server.dialect[kindOf(rule)]?.[word];
  return !isRefusal(quantify(rule, word, {}));
}

function spell(
  rule: RelationRule,
  say: (spellings: Partial<RelationSpellings>) => Args | undefined,
): Args | undefined {
  return rule.table.spell((variant) => say(variant[kindOf(rule)] ?? {}));
}

function refuse({ table, relation, path }: RelationRule, what: string): Refusal {
  return cannotExpress(table.server, `${what} ${relation.name}`, path);
}

function kindOf({ relation }: Related): 'toOne' | 'toMany' {
  return relation.type === 'one' ? 'toOne' : 'toMany';
}

/** Servers disagree on whether a null passes `every`. */
export function meetsNoNull(condition: Condition): boolean {
  if (isGroup(condition)) return condition.parts.every(meetsNoNull);
  return condition.kind === 'test' && condition.column.required && !condition.column.isArray;
}
