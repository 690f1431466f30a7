import {
  getNamedType,
  isInterfaceType,
  isObjectType,
  type GraphQLNamedType,
  type GraphQLSchema,
} from 'graphql';
import { isRelation, readField, type Fields, type RowField } from '../../../../filter/meaning/fields';
import { relationIn, wordsOf, type TableSource } from '../../../../filter/server/Source';
import { hasOwn } from '../../../../walk/objects';

/** What some arguments are about: a row, or a field that a path from it leads to. */
export interface Subject {
  /** The fields along the path. The row itself has none. */
  readonly steps: readonly RowField[];
  /** The last row on the path, which for a column is the one that has it. */
  readonly row: Row;
}

export interface Row {
  readonly fields: Fields;
  readonly table: TableSource;
}

export function pathOfSubject({ steps }: Subject): string {
  return steps.map(({ name }) => name).join('.');
}

export function isColumnSubject({ steps }: Subject): boolean {
  const last = steps.at(-1);
  return !!last && !isRelation(last);
}

/** The field of a subject that an argument's name stands for, in whatever convention: `created_at` for `createdAt`. */
export function fieldNamed(subject: Subject, word: string): Subject | undefined {
  if (isColumnSubject(subject)) return undefined;
  const { fields } = subject.row;
  if (hasOwn(fields, word)) return stepInto(subject, word);
  const words = wordsOf(word);
  // `_id` is no spelling of `id`.
  const [name, other] = word.startsWith('_')
    ? []
    : Object.keys(fields).filter((one) => wordsOf(one) === words);
  return name === undefined || other !== undefined ? undefined : stepInto(subject, name);
}

/** Follows a dotted path as far as it leads, and tells which name it stopped at, if any. */
export function follow(start: Subject, path: string): { subject: Subject; unknown?: string } {
  let subject = start;
  for (const name of path.split('.')) {
    if (isColumnSubject(subject) || !hasOwn(subject.row.fields, name)) return { subject, unknown: name };
    subject = stepInto(subject, name);
  }
  return { subject };
}

/** The row that has a column, or else the subject itself. */
export function ownerOf(subject: Subject): Subject {
  return isColumnSubject(subject) ? { ...subject, steps: subject.steps.slice(0, -1) } : subject;
}

/** The type in which the rows give a column. */
export function outputTypeOf(schema: GraphQLSchema, { steps, row }: Subject): GraphQLNamedType | undefined {
  const type = schema.getType(row.table.name);
  const fields = isObjectType(type) || isInterfaceType(type) ? type.getFields() : {};
  return getNamedType(fields[steps.at(-1)?.name ?? '']?.type);
}

function stepInto({ steps, row }: Subject, name: string): Subject {
  const field = readField(row.fields, name);
  const table = relationIn(row.table, name)?.table ?? row.table;
  return { steps: [...steps, field], row: isRelation(field) ? { fields: field.fields, table } : row };
}
