import type { GraphQLInputObjectType, GraphQLSchema } from 'graphql';
import { isRelation } from '../../../../filter/meaning/fields';
import type { Entry } from './entries';
import {
  isAboutOtherRows,
  isNamedAsFilter,
  isNamedAsWrapper,
  mayChangeMeaning,
  objectOf,
  type InputKey,
} from './inputKeys';
import type { Subject } from './Subject';

/**
 * What counts inside an input object. `state: OPEN` leaves no doubt inside `filter`, but inside `not` it means the
 * opposite, and inside `parent` it is about another row.
 *
 * - `all`: the filters that leave no doubt, and all of the declaration.
 * - `types`: all of the declaration.
 * - `named fields`: keys that are paths, and those of the input's own type that say their `field`.
 * - `paths`: keys that are paths.
 */
export type Trust = 'all' | 'types' | 'named fields' | 'paths';

interface Around {
  readonly type: GraphQLInputObjectType | undefined;
  readonly keys: readonly InputKey[];
  readonly subject: Subject;
  readonly trust: Trust;
  readonly outer: readonly GraphQLInputObjectType[];
}

/** The trust inside a key that takes an input object. `isField` tells whether it is named for a field. */
export function trustInside(
  schema: GraphQLSchema,
  entries: readonly Entry[],
  around: Around,
  key: InputKey,
  isField: boolean,
): Trust {
  const { subject, trust, keys, outer } = around;
  const type = objectOf(key);
  if (!type || trust === 'paths' || trust === 'named fields' || subject.steps.some(isRelation))
    return 'paths';
  if (isField) return trust;
  if (outer.includes(type)) return 'paths';
  // Inside the operators of a column, as in `price: { range: { gte } }`.
  if (subject.steps.length) return key.name === 'range' ? trust : mayChangeMeaning(key) ? 'paths' : 'types';
  if (isNamedAsWrapper(key)) return trust === 'all' && isChosen(key, keys, entries) ? 'all' : 'types';
  if (isAboutOtherRows(schema, type, subject.row.table.name)) return 'paths';
  if (!around.type && !mayChangeMeaning(key)) return 'types';
  return keys.some((other) => other !== key && objectOf(other) === type) ? 'paths' : 'named fields';
}

/** A server with both `filter` and `where` may refuse the two together, so only those count that the declaration uses. */
function isChosen(key: InputKey, keys: readonly InputKey[], entries: readonly Entry[]): boolean {
  const filters = keys.filter((other) => isNamedAsFilter(other) && objectOf(other));
  const isUsed = (other: InputKey): boolean =>
    entries.some(
      ({ type, names, meaning }) =>
        meaning.kind !== 'nothing' && (type ? type === objectOf(other)?.name : names[0] === other.name),
    );
  const used = filters.filter(isUsed);
  const chosen = used.length ? used : [filters.find(({ name }) => name === 'where') ?? filters[0]];
  return !filters.includes(key) || chosen.includes(key);
}
