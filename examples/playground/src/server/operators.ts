import { GraphQLBoolean, GraphQLFloat, GraphQLInt, GraphQLString } from 'graphql';
import { anyOf, input, not, orNull, type Condition } from './conditions';
import { enumOf, type ColumnType, type Row } from './tables';

/** What an operator means for a cell of a type, or `undefined` if the type does not have it. */
export type Operator = (type: ColumnType) => Condition | undefined;

const TEXT: readonly ColumnType[] = [GraphQLString];
const ORDERED: readonly ColumnType[] = [GraphQLString, GraphQLInt, GraphQLFloat];

/** As in SQL, a comparison with a null is unknown. */
function comparison<T>(holds: (cell: T, operand: T) => boolean, types?: readonly ColumnType[]): Operator {
  return (type) =>
    types && !types.includes(type)
      ? undefined
      : { type, test: (operand: T, cell: T | null) => (cell === null ? null : holds(cell, operand)) };
}

function derive(operator: Operator, change: (condition: Condition, type: ColumnType) => Condition): Operator {
  return (type) => {
    const condition = operator(type);
    return condition && change(condition, type);
  };
}

export const negated = (operator: Operator): Operator => derive(operator, not);

export const eq = comparison((cell, operand) => cell === operand);
export const lt = comparison<string | number>((cell, operand) => cell < operand, ORDERED);
export const gt = comparison<string | number>((cell, operand) => cell > operand, ORDERED);
export const [ne, gte, lte] = [negated(eq), negated(lt), negated(gt)];
export const oneOf = derive(eq, anyOf);
export const notOneOf = negated(oneOf);

export const eqOrNull = derive(eq, orNull);
/** Prisma's `not: { equals }`. */
export const notEquals = derive(eqOrNull, (equals, type) =>
  not(input(`Nested${type}Filter`, () => ({ equals }))),
);

/** The Graph's `port: "id"` and `port: null`. */
export const refersTo = orNull({
  type: GraphQLString,
  test: (id, row: Row | null) => row && row.id === id,
});

export const isNull: Operator = () => ({
  type: GraphQLBoolean,
  test: (operand, cell) => (cell === null) === operand,
});

const Nullness = enumOf('FilterIs', ['NULL', 'NOT_NULL']);
export const is: Operator = () => ({
  type: Nullness,
  test: (operand, cell) => (cell === null) === (operand === 'NULL'),
});

export const contains = comparison<string>((cell, text) => cell.includes(text), TEXT);
export const startsWith = comparison<string>((cell, text) => cell.startsWith(text), TEXT);
export const endsWith = comparison<string>((cell, text) => cell.endsWith(text), TEXT);

/** SQL's LIKE, for a server that puts these wildcards around the operand and escapes nothing. */
export function like(before = '', after = ''): Operator {
  return comparison<string>((cell, pattern) => {
    const source = (before + pattern + after).replace(/%+|\\?(.)/gsu, (token, character?: string) =>
      !character ? '.*' : token === '_' ? '.' : `\\u{${character.codePointAt(0)!.toString(16)}}`,
    );
    return new RegExp(`^${source}$`, 'su').test(cell);
  }, TEXT);
}
