import { holdsWithoutRow, not, type Condition, type Related } from '../meaning/condition';
import type { Args, RelationSpellings } from '../server/Dialect';
import { spellFilter, unsupported, type Server } from '../server/Server';
import { relationIn } from '../server/Source';
import type { Write } from './write';
import { join } from './writeGroup';

export function writeRelated(
  server: Server,
  { relation, where, negated, isEvery, path }: Related,
  write: Write,
): Args {
  const { dialect } = server;
  const { name, type } = relation;
  const cannotExpress = (what: string): never => unsupported(server, `${what} ${name}`, path);
  const source = relationIn(server.table, name);
  const inside: Server = { ...server, table: source?.table, depth: server.depth + 1 };
  const key = inside.table?.key;
  const kind = type === 'one' ? 'toOne' : 'toMany';
  if (!dialect[kind] || (server.table && !source?.filter)) cannotExpress('a rule on the relation');
  if (inside.depth > (dialect.maxRelations ?? Infinity)) cannotExpress('a rule as deep as');

  const spell = (say: (spellings: Partial<RelationSpellings>) => Args | undefined): Args | undefined =>
    spellFilter(server, (variant) => say(variant[kind] ?? {}));
  const has = (word: 'none' | 'every'): boolean =>
    server.table ? spell((spellings) => spellings[word]?.(name, {})) !== undefined : !!dialect[kind]?.[word];
  const quantify = (word: 'some' | 'none' | 'every', inner: Args): Args =>
    spell((spellings) => spellings[word]?.(name, inner)) ?? cannotExpress(`"${word}" with this rule on`);
  const isMissing = (): Args =>
    spell(({ missing }) => missing?.(name, key)) ?? cannotExpress('that there is no');

  if (where === true) {
    if (source?.isEmbedded) cannotExpress('isNull on');
    return negated
      ? isMissing()
      : (spell(({ exists }) => exists?.(name, key)) ?? cannotExpress('that there is any'));
  }
  if (!negated) {
    const guard = !dialect[kind]?.isSubquery && holdsWithoutRow(where) && dialect.rowExists?.(key);
    return quantify(
      'some',
      guard ? join(inside, 'and', [guard, write(inside, where)], path) : write(inside, where),
    );
  }
  const isAlwaysThere = relation.required || source?.isEmbedded;
  if (isEvery && meetsNoNull(where) && has('every')) return quantify('every', write(inside, not(where)));
  if (!isAlwaysThere && has('none')) return quantify('none', write(inside, where));
  if (type === 'many') cannotExpress('none, every or a negated rule on');
  // With one row at most, "none does" is "that one does not, or there is none".
  const other = quantify('some', write(inside, not(where)));
  return isAlwaysThere ? other : join(server, 'or', [other, isMissing()], path);
}

/** Servers disagree on whether a null passes `every`. */
function meetsNoNull(condition: Condition): boolean {
  if (typeof condition === 'boolean' || condition.kind === 'related') return false;
  if (condition.kind !== 'test') return condition.parts.every(meetsNoNull);
  return condition.column.required && !condition.column.isArray;
}
