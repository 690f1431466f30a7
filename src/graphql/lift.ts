import {
  getNamedType,
  isInputObjectType,
  isNonNullType,
  type GraphQLArgument,
  type GraphQLInputType,
  type GraphQLSchema,
} from 'graphql';
import { VariableType } from '../notation/markers';
import { mapEntries, mapItems, type RawObject } from '../notation/objects';
import type { IJsonToGraphQLOptions } from '../notation/options';
import { signature } from '../notation/tree/signature';
import { mapSelections, pass, under } from '../notation/tree/traverse';
import type { Definition, Directive, Field, Selection } from '../notation/tree/types';
import { keyOf, usageOf } from '../notation/tree/usage';
import { fail, startWalk } from '../notation/walk';
import type { Operation } from '../request/operation';
import { toJson, valueOptions } from '../request/variables';
import { coerce, entryTypeOf, hasVariable, isCustomScalar, itemTypeOf, misfit, typeIn } from './inputs';
import { childOf, conditionOf, fieldOf, rootOf, type Parent } from './lookUp';
import { expandScalars } from './scalars';
import { findTwins } from './twins';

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
  const suffixes = new Map<string, number>();
  const leaderOf = pass(limits, undefined, () => findTwins(schema, operation));
  const twins = new Map<Field, { before: RawObject; after: RawObject }>();

  function definition<D extends Definition>(item: D): D {
    const change = (): D => ({
      ...item,
      directives: directives(item.directives),
      selections: selections(item.selections, rootOf(schema, item)),
    });
    return startWalk(limits, (key) => under(key, change), keyOf(item)!);
  }

  function selections(list: readonly Selection[], parent: Parent): readonly Selection[] {
    const expanded = expandScalars(list, parent ?? misfit());
    if (!expanded.length) misfit();
    return mapSelections(expanded, (item) => {
      if (item.kind === 'field') return field(item, parent);
      if (item.kind === 'spread') return { ...item, directives: directives(item.directives) };
      const type = conditionOf(schema, parent, item.typeName);
      return {
        ...item,
        directives: directives(item.directives),
        selections: selections(item.selections, type),
      };
    });
  }

  function field(item: Field, parent: Parent): Field {
    const known = fieldOf(schema, parent, item.name) ?? misfit();
    if (!item.args && !item.directives.length && !item.selections) return item;
    return {
      kind: 'field',
      key: item.key,
      name: item.name,
      args: item.args && under('__args', () => fieldArguments(item, known.args)),
      directives: directives(item.directives),
      selections: item.selections && selections(item.selections, childOf(known)),
    };
  }

  function fieldArguments(item: Field, known: readonly GraphQLArgument[]): RawObject {
    const before = coerceArguments(item.args!, known);
    const twin = twins.get(leaderOf(item));
    if (twin && signature(twin.before) === signature(before)) return twin.after;
    if (twin)
      fail('CONFLICT', 'Two fields with this response key have different arguments. Give one an alias.');
    const after = liftArguments(before, known, item.key);
    twins.set(leaderOf(item), { before, after });
    return after;
  }

  function directives(list: readonly Directive[]): readonly Directive[] {
    if (!list.length) return list;
    return list.map(({ name, args }) => {
      // A directive that the schema lacks is a client's own, such as Apollo's @connection.
      const known = !STATIC_DIRECTIVES.includes(name) && schema.getDirective(name)?.args;
      return { name, args: args && known ? liftArguments(coerceArguments(args, known), known, name) : args };
    });
  }

  function liftArguments(args: RawObject, known: readonly GraphQLArgument[], owner: string): RawObject {
    return mapEntries(args, (key) => value(args[key], typeIn(known, key), `${owner}_${key}`));
  }

  function value(
    item: unknown,
    type: GraphQLInputType | undefined,
    name: string,
    isRequired?: boolean,
  ): unknown {
    if (item instanceof VariableType || item === undefined || !type) return item;
    if (!hasVariable(item))
      return declare(name, String(type) + (isRequired && !isNonNullType(type) ? '!' : ''), item);
    const itemType = itemTypeOf(type);
    if (Array.isArray(item) && itemType) return mapItems(item, (part) => value(part, itemType, name));
    if (isCustomScalar(type)) return item;
    const named = getNamedType(type);
    const isOneOf = isInputObjectType(named) && named.isOneOf;
    const object = item as RawObject;
    return mapEntries(object, (key) => value(object[key], entryTypeOf(type, key), `${name}_${key}`, isOneOf));
  }

  function declare(stem: string, type: string, item: unknown): VariableType {
    let name = stem;
    while (variables.has(name)) name = stem + suffixes.set(stem, (suffixes.get(stem) ?? 1) + 1).get(stem)!;
    variables.set(name, type);
    values.set(name, toJson(item));
    return new VariableType(name);
  }

  const body = definition(operation.root);
  const fragments = new Map(Array.from(operation.fragments, ([name, item]) => [name, definition(item)]));
  // Markers are declared in their order of use, and with these as markers the text must be the same.
  const used = usageOf({ ...body, variables }, fragments, options).variables.keys();
  const root = { ...body, variables: new Map(Array.from(used, (name) => [name, variables.get(name)!])) };
  return { operation: { root, fragments, markers: operation.markers, isUnchanged: false }, values };
}

function coerceArguments(args: RawObject, known: readonly GraphQLArgument[]): RawObject {
  return mapEntries(args, (key) => coerce(args[key], typeIn(known, key)));
}
