import { isObjectType, type GraphQLSchema } from 'graphql';
import type { Operation } from '../request/operation';
import { isScalars } from '../tree/scalars';
import type { Field, Selection } from '../tree/types';
import type { Cursor } from '../walk/Cursor';
import { collectFields, firstMeetings, setsUnder, type SelectionSet, type Use } from './collectFields';
import { rootOf } from './lookUp';
import { misfit } from './misfit';

/**
 * Finds the fields that a server merges, and that must therefore keep the same arguments:
 * https://spec.graphql.org/October2021/#sec-Field-Selection-Merging
 *
 * It gives a function from each field to the one that stands for its twins. Values play no part, so that they cannot
 * change the text.
 */
export function findTwins(
  cursor: Cursor,
  schema: GraphQLSchema,
  { root, fragments }: Operation,
): (field: Field) => Field {
  const leaders = new Map<Field, Field>();
  const isFirstMeeting = firstMeetings(cursor);

  function leaderOf(field: Field): Field {
    while (leaders.has(field)) field = leaders.get(field)!;
    return field;
  }

  function matchWithin(sets: readonly SelectionSet[]): void {
    for (const uses of collectFields(cursor, schema, fragments, sets).values())
      overlapping(uses).forEach(match);
  }

  function match(uses: readonly Use[]): void {
    const [first] = uses[0]!;
    if (uses.some(([field]) => field.name !== first.name || hasArguments(field) !== hasArguments(first)))
      misfit(cursor);
    // Plain leaves have nothing to agree on.
    if (uses.every(([field]) => !field.args && !field.selections)) return;
    if (fragments.size && !isFirstMeeting(uses)) return;
    const leader = leaderOf(first);
    for (const [field] of hasArguments(first) ? uses : [])
      if (leaderOf(field) !== leader) leaders.set(leaderOf(field), leader);
    matchWithin(setsUnder(schema, uses));
  }

  matchWithin([[root.selections, rootOf(schema, root)]]);
  return leaderOf;
}

function hasArguments({ args = {} }: Field): boolean {
  return Object.values(args).some((value) => value !== undefined);
}

/** The groups of uses that can meet in one object. Those on two different object types never do. */
function overlapping(uses: readonly Use[]): (readonly Use[])[] {
  if (uses.length === 1) return [uses];
  const types = [...new Set(uses.map(([, parent]) => parent))].filter(isObjectType);
  if (types.length < 2) return [uses];
  return types.map((type) => uses.filter(([, parent]) => parent === type || !isObjectType(parent)));
}

/** A quick test that most queries fail: whether a key that has arguments, or leads to any, may come twice. */
export function mayHaveTwins(selections: readonly Selection[], keys: string[] = []): boolean {
  for (const item of selections) {
    if (item.kind === 'spread' || isScalars(item)) return true;
    if (item.kind === 'field' && (item.args || item.selections)) {
      if (keys.length > 20 || keys.includes(item.key)) return true;
      keys.push(item.key);
    }
    if (item.selections && mayHaveTwins(item.selections, item.kind === 'inline' ? keys : [])) return true;
  }
  return false;
}
