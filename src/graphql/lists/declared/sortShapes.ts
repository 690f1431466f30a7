import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  isRequiredArgument,
  type GraphQLEnumType,
  type GraphQLType,
} from 'graphql';
import { wordsOf } from '../../../filter/server/Source';
import type { Keys } from '../../../filter/server/Structure';
import { keysOf } from '../inputTypes';
import type { SchemaField } from '../rows';
import { argumentGroups, type Argument, type ArgumentGroup } from './argumentsAt';

/** Values for some arguments, or for keys inside them. */
export type Settings = readonly (readonly [at: Keys, value: unknown])[];

/** One of the things that a server can sort by, whether or not it is a column. */
export interface ServerKey {
  readonly name: string;
  readonly asc?: Settings;
  readonly desc?: Settings;
}

/** One way in which a field's arguments sort it. */
export interface SortShape {
  readonly at: readonly Keys[];
  readonly keys: readonly ServerKey[];
  /** The values of its enum, if that alone says the sort. */
  readonly values?: readonly string[];
}

interface Direction {
  readonly name: string;
  readonly asc: unknown;
  readonly desc: unknown;
}

// Names are compared as `wordsOf` gives them.
const SORT = /^(sort|order)(ing|ed)?(by)?(keys?|fields?|columns?|on|order|type|options?|input)?s?$/;
const DIRECTION = /^(sort|order)?(by)?(dir|direction|order)$|^sort$/;
const WITH_DIRECTION = /^(.+?)_*(asc|desc)(?:ending)?$/i;

/** How many relations a key of `{ author: { name: ASC } }` may pass through. */
const RELATIONS = 2;

/** The sorts that a field's types show. A free string shows none. */
export function findSortShapes(field: SchemaField): SortShape[] {
  return argumentGroups(field).flatMap((group) =>
    group.members.filter(isSortArgument).flatMap((member) => shapeOf(group, member) ?? []),
  );
}

function isSortArgument({ name, type }: Argument): boolean {
  return SORT.test(wordsOf(name)) && !directionsOf(type);
}

function isDirectionArgument({ name }: Argument): boolean {
  return DIRECTION.test(wordsOf(name));
}

function shapeOf({ at: outer, members }: ArgumentGroup, { name, type }: Argument): SortShape | undefined {
  const named = getNamedType(type);
  const at = [...outer, name];
  if (isEnumType(named)) {
    const direction = directionAmong(members, isDirectionArgument);
    return enumShape(named, at, direction && { ...direction, at: [...outer, direction.name] });
  }
  if (!isInputObjectType(named)) return undefined;
  const ofEnum = keyAndDirection(keysOf(named), at)?.keys ?? [];
  const keys = ofEnum.length ? ofEnum : columnKeys(named, at, [], RELATIONS);
  return keys.length ? { at: [at], keys } : undefined;
}

/** `{ field: NAME, direction: ASC }`. */
function keyAndDirection(members: readonly Argument[], at: Keys): SortShape | undefined {
  const others = members.filter(({ name, type }) => !directionsOf(type) && !/null/i.test(name));
  const enums = others.filter(({ type }) => isEnumType(getNamedType(type)));
  const key = enums.length > 1 ? enums.find(({ name }) => /^(field|key|column|by)$/.test(name)) : enums[0];
  const type = getNamedType(key?.type);
  const direction = directionAmong(members, () => true);
  if (!key || !isEnumType(type)) return undefined;
  if (
    members.some((member) => isRequiredArgument(member) && member !== key && member.name !== direction?.name)
  )
    return undefined;
  return enumShape(type, [...at, key.name], direction && { ...direction, at: [...at, direction.name] });
}

/** `sortKey: NAME` beside a direction, or `NAME_ASC`. */
function enumShape(type: GraphQLEnumType, at: Keys, direction?: Direction & { at: Keys }): SortShape {
  const values = [...type.getValues()]
    .sort((a, b) => Number(!!a.deprecationReason) - Number(!!b.deprecationReason))
    .map(({ name }) => name);
  if (!direction) return { at: [at], keys: keysWithDirections(values, at), values };
  const keys = values.map((name) => {
    const settings = (way: unknown): Settings => [
      [at, name],
      [direction.at, way],
    ];
    return { name, asc: settings(direction.asc), desc: settings(direction.desc) };
  });
  return { at: [at, direction.at], keys };
}

