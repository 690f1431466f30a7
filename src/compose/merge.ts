import { isRecord } from '../walk/objects';
import { describe } from '../walk/describe';
import { QueryError } from '../walk/QueryError';
import { combine } from '../notation/tree/combine';
import { addFragment } from '../notation/tree/fragments';
import { read } from '../notation/tree/read';
import { readValue } from '../notation/tree/readValue';
import { signature } from '../notation/tree/signature';
import { pass, substitute, under } from '../notation/tree/traverse';
import type { Definition } from '../notation/tree/types';
import { keyOf, usageOf } from '../notation/tree/usage';
import { write } from '../notation/tree/write';
import { isVariable } from '../notation/variable';
import { fail } from '../notation/walk';
import { matchTwins } from './conflicts';

/**
 * Joins operations of one type, or bare selections, into one. It takes the first name among them. A query that
 * holds only fragments adds those.
 *
 * @throws {QueryError} if one response key, variable or fragment name stands for two different things.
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
  const merged = pass({}, keyOf(first), (): Definition => {
    const other = roots.find(({ type }) => type !== first.type);
    if (other)
      fail('CONFLICT', `A ${first.type} and a ${other.type} cannot be one operation. Send them apart.`);
    for (const tree of trees)
      for (const fragment of tree.fragments.values()) addFragment(fragments, fragment);
    const selections = roots.flatMap((root) => root.selections);
    const replace = matchTwins(
      selections,
      fragments,
      first.type === 'mutation' || first.type === 'selection',
    );
    const unify = (definition: Definition): Definition =>
      substitute(definition, (marker) => (isVariable(marker) ? replace(marker) : marker));
    fragments.forEach((fragment, name) => fragments.set(name, unify(fragment)));
    const heads = agree(
      roots.flatMap(({ head }) => Object.entries(head ?? {})),
      (value) => signature(readValue(value, '')),
    );
    return unify({
      type: first.type,
      name: roots.find(({ name }) => name)?.name,
      variables: under('__variables', () =>
        agree(
          roots.flatMap(({ variables }) => [...(variables ?? [])]),
          withoutSpace,
        ),
      ),
      directives: [
        ...new Map(
          roots.flatMap(({ directives }) => directives.map((item) => [signature(item), item] as const)),
        ).values(),
      ],
      selections: combine(selections),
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
function agree<T>(entries: readonly (readonly [string, T])[], meaning: (value: T) => string): Map<string, T> {
  const agreed = new Map<string, T>();
  for (const [key, value] of entries) {
    if (!agreed.has(key)) agreed.set(key, value);
    else if (meaning(agreed.get(key)!) !== meaning(value)) {
      under(key, () =>
        fail('CONFLICT', `The queries disagree on ${describe(key)}. Make them agree, or use batch.`),
      );
    }
  }
  return agreed;
}

/** A variable's type, less the white space that does not part two words or stand in a string. */
function withoutSpace(type: string): string {
  return type.match(/"(?:\\.|[^"\\])*"|\w+|[^\s,]/g)!.join(' ');
}
