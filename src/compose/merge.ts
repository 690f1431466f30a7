import { isVariable } from '../notation/isVariable';
import { strictOptions } from '../notation/options';
import { combine } from '../tree/combine';
import { addFragment } from '../tree/fragments';
import { read } from '../tree/read';
import { readValue } from '../tree/readValue';
import { createSignature } from '../tree/signature';
import { substitute } from '../tree/substitute';
import { keyOf } from '../tree/traverse';
import type { Definition, Directive } from '../tree/types';
import { usageOf } from '../tree/usage';
import { write } from '../tree/write';
import { under, walkUnder, type Cursor } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { isRecord } from '../walk/objects';
import { QueryError } from '../walk/QueryError';
import { matchTwins } from './conflicts';

/**
 * Joins operations of one type, or bare selections, into one. It takes the first name among them. A query that
 * holds only fragments adds those.
 *
 * @throws {QueryError} if one response key, variable, fragment name or directive of the operation stands for two
 * different things.
 * @example
 * merge({ query: { boat: { id: true } } }, { query: { boat: { name: true } } });
 * // { query: { boat: { id: true, name: true } } }
 */
export function merge(...queries: object[]): Record<string, unknown> {
  // An empty selection is what `fields` gives for no columns.
  const trees = queries
    .filter((query) => !isRecord(query) || Object.keys(query).length)
    .map((query) => read(query));
  const roots = trees.flatMap((tree) => tree.roots).filter(({ type }) => type !== 'fragment');
  const [first] = roots;
  if (!first)
    throw new QueryError('INVALID_QUERY', 'There is nothing to merge. Give an operation or a selection.');

  const fragments = new Map<string, Definition>();
  const merged = walkUnder(keyOf(first), {}, (cursor): Definition => {
    const other = roots.find(({ type }) => type !== first.type);
    if (other)
      cursor.fail(
        'CONFLICT',
        `A ${first.type} and a ${other.type} cannot be one operation. Send them apart.`,
      );
    for (const tree of trees)
      for (const fragment of tree.fragments.values())
        addFragment(cursor, strictOptions(), fragments, fragment);
    const selections = roots.flatMap((root) => root.selections);
    const replace = matchTwins(
      cursor,
      selections,
      fragments,
      first.type === 'mutation' || first.type === 'selection',
    );
    const unify = (definition: Definition): Definition =>
      substitute(cursor, definition, (marker) => (isVariable(marker) ? replace(marker) : marker));
    fragments.forEach((fragment, name) => fragments.set(name, unify(fragment)));
    const signature = createSignature(cursor);
    const heads = agree(
      cursor,
      roots.flatMap(({ head }) => Object.entries(head ?? {})),
      (value) => signature(readValue(cursor, strictOptions(), value, '')),
    );
    return unify({
      type: first.type,
      name: roots.find(({ name }) => name)?.name,
      variables: under(cursor, '__variables', () =>
        agree(
          cursor,
          roots.flatMap(({ variables }) => [...(variables ?? [])]),
          withoutSpace,
        ),
      ),
      directives: under(cursor, '__directives', () => joinDirectives(cursor, roots)),
      selections: combine(cursor, selections),
      head: Object.fromEntries(heads),
    });
  });
  // A bare selection may spread a fragment that the query around it defines.
  if (first.type !== 'selection') usageOf(merged, fragments, {});
  else if ([...fragments.values()].some(({ isObject }) => !isObject)) {
    throw new QueryError(
      'CONFLICT',
      'A bare selection has no place for a top-level fragment. Use a fragment object.',
    );
  }
  return write({ roots: [merged], fragments });
}

/** Collects entries, of which those with one key must say the same. */
function agree<T>(
  cursor: Cursor,
  entries: readonly (readonly [string, T])[],
  meaning: (value: T) => string,
  wayOut = 'use batch',
): Map<string, T> {
  const agreed = new Map<string, T>();
  for (const [key, value] of entries) {
    if (!agreed.has(key)) agreed.set(key, value);
    else if (meaning(agreed.get(key)!) !== meaning(value)) {
      under(cursor, key, () =>
        cursor.fail('CONFLICT', `The queries disagree on ${describe(key)}. Make them agree, or ${wayOut}.`),
      );
    }
  }
  return agreed;
}

/**
 * The directives of all the operations, each once. A directive may stand only once unless its definition says
 * otherwise. Without a schema, the one sign of that is an operation that repeats it already.
 */
function joinDirectives(cursor: Cursor, roots: readonly Definition[]): Directive[] {
  const signature = createSignature(cursor);
  const repeatable = new Set<string>();
  for (const { directives } of roots) {
    const seen = new Set<string>();
    for (const { name } of directives) (seen.has(name) ? repeatable : seen).add(name);
  }
  const all = roots.flatMap(({ directives }) => directives);
  const single = all.filter(({ name }) => !repeatable.has(name));
  agree(
    cursor,
    single.map((item) => [item.name, item] as const),
    ({ args }) => signature(args ?? {}),
    'send them apart',
  );
  const identify = (item: Directive): string => (repeatable.has(item.name) ? signature(item) : item.name);
  return [...new Map(all.map((item) => [identify(item), item])).values()];
}

/** A variable's type, less the white space that does not part two words or stand in a string. */
function withoutSpace(type: string): string {
  return type.match(/"(?:\\.|[^"\\])*"|\w+|[^\s,]/g)!.join(' ');
}
