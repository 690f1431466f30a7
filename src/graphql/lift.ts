import type { GraphQLArgument, GraphQLSchema } from 'graphql';
import { VariableType } from '../notation/markers';
import { mapEntries, mapItems, OMIT } from '../notation/objects';
import type { RawObject } from '../walk/objects';
import type { IJsonToGraphQLOptions } from '../notation/options';
import { signature } from '../notation/tree/signature';
import { mapSelections, pass, under } from '../notation/tree/traverse';
import type { Definition, Directive, Field, Selection } from '../notation/tree/types';
import { keyOf, usageOf } from '../notation/tree/usage';
import { resolve } from '../notation/values';
import { fail, startWalk } from '../notation/walk';
import { freeNames } from '../request/freeNames';
import type { Operation } from '../request/operation';
import { valueOptions } from '../request/variables';
import { coerce, hasVariable } from './coerce';
import { argumentOf, entryOf, type Input } from './inputs';
import { childOf, conditionOf, fieldOf, rootOf, type Parent } from './lookUp';
import { misfit } from './misfit';
import { expandScalars } from './scalars';
import { findTwins, mayHaveTwins } from './twins';

export interface Lifted {
  readonly operation: Operation;
  /** The JSON of the new variables, by name. */
  readonly values: ReadonlyMap<string, unknown>;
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
export function lift(schema: GraphQLSchema, operation: Operation, options: IJsonToGraphQLOptions): Lifted {
  const limits = valueOptions(operation.root, options);
  const variables = new Map(operation.root.variables);
  const values = new Map<string, unknown>();
  const freeName = freeNames((name) => variables.has(name));
  const leaderOf =
    mayHaveTwins(operation.root.selections) && pass(limits, undefined, () => findTwins(schema, operation));
  const twins = new Map<Field, { before: RawObject; after: RawObject }>();

  function definition<D extends Definition>(item: D): D {
    const change = (): D => ({
      ...item,
      directives: directives(item.directives, undefined),
      selections: selections(item.selections, rootOf(schema, item)),
    });
    return startWalk(limits, (key) => under(key, change), keyOf(item)!);
  }

  function selections(list: readonly Selection[], parent: Parent): readonly Selection[] {
    const expanded = expandScalars(list, parent ?? misfit());
    if (!expanded.length) misfit();
    if (expanded !== list && parent === schema.getMutationType() && parent !== schema.getQueryType())
      fail('UNSUPPORTED', '__scalars would run every mutation that needs no argument. Name the ones to run.');
    return mapSelections(expanded, (item) => {
      if (item.kind === 'field') return field(item, parent);
      if (item.kind === 'spread') return { ...item, directives: directives(item.directives, parent) };
      const type = conditionOf(schema, parent, item.typeName);
      return {
        ...item,
        directives: directives(item.directives, parent),
        selections: selections(item.selections, type),
      };
    });
  }

  function field(item: Field, parent: Parent): Field {
    const known = fieldOf(schema, parent, item.name) ?? misfit();
    const child = childOf(known);
    if (!child !== !item.selections) misfit();
    if (!item.args && !item.directives.length && !child) return item;
    return {
      kind: 'field',
      key: item.key,
      name: item.name,
      directives: directives(item.directives, parent),
      args: item.args && under('__args', () => fieldArguments(item, known.args)),
      selections: item.selections && selections(item.selections, child),
    };
  }

  function fieldArguments(item: Field, known: readonly GraphQLArgument[]): RawObject {
    const [before, twin] = [item.args!, leaderOf && twins.get(leaderOf(item))];
    if (!twin) {
      const after = args(before, known, item.key);
      if (leaderOf) twins.set(leaderOf(item), { before, after });
      return after;
    }
    const meaning = (object: RawObject): string =>
      signature(mapEntries(object, (key) => coerce(object[key], argumentOf(known, key))));
    return meaning(twin.before) === meaning(before) ? twin.after : misfit();
  }

  function directives(list: readonly Directive[], parent: Parent): readonly Directive[] {
    // A subscription's root field is chosen before there are any variables.
    if (!list.length || (operation.root.type === 'subscription' && parent === schema.getSubscriptionType()))
      return list;
    return list.map(({ name, args: given }) => {
      // A directive that the schema lacks is a client's own, such as Apollo's @connection.
      const known = !STATIC_DIRECTIVES.includes(name) && schema.getDirective(name)?.args;
      return { name, args: given && known ? args(given, known, name) : given };
    });
  }

  function args(object: RawObject, known: readonly GraphQLArgument[], owner: string): RawObject {
    return mapEntries(object, (key) => value(object[key], argumentOf(known, key), `${owner}_${key}`));
  }

  function value(item: unknown, input: Input | undefined, name: string, isInOneOf?: boolean): unknown {
    if (item === undefined || item instanceof VariableType || !input) return coerce(item, input) ?? OMIT;
    if (!hasVariable(item))
      return declare(name, isInOneOf ? `${input.text}!` : input.text, coerce(item, input));
    if (Array.isArray(item) && input.item)
      return mapItems(item, (part) => value(resolve(part, '') ?? null, input.item, name));
    if (Array.isArray(item) || !input.object) return coerce(item, input);
    const [object, { isOneOf }] = [item as RawObject, input.object];
    return mapEntries(object, (key) => value(object[key], entryOf(input, key), `${name}_${key}`, isOneOf));
  }

  function declare(stem: string, type: string, json: unknown): VariableType {
    const name = freeName(stem);
    variables.set(name, type);
    values.set(name, json);
    return new VariableType(name);
  }

  const { type, name, directives: own, selections: body } = definition(operation.root);
  const root = { type, name, variables, directives: own, selections: body };
  const fragments = new Map<string, Definition>();
  operation.fragments.forEach((item, key) => fragments.set(key, definition(item)));
  const { markers } = operation;
  // Markers are declared last, in their order of use, and with these values as markers the text must be the same.
  for (const key of markers.size || fragments.size
    ? usageOf(root, fragments, options).variables.keys()
    : []) {
    const text = variables.get(key)!;
    if ((markers.has(key) || values.has(key)) && variables.delete(key)) variables.set(key, text);
  }
  return { operation: { root, fragments, markers, isUnchanged: false }, values };
}
