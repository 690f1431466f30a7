import type { GraphQLSchema } from 'graphql';
import type { Operation } from '../request/operation';
import type { Cursor } from '../walk/Cursor';
import { collectFields, firstMeetings, setsUnder, type SelectionSet, type Use } from './collectFields';
import { fieldsOf, rootOf } from './lookUp';
import { misfit } from './misfit';

/**
 * Refuses a field of `__scalars` that shares its response key with a field of another type. Servers do so even if the
 * two are on different members of a union, and so never meet:
 * https://spec.graphql.org/October2021/#SameResponseShape()
 *
 * Fields that were all written out are left to the server, since some servers take them.
 */
export function checkScalarTypes(
  cursor: Cursor,
  schema: GraphQLSchema,
  { root, fragments }: Operation,
): void {
  const isFirstMeeting = firstMeetings(cursor);

  function check(sets: readonly SelectionSet[]): void {
    for (const uses of collectFields(cursor, schema, fragments, sets).values()) {
      if (uses.some(([, , isFromScalars]) => isFromScalars) && typesOf(uses).size > 1) misfit(cursor);
      const below = setsUnder(schema, uses);
      if (below.length && isFirstMeeting(uses)) check(below);
    }
  }

  check([[root.selections, rootOf(schema, root)]]);
}

/** The text of each type, since lists and nullability must agree too. */
function typesOf(uses: readonly Use[]): Set<string> {
  return new Set(uses.flatMap(([{ name }, parent]) => fieldsOf(parent)?.[name]?.type.toString() ?? []));
}
