import {
  getNamedType,
  getNullableType,
  isEnumType,
  isLeafType,
  isListType,
  isNonNullType,
  type GraphQLNamedType,
  type GraphQLType,
} from 'graphql';
import type { Fields, Scalar } from '../../filter/meaning/fields';
import { ownValue } from '../../walk/objects';
import { keyOf } from './inputTypes';
import { depthOfLists } from './rows';

/** The type of a column's values. */
export interface KnownType {
  readonly type: Scalar | { readonly enum: readonly string[] };
  /** How many bits its whole numbers have, where the type alone does not say. */
  readonly bits?: number;
  /** The name of its scalar, if that is all that is known of it. */
  readonly unknownScalar?: string;
}

/** The names that servers give to their scalars. The first that fits counts. */
const SCALAR_NAMES: readonly (readonly [RegExp, KnownType])[] = [
  [/^(string|text|name|(var|bp)?char|ur[il]|email(address)?|nonemptystring)$/i, { type: 'String' }],
  [/^citext$/i, { type: 'Citext' }],
  [/^(int|integer|int4|int32|(non)?(positive|negative)int)$/i, { type: 'Int' }],
  [/^(smallint|int2|int16)$/i, { type: 'Int', bits: 16 }],
  [/^(float(4|8|32|64)?|real|double)$/i, { type: 'Float' }],
  [/^bool(ean)?$/i, { type: 'Boolean' }],
  [/^(uuid|guid|uniqueidentifier)$/i, { type: 'UUID' }],
  [/^(date|calendarday|localdate)$/i, { type: 'Date' }],
  [/^(datetime(iso|utc|2|offset)?|isodatetime|timestamptz)$/i, { type: 'DateTime' }],
  // Postgres's `timestamp` comes as text, but a `Timestamp` is often a number.
  [/^timestamp$/, { type: 'DateTime' }],
  [/^(bigint|int8|int64|long)$/i, { type: 'BigInt', bits: 64 }],
  [/^(decimal|bigdecimal|bigfloat|numeric)$/i, { type: 'Decimal' }],
  // PostGraphile's `bytea`, which is compared whole.
  [/^Base64EncodedBinary$/, { type: 'ID' }],
  // These have a syntax of their own, and a server fails on text that breaks it. `_text` is Postgres's name for an array.
  [
    /json|^_|^(timetz|time|timestamp|localtime|interval|money|opaque|upload|xml|hstore|keyvaluehash)$/i,
    { type: 'Opaque' },
  ],
  [
    /^(inet|internetaddress|cidr.*|mac_?addr.*|bit|varbit|bitstring|oid|ltree|tsvector|fulltext|vector)$/i,
    { type: 'Opaque' },
  ],
  [
    /^(geometry|geography|raster|point|line|lseg|box|path|polygon|circle|(int[48]|num|ts|tstz|date)(multi)?range)$/i,
    { type: 'Opaque' },
  ],
];

/** The keys that take one value of a column, or one item of an array, as servers usually call them. */
const EQUALITIES = ['_eq', 'eq', 'equals', 'equalTo', 'in', '_in'];

/**
 * The type of a column, from its output type and from the input that filters it. The input decides, since it is what
 * a value has to fit: an Int key is often shown as an `ID`.
 */
export function knownTypeOf(
  output: GraphQLType,
  input: GraphQLType | undefined,
  scalars: Readonly<Record<string, KnownType>>,
): KnownType {
  const shown = getNamedType(output);
  const operand = [input, ...EQUALITIES.map((key) => keyOf(input, key)?.type)]
    .map((type) => getNamedType(type))
    .find(isLeafType);
  const [fromOutput, fromInput] = [shown, operand].map((type) => type && typeNamed(type, scalars));
  const isTextInput = fromInput?.type === 'String' || operand?.name === 'ID';
  // The operators of some arrays are declared with the wrong type of item.
  const outputSaysMore =
    isTextInput || depthOfLists(output) > 0 || ownValue(scalars, shown.name) !== undefined;
  const known = outputSaysMore ? (fromOutput ?? fromInput) : (fromInput ?? fromOutput);
  if (known) return known;
  if (shown.name === 'ID' || operand?.name === 'ID') return { type: 'ID' };
  // Any other scalar can be compared whole, as an ID can. It may be a database's enum, or a domain.
  return operand ? { type: 'ID', unknownScalar: shown.name } : { type: 'Opaque' };
}

function typeNamed(
  type: GraphQLNamedType,
  scalars: Readonly<Record<string, KnownType>>,
): KnownType | undefined {
  if (isEnumType(type)) return { type: { enum: type.getValues().map(({ name }) => name) } };
  return (ownValue(scalars, type.name) as KnownType | undefined) ?? scalarNamed(type.name);
}

export function scalarNamed(name: string): KnownType | undefined {
  const find = (candidate: string): KnownType | undefined =>
    SCALAR_NAMES.find(([names]) => names.test(candidate))?.[1];
  // A generator may number a name that is taken already, as in `String1`.
  return find(name) ?? find(name.replace(/_?1$/, ''));
}

/** A column as `fields` has it. */
export function entryOf(output: GraphQLType, { type }: KnownType, required: boolean): Fields[string] {
  const list = getNullableType(output);
  if (!isListType(list)) return valueEntry(type, required);
  if (type === 'Opaque' || depthOfLists(list) > 1) return valueEntry('Opaque', required);
  return { array: valueEntry(type, isNonNullType(list.ofType)), ...(required && { required }) };
}

/** The same for a column that holds one value. */
export function valueEntry(type: KnownType['type'], required: boolean): string | { enum: readonly string[] } {
  if (typeof type === 'string') return required ? `${type}!` : type;
  return { enum: type.enum, ...(required && { required }) };
}
