import { GraphQLBoolean, GraphQLInputObjectType, GraphQLList, GraphQLNonNull } from 'graphql';
import type { GraphQLInputType } from 'graphql';
import type { Row } from './tables';

/** SQL's three truth values. `null` is unknown, and stays so under NOT. */
export type Truth = boolean | null;

/** A part of a filter argument: its type in the schema, and what a value of that type asks of a row or a cell. */
export interface Condition {
  readonly type: GraphQLInputType;
  test(operand: unknown, subject: unknown): Truth;
}

/** The members of an input object. Those that are `undefined` do not exist. */
export type Members = Record<string, Condition | undefined>;

const opposite = (truth: Truth): Truth => (truth === null ? null : !truth);
const all = (truths: Truth[]): Truth =>
  truths.includes(false) ? false : truths.includes(null) ? null : true;
const any = (truths: Truth[]): Truth => opposite(all(truths.map(opposite)));

/** An input object, whose given members must all hold. They are made late, so that they may refer to it. */
export function input(name: string, makeMembers: (self: Condition) => Members): Condition {
  let made: Members | undefined;
  const members = (): Members => (made ??= makeMembers(self));
  const self: Condition = {
    type: new GraphQLInputObjectType({
      name,
      fields: () =>
        Object.fromEntries(
          Object.entries(members()).flatMap(([key, member]) =>
            member ? [[key, { type: member.type }]] : [],
          ),
        ),
    }),
    test: (operand: Row, subject) =>
      all(Object.entries(operand).map(([key, value]) => members()[key]!.test(value, subject))),
  };
  return self;
}

export function not({ type, test }: Condition): Condition {
  return { type, test: (operand, subject) => opposite(test(operand, subject)) };
}

export const allOf = (condition: Condition): Condition => listOf(condition, all);
export const anyOf = (condition: Condition): Condition => listOf(condition, any);

function listOf({ type, test }: Condition, join: (truths: Truth[]) => Truth): Condition {
  return {
    type: new GraphQLList(new GraphQLNonNull(type)),
    test: (operands: unknown[], subject) => join(operands.map((operand) => test(operand, subject))),
  };
}

/** Applies a condition to one cell or relation of a row. */
export function on(key: string, { type, test }: Condition): Condition {
  return { type, test: (operand, row: Row) => test(operand, row[key] ?? null) };
}

/** Lets `null` as the operand ask for a null. */
export function orNull({ type, test }: Condition): Condition {
  return { type, test: (operand, subject) => (operand === null ? subject === null : test(operand, subject)) };
}

const rowsOf = (relation: unknown): unknown[] => (relation === null ? [] : [relation].flat());

/** A relation as an EXISTS subquery, which is never unknown. */
export function some({ type, test }: Condition): Condition {
  return { type, test: (operand, relation) => rowsOf(relation).some((row) => test(operand, row)) };
}

export const none = (condition: Condition): Condition => not(some(condition));
export const every = (condition: Condition): Condition => none(not(condition));

/** A relation as a LEFT JOIN, where no related row looks like one row full of nulls. */
export function joined({ type, test }: Condition): Condition {
  return {
    type,
    test(operand, relation) {
      const rows = rowsOf(relation);
      return any((rows.length ? rows : [{}]).map((row) => test(operand, row)));
    },
  };
}

export const exists: Condition = {
  type: GraphQLBoolean,
  test: (operand, relation) => rowsOf(relation).length > 0 === operand,
};
