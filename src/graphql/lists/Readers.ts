import type { GraphQLSchema } from 'graphql';
import type { Conventions } from './Conventions';
import { GivenInputs } from './GivenInputs';
import { readCorrections, type ListOptions } from './options';
import type { RowType } from './rows';
import { TableReader } from './TableReader';

/** What the lists of one schema share, so that each type is read once, and written once into a module. */
export class Readers {
  readonly given = new GivenInputs();
  private readonly plain = new Map<Conventions, TableReader>();

  constructor(private readonly schema: GraphQLSchema) {}

  /** Only lists whose options leave the tables as they are can share them. */
  tableReader(conventions: Conventions, row: RowType, options: ListOptions): TableReader {
    const { schema } = this;
    const isPlain = !options.dialect && !options.scalars && !options.columns;
    const reader =
      (isPlain && this.plain.get(conventions)) ||
      new TableReader(schema, conventions, readCorrections(schema, row, options, conventions.wrapping));
    if (isPlain) this.plain.set(conventions, reader);
    return reader;
  }
}
