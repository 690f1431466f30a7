import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isScalarType,
  isSpecifiedScalarType,
  valueFromASTUntyped,
  type ConstValueNode,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLNamedType,
  type GraphQLScalarType,
  type GraphQLSchema,
} from 'graphql';
import { SCALARS } from '../filter/meaning/fields';
import type { Definition, InputType, ObjectDefinition, ScalarKind } from '../form/input/InputType';
import { describe } from '../walk/describe';
import { refuseOption } from '../walk/limits';
import { isRecord } from '../walk/objects';
import { QueryError } from '../walk/QueryError';
import { scalarNamed } from './lists/columnType';

export interface InputTypeOptions {
  /** The type of each custom scalar that needs one, as for `list`, or `Json` or `Upload`. */
  scalars?: Readonly<Record<string, string | { readonly enum: readonly string[] }>>;
  /** As for `list`. Only `Date` matters here: `{ dueOn: 'Date' }` says that a DateTime holds a day, as in Prisma. */
  columns?: InputTypeOptions['scalars'];
}

/** A column that holds a day. The names of its inputs start with `row`. */
interface Day {
  readonly row: string;
  readonly column: string;
}

/** Scalars that a filter does not tell apart, or knows by fewer names. The first that fits counts. */
const KINDS: readonly (readonly [RegExp, ScalarKind])[] = [
  [/^(upload|file|fileupload)$/i, 'Upload'],
  // A scalar that is called JSON takes values on some servers, and their text on others.
  [/^(jsonb?|JSONObject|GenericScalar)$/, 'Json'],
  [/Decimal$/, 'Decimal'],
  [/^ISO8601Date$/, 'Date'],
  [/^ISO8601DateTime$/, 'DateTime'],
];

/** Copies an input type, and all that it reaches, into plain data. */
export function inputType(schema: GraphQLSchema, typeName: string, options: InputTypeOptions): InputType {
  const root = schema.getType(String(typeName));
  if (!isInputObjectType(root))
    throw new QueryError(
      'INVALID_OPTION',
      `${describe(typeName)} is not an input object of the schema. Give the type of the mutation's argument.`,
    );
  const scalars = readScalars(schema, options.scalars ?? {});
  const days = readDays(schema, options.columns ?? {});
  const types: [string, Definition][] = [];
  // A set's loop also meets what is added on the way.
  const reached = new Set<GraphQLNamedType>([root]);
  for (const type of reached) {
    if (isSpecifiedScalarType(type)) continue;
    const definition = scalars.get(type.name) ?? definitionOf(type, days);
    types.push([type.name, definition]);
    if (isInputObjectType(type) && definition !== 'Filter')
      for (const field of Object.values(type.getFields())) reached.add(getNamedType(field.type));
  }
  return { typeName: root.name, types: Object.fromEntries(types) };
}

function definitionOf(type: GraphQLNamedType, days: readonly Day[]): Definition {
  if (isEnumType(type)) return { enum: type.getValues().map(({ name }) => name) };
  if (!isInputObjectType(type)) return kindOf(type as GraphQLScalarType);
  return isFilter(type) ? 'Filter' : objectOf(type, days);
}

function kindOf({ name, specifiedByURL }: GraphQLScalarType): Definition {
  if (specifiedByURL?.includes('ECMA-404')) return 'Json';
  return KINDS.find(([names]) => names.test(name))?.[1] ?? asKind(scalarNamed(name)?.type ?? 'Opaque');
}

function asKind(type: Definition | (typeof SCALARS)[number]): Definition {
  if (type === 'Citext') return 'String';
  return type === 'Bytes' ? 'Opaque' : type;
}

function objectOf(type: GraphQLInputObjectType, days: readonly Day[]): ObjectDefinition {
  const fields = Object.values(type.getFields());
  const defaults = fields
    .map((field) => [field.name, defaultOf(field)])
    .filter(([, value]) => value !== null);
  const ownDays = fields
    .map(({ name }) => name)
    .filter((name) => days.some(({ row, column }) => column === name && type.name.startsWith(row)));
  return {
    fields: Object.fromEntries(fields.map((field) => [field.name, String(field.type)])),
    ...(defaults.length > 0 && { defaults: Object.fromEntries(defaults) as Record<string, unknown> }),
    ...(ownDays.length > 0 && { days: ownDays }),
    ...(type.isOneOf && { isOneOf: true }),
    ...(/Patch|Update|_set_input$|SetInput$/.test(type.name) && { isPatch: true }),
  };
}

/** It is null where there is none, since servers that write `= null` mean just that. */
function defaultOf(field: GraphQLInputField): unknown {
  // graphql 17 keeps a default here, as a value or as a literal.
  const { value, literal } =
    (field as { default?: { value?: unknown; literal?: ConstValueNode } }).default ?? {};
  const given: unknown = literal ? valueFromASTUntyped(literal) : (value ?? field.defaultValue ?? null);
  return JSON.parse(
    JSON.stringify(given, (_, part: unknown) => (typeof part === 'bigint' ? `${part}` : part)),
  );
}

/** Stripping a key of a filter would widen it, as in a nested `deleteMany`. A unique key names one row, and is read. */
function isFilter(type: GraphQLInputObjectType): boolean {
  if (type.name.includes('Unique')) return false;
  const fields = Object.values(type.getFields());
  const has = (names: RegExp): boolean => fields.some(({ name }) => names.test(name));
  const hasGroups = fields.some(
    ({ name, type: inner }) => /^_?(and|or)$/i.test(name) && getNamedType(inner) === type,
  );
  const isOperators = has(/^_?(eq|equals|equalTo)$/) && has(/^_?(in|not)$/);
  const isOfFilters =
    /(Filter|Where)(Input)?$/.test(type.name) &&
    fields.every((field) => !isLeafType(getNamedType(field.type)) && /Filter|Where/.test(String(field.type)));
  return hasGroups || isOperators || isOfFilters;
}

function readScalars(schema: GraphQLSchema, scalars: unknown): Map<string, Definition> {
  if (!isRecord(scalars)) refuseOption('scalars', scalars, 'an object');
  const kinds = [...SCALARS, 'Json', 'Upload'] as const;
  return new Map(
    Object.entries(scalars).map(([name, type]): [string, Definition] => {
      if (!isScalarType(schema.getType(name)))
        refuseOption('scalars', name, 'the name of a scalar of the schema');
      if (isRecord(type) && Array.isArray(type.enum)) return [name, { enum: type.enum.map(String) }];
      const word = String(type).replace(/^Small|!$/g, '');
      const kind = kinds.find((known) => known === word);
      return [
        name,
        asKind(kind ?? refuseOption(`scalars.${name}`, type, `{ enum } or one of ${kinds.join(', ')}`)),
      ];
    }),
  );
}

function readDays(schema: GraphQLSchema, columns: unknown): Day[] {
  if (!isRecord(columns)) refuseOption('columns', columns, 'an object');
  return Object.keys(columns)
    .filter((path) => columns[path] === 'Date' || columns[path] === 'Date!')
    .map((path) => {
      const [column = '', owner = ''] = path.split('.').reverse();
      return { row: schema.getType(owner) ? owner : '', column };
    });
}
