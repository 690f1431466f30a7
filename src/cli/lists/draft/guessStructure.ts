import {
  getNamedType,
  getNullableType,
  isInputObjectType,
  isInterfaceType,
  isListType,
  isObjectType,
  isRequiredArgument,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLType,
} from 'graphql';
import type { List } from '../../../filter';
import { guess, type Guess } from './Guess';
import { wordsOf } from './names';

export type SchemaField = GraphQLField<unknown, unknown>;

/** A list's field, the fields that lead to it, and those beside it. */
export interface Way {
  readonly parents: readonly SchemaField[];
  readonly field: SchemaField;
  readonly siblings: readonly SchemaField[];
}

/** Guesses for the keys of a declaration beside `filters`. */
export function guessStructure(list: List, way: Way): Guess[] {
  return [
    ...guessParentArgs(way),
    ...guessScalars(list, way),
    ...guessTotal(list, way),
    ...guessPages(list, way),
    ...guessSortText(list, way),
  ];
}

export function fieldsOf(type: GraphQLType | null | undefined): SchemaField[] {
  const named = getNamedType(type ?? undefined);
  return isObjectType(named) || isInterfaceType(named) ? Object.values(named.getFields()) : [];
}

function guessParentArgs({ parents }: Way): Guess[] {
  const entries = parents.flatMap(({ name, args }) => {
    const needed = args.filter(isRequiredArgument).map((argument) => [argument.name, ''] as const);
    return needed.length ? [[name, Object.fromEntries(needed)] as const] : [];
  });
  const note = 'A module leaves these out. They are for "plainql verify" and the playground.';
  return entries.length ? [{ key: 'parentArgs', values: [Object.fromEntries(entries)], note }] : [];
}

/** No rule fits a column whose scalar is unknown. Other guesses must not count on this one, so it takes a second draft. */
function guessScalars({ fields, source }: List, { field }: Way): Guess[] {
  const rows = source.rows.reduce<SchemaField | undefined>(
    (outer, key) => fieldsOf(outer?.type).find(({ name }) => name === key),
    field,
  );
  const unknown = fieldsOf(rows?.type).filter(
    ({ name }) => fields[name] === 'Opaque' || fields[name] === 'Opaque!',
  );
  const time = unknown.map(({ type }) => getNamedType(type).name).find((name) => /time|date/i.test(name));
  const note = `If it holds instants, draft again with --scalar ${time}=DateTime, for guesses on such columns.`;
  return time ? [{ key: 'scalars', values: [{ [time]: 'DateTime' }], note }] : [];
}

function guessTotal({ source }: List, { field, siblings }: Way): Guess[] {
  if (source.total) return [];
  const isCount = ({ name, type }: SchemaField): boolean =>
    /count|total/i.test(name) && !/page/i.test(name) && /Int/.test(String(type));
  const countsIn = (outer: SchemaField, start: string): [string, SchemaField][] =>
    isListType(getNullableType(outer.type))
      ? []
      : fieldsOf(outer.type)
          .filter(isCount)
          .map((count) => [start + count.name, count]);
  const inside = source.rows.length ? fieldsOf(field.type) : [];
  const counters = siblings.filter(
    ({ name }) =>
      /meta|count|aggregate/.test(wordsOf(name).replace(wordsOf(field.name), '')) &&
      wordsOf(name).includes(wordsOf(field.name)),
  );
  const [found] = [
    ...countsIn(field, ''),
    ...[...inside, ...counters].flatMap((outer) => countsIn(outer, `${outer.name}.`)),
    ...counters.filter(isCount).map((count): [string, SchemaField] => [count.name, count]),
  ];
  return found ? [guess('total', [found[0]], found[1])] : [];
}

function guessPages({ source: { paging } }: List, { parents, field }: Way): Guess[] {
  const paged = (paging?.isOnParent ? parents.at(-1) : undefined) ?? field;
  const [number, size] = [paging?.number, paging?.size].map((at) => at && argumentAt(paged.args, at));
  const [, most] = /(?:max\w*|up to|at most|limited to)\D{0,30}(\d+)/i.exec(size?.description ?? '') ?? [];
  return [
    ...(number && paging?.firstPage === undefined
      ? [guess('firstPage', [/\b(0|zero)\b/i.test(number.description ?? '') ? 0 : 1], number)]
      : []),
    ...(size ? [guess('pageSizes', [[1, Number(most ?? 100)]], size)] : []),
  ];
}

function guessSortText({ source }: List, { field: { args } }: Way): Guess[] {
  const texts = args.filter(
    ({ name, type }) => /sort|order|direction/i.test(name) && getNamedType(type).name === 'String',
  );
  const isDirection = ({ name }: GraphQLArgument): boolean =>
    /^(sort)?(order|dir|direction)$/.test(wordsOf(name));
  const key = texts.find((argument) => !isDirection(argument)) ?? texts[0];
  const direction = texts.find((argument) => argument !== key && isDirection(argument));
  if (source.sorting || !key) return [];
  const value = direction
    ? { arg: key.name, directionArg: direction.name, asc: 'asc', desc: 'desc' }
    : { arg: key.name, asc: '{}', desc: '-{}' };
  return [guess('sortText', [value], key)];
}

function argumentAt(
  keys: readonly (GraphQLArgument | GraphQLInputField)[],
  [first, ...rest]: readonly string[],
): GraphQLArgument | GraphQLInputField | undefined {
  const key = keys.find(({ name }) => name === first);
  const type = getNamedType(key?.type);
  return rest.length && isInputObjectType(type) ? argumentAt(Object.values(type.getFields()), rest) : key;
}