/** A bare `NAME` has no direction that is known, unless it is the counterpart of `NAME_DESC`. */
function keysWithDirections(values: readonly string[], at: Keys): ServerKey[] {
  const keys = new Map<string, { name: string; asc?: Settings; desc?: Settings }>();
  for (const value of values) {
    const [, name, way] = WITH_DIRECTION.exec(value) ?? [];
    if (!name || !way) continue;
    const key = keys.get(wordsOf(name)) ?? { name };
    keys.set(wordsOf(name), key);
    key[way.toLowerCase() as 'asc' | 'desc'] ??= [[at, value]];
  }
  for (const value of values) {
    const key = keys.get(wordsOf(value));
    if (key) key.asc ??= [[at, value]];
  }
  return [...keys.values()];
}

/** `{ name: ASC }`, `{ name: { order: ASC } }` and `{ author: { name: ASC } }`. */
function columnKeys(type: GraphQLType, at: Keys, through: Keys, relations: number): ServerKey[] {
  if (keysOf(type).some(isRequiredArgument)) return [];
  return keysOf(type).flatMap(({ name, type: inner }) => {
    const path = [...through, name];
    const own = directionsOf(inner);
    const wrapped = directionInside(inner);
    const direction = own ?? wrapped;
    if (!direction) return relations > 0 ? columnKeys(inner, at, path, relations - 1) : [];
    const place = [...at, ...path, ...(wrapped ? [wrapped.name] : [])];
    // One object holds one key of the sort, so any rank will do.
    const ranks = wrapped ? keysOf(inner).filter(isRank) : [];
    const settings = (way: unknown): Settings => [
      [place, way],
      ...ranks.map((rank) => [[...at, ...path, rank.name], 1] as const),
    ];
    return [{ name: path.join('.'), asc: settings(direction.asc), desc: settings(direction.desc) }];
  });
}

/** The direction in an input that has little else, as `{ order: ASC, nulls: FIRST }` has. */
function directionInside(type: GraphQLType): Direction | undefined {
  const members = keysOf(type);
  const direction = directionAmong(members, () => true);
  const isNeeded = (member: Argument): boolean =>
    isRequiredArgument(member) && member.name !== direction?.name && !isRank(member);
  return direction && DIRECTION.test(wordsOf(direction.name)) && !members.some(isNeeded)
    ? direction
    : undefined;
}

/** The required number by which some servers order the keys of one object. */
function isRank(member: Argument): boolean {
  return member.name === 'priority' && isRequiredArgument(member) && getNamedType(member.type).name === 'Int';
}

/** The one argument among these that gives a direction. */
function directionAmong(
  members: readonly Argument[],
  isNamedSo: (member: Argument) => boolean,
): Direction | undefined {
  const found = members.flatMap((member): Direction[] => {
    const { name, type } = member;
    const directions = isNamedSo(member) ? directionsOf(type) : undefined;
    if (directions) return [{ name, ...directions }];
    if (getNamedType(type).name !== 'Boolean') return [];
    const [, way] = /^(?:is|sort|order)?(reverse|asc|desc)(?:d|ending)?$/.exec(wordsOf(name)) ?? [];
    return way ? [{ name, asc: way === 'asc', desc: way !== 'asc' }] : [];
  });
  return found.length === 1 ? found[0] : undefined;
}

function directionsOf(type: GraphQLType): { asc: string; desc: string } | undefined {
  const named = getNamedType(type);
  const values = isEnumType(named) ? named.getValues().map(({ name }) => name) : [];
  const [asc, desc] = [/^asc(ending)?$/i, /^desc(ending)?$/i].map((way) =>
    values.find((name) => way.test(name)),
  );
  return asc && desc ? { asc, desc } : undefined;
}
