import { getNamedType, isNonNullType, type GraphQLSchema } from 'graphql';
import type { ColumnSource } from '../../filter/server/Source';
import { ownValue } from '../../walk/objects';
import { entryOf, knownTypeOf, type KnownType } from './columnType';
import type { Conventions } from './Conventions';
import type { ColumnStep } from './FieldsWalk';
import type { FieldWithKeys } from './filterKeys';
import type { InputReader } from './InputReader';
import { inputObjectOf, keyOf } from './inputTypes';
import type { Corrections } from './options';
import type { RowType } from './rows';
import { withoutAbsent } from './withoutAbsent';

/** What stays the same while the tables of a schema are read. */
export interface SchemaReading {
  readonly schema: GraphQLSchema;
  readonly conventions: Conventions;
  readonly corrections: Corrections;
  readonly inputs: InputReader;
}

export interface ColumnReading extends ColumnStep {
  readonly source: ColumnSource;
}

/** What the user says of a column goes before what the conventions say, and that before what its types show. */
export function readColumn(
  reading: SchemaReading,
  row: RowType,
  { field, under, keys }: FieldWithKeys,
): ColumnReading {
  const { schema, conventions, corrections, inputs } = reading;
  const operators = inputObjectOf(keys.get(''))?.name ?? '';
  const facts = conventions.column?.({ schema, row, field, isFilterable: keys.size > 0, operators }) ?? {};
  const corrected = corrections.columns.get(field);
  const scalar = getNamedType(field.type).name;
  const known =
    corrected ??
    (ownValue(corrections.scalars, scalar) as KnownType | undefined) ??
    facts.known ??
    unlessText(
      reading,
      operators,
      knownTypeOf(field.type, keys.get('')?.type, { ...conventions.scalars, ...corrections.scalars }),
    );
  const required = corrected?.required || (facts.required ?? isNonNullType(field.type));
  const isNumber = known.type === 'Int' || known.type === 'Float';
  const source = withoutAbsent({
    filter: keys.size && !facts.isUnfilterable ? inputs.filterKeysOf([...keys]) : undefined,
    under,
    isUnsortable: facts.isUnsortable || hasNoOrder(scalar),
    sortAlias: facts.sortAlias,
    lacksNullTest: facts.lacksNullTest,
    form: facts.form,
    unknownScalar: known.unknownScalar,
    bits: known.bits,
    comesAsText: isNumber && (scalar === 'ID' || scalar === 'String'),
  });
  return {
    name: field.name,
    entry: inputs.share(entryOf(field.type, known, required)),
    source: inputs.share(source),
  };
}

/** An unknown scalar is text if it has the operators of text. Those of `LabelListFilter`'s items are in `LabelFilter`. */
function unlessText({ schema, conventions }: SchemaReading, operators: string, known: KnownType): KnownType {
  if (!known.unknownScalar) return known;
  const ofOneValue = schema.getType(operators.replace(/ListFilter$/, 'Filter')) ?? undefined;
  return conventions.textOperators?.some((name) => keyOf(ofOneValue, name)) ? { type: 'String' } : known;
}

/** Postgres has no order for `json` and `xml`. Its name for an array, such as `_text`, is no name of one value. */
function hasNoOrder(scalar: string): boolean {
  return /json|^xml$/i.test(scalar) || scalar.startsWith('_');
}
