import type { GraphQLArgument, GraphQLSchema } from 'graphql';
import type { Options } from '../notation/options';
import { freeNames } from '../request/freeNames';
import { withReferences, type Operation } from '../request/operation';
import { jsonRules } from '../request/variables';
import { createSignature } from '../tree/signature';
import { keyOf, mapSelections } from '../tree/traverse';
import type { Definition, Directive, Field, Selection } from '../tree/types';
import { usageOf } from '../tree/usage';
import { mapEntries } from '../walk/copy';
import { under, walk } from '../walk/Cursor';
import type { RawObject } from '../walk/objects';
import { checkScalarTypes } from './checkScalarTypes';
import { coerce } from './coerce';
import { argumentOf } from './inputs';
import { liftArguments, type ValueLifter } from './liftArguments';
import { childOf, conditionOf, fieldOf, rootOf, type Parent } from './lookUp';
import { misfit } from './misfit';
import { expandScalars } from './scalars';
import { findTwins, mayHaveTwins } from './twins';

export interface Lifted {
  readonly operation: Operation;
  /** The JSON of the new variables, by name. */
  readonly values: ReadonlyMap<string, unknown>;
}

interface Lifter extends ValueLifter {
  readonly schema: GraphQLSchema;
  readonly isSubscription: boolean;
  /** Gives the field that stands for a field's twins, unless there can be none. */
  readonly leaderOf: ((field: Field) => Field) | undefined;
  /** The arguments of each such field, before and after they were lifted. */
  readonly twins: Map<Field, { before: RawObject; after: RawObject }>;
}

/** The specification wants their labels to be literals. */
const STATIC_DIRECTIVES = ['defer', 'stream'];

/**
 * Expands `__scalars`, and moves every literal argument into a variable that is named after its place:
 *
 *     query { boats(where: {rig: KETCH}) { crew(first: 5, after: $after) { id } } }
 *     query ($boats_where: BoatFilter, $crew_first: Int) { boats(where: $boats_where) { crew(first: $crew_first, … } }
 *
 * A value that holds a variable cannot move, so the parts around that variable do.
 */
export function lift(schema: GraphQLSchema, prepared: Operation, options: Options): Lifted {
  const operation = withReferences(prepared, options);
  const variables = new Map(operation.root.variables);
  const values = new Map<string, unknown>();
  const [root, fragments] = walk(options, (cursor) => {
    if (operation.scalars) checkScalarTypes(cursor, schema, operation);
    const lifter: Lifter = {
      cursor,
      schema,
      rules: jsonRules(operation, options, true),
      isSubscription: operation.root.type === 'subscription',
      variables,
      values,
      freeName: freeNames((name) => variables.has(name)),
      leaderOf: mayHaveTwins(operation.root.selections) ? findTwins(cursor, schema, operation) : undefined,
      twins: new Map(),
    };
    const { type, name, directives, selections } = liftDefinition(lifter, operation.root);
    const lifted = new Map<string, Definition>();
    operation.fragments.forEach((fragment, key) => lifted.set(key, liftDefinition(lifter, fragment)));
    return [{ type, name, variables, directives, selections }, lifted] as const;
  });

  const { markers, names } = operation;
  // Markers are declared last, in their order of use, and with these values as markers the text must be the same.
  if (markers.size || fragments.size) {
    for (const name of usageOf(root, fragments, options).variables.keys()) {
      if (!markers.has(name) && !values.has(name)) continue;
      const type = variables.get(name)!;
      variables.delete(name);
      variables.set(name, type);
    }
  }
  return { operation: { root, fragments, markers, names, isUnchanged: false }, values };
}

function liftDefinition<D extends Definition>(lifter: Lifter, definition: D): D {
  return under(lifter.cursor, keyOf(definition)!, () => ({
    ...definition,
    directives: liftDirectives(lifter, definition.directives, undefined),
    selections: liftSelections(lifter, definition.selections, rootOf(lifter.schema, definition)),
  }));
}

function liftSelections(
  lifter: Lifter,
  selections: readonly Selection[],
  parent: Parent,
): readonly Selection[] {
  const { cursor, schema } = lifter;
  const expanded = expandScalars(selections, parent ?? misfit(cursor));
  if (!expanded.length) misfit(cursor);
  if (expanded !== selections && parent === schema.getMutationType() && parent !== schema.getQueryType())
    cursor.fail(
      'UNSUPPORTED',
      '__scalars would run every mutation that needs no argument. Name the ones to run.',
    );
  return mapSelections(cursor, expanded, (selection) => {
    if (selection.kind === 'field') return liftField(lifter, selection, parent);
    const directives = liftDirectives(lifter, selection.directives, parent);
    if (selection.kind === 'spread') return { ...selection, directives };
    const type = conditionOf(schema, parent, selection.typeName);
    return { ...selection, directives, selections: liftSelections(lifter, selection.selections, type) };
  });
}

function liftField(lifter: Lifter, field: Field, parent: Parent): Field {
  const { key, name, args, directives, selections } = field;
  const known = fieldOf(lifter.schema, parent, name) ?? misfit(lifter.cursor);
  const child = childOf(known);
  if (child ? !selections : selections) misfit(lifter.cursor);
  if (!args && !directives.length && !child) return field;
  const liftedDirectives = liftDirectives(lifter, directives, parent);
  return {
    kind: 'field',
    key,
    name,
    args: args && liftFieldArguments(lifter, field, args, known.args),
    directives: liftedDirectives,
    selections: selections && liftSelections(lifter, selections, child),
  };
}

/** Fields that a server merges must keep the same arguments, so a twin takes the variables of the first. */
function liftFieldArguments(
  lifter: Lifter,
  field: Field,
  before: RawObject,
  known: readonly GraphQLArgument[],
): RawObject {
  const { cursor, rules, twins } = lifter;
  const leader = lifter.leaderOf?.(field);
  const twin = leader && twins.get(leader);
  const coerced = (args: RawObject): RawObject =>
    mapEntries(cursor, args, (key) => coerce(cursor, rules, args[key], argumentOf(known, key)));
  return under(cursor, '__args', () => {
    if (twin) {
      const signature = createSignature(cursor);
      return signature(coerced(twin.before)) === signature(coerced(before)) ? twin.after : misfit(cursor);
    }
    const after = liftArguments(lifter, before, known, field.key);
    if (leader) twins.set(leader, { before, after });
    return after;
  });
}

function liftDirectives(
  lifter: Lifter,
  directives: readonly Directive[],
  parent: Parent,
): readonly Directive[] {
  const { schema } = lifter;
  // A subscription's root field is chosen before there are any variables.
  if (!directives.length || (lifter.isSubscription && parent === schema.getSubscriptionType()))
    return directives;
  return directives.map(({ name, args }) => {
    // A directive that the schema lacks is a client's own, such as Apollo's @connection.
    const known = !STATIC_DIRECTIVES.includes(name) && schema.getDirective(name)?.args;
    return { name, args: args && known ? liftArguments(lifter, args, known, name) : args };
  });
}
