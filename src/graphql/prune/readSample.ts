import {
  getNamedType,
  isScalarType,
  isSpecifiedScalarType,
  type GraphQLSchema,
  type OperationTypeNode,
} from 'graphql';
import { endsIgnoredPath, ignoredNames } from '../../notation/ignoredPaths';
import { isName } from '../../notation/names';
import { isSwitchedOff, selectionOf } from '../../notation/nodes';
import { isIgnored, type Options } from '../../notation/options';
import { parse, parseDefinition, parseSelection } from '../../notation/parser';
import { configFields, hiddenKeysOf, isReserved, reservedValue } from '../../notation/reservedKeys';
import { read } from '../../tree/read';
import { isOff, SCALARS } from '../../tree/scalars';
import { write } from '../../tree/write';
import { mapEntries, mapItems } from '../../walk/copy';
import type { Cursor } from '../../walk/Cursor';
import { hasKey, isRecord, type RawObject } from '../../walk/objects';
import { childOf, conditionOf, fieldOf, fieldsOf, type FieldDefinition, type Parent } from '../lookUp';

// A sample object holds more than the notation allows: keys that are no names, any JSON in a scalar, and anything at
// all under a key that is no field. Only a schema can tell those from selections. These functions copy an object
// without them, so that `read` takes it. In the copy, a key that selects nothing is `false`.

export interface SampleReader {
  readonly cursor: Cursor;
  readonly schema: GraphQLSchema;
  readonly options: Options;
}

/** The keys that count on a leaf. */
const FIELD_KEYS = ['__aliasFor', '__args', '__directives'];

/** Copies a query object whose keys are operations and fragments. */
export function readSampleDocument(reader: SampleReader, root: RawObject): RawObject {
  const { cursor, schema, options } = reader;
  return mapEntries(cursor, root, (key) => {
    if (isIgnored(key, options.ignoreFields)) return false;
    const value = root[key];
    const syntax = parse(key, parseDefinition);
    const node = selectionOf(cursor, value);
    if (!syntax || !isRecord(node) || isReserved(key)) return value;
    const type =
      syntax.start === 'fragment'
        ? conditionOf(schema, undefined, syntax.type)
        : schema.getRootType((syntax.start ?? 'query') as OperationTypeNode);
    return readSample(reader, node, type ?? undefined);
  });
}

/** Copies an object of selections on a type. */
export function readSample(reader: SampleReader, node: RawObject, parent: Parent): RawObject {
  const { cursor, options } = reader;
  /** The fields that `__scalars` must not bring back, once the options are gone. */
  let notScalars: string[] = [];
  const readEntry = (key: string): unknown => {
    if (key === '__on' || key === '__all_on') return readFragments(reader, node[key], parent);
    if (isReserved(key)) return node[key];
    if (isIgnored(key, options.ignoreFields) || endsIgnoredPath(cursor, options, key)) return false;
    if (isOff(node, key, options)) return false;
    if (key === SCALARS)
      notScalars = ignoredNames(cursor, options).filter((name) => fieldsOf(parent)?.[name]);
    return readSelection(reader, key, node[key], parent);
  };
  const copy = mapEntries(cursor, node, readEntry, [...Object.keys(node), ...hiddenKeysOf(node)]);
  for (const name of notScalars) copy[name] = false;
  return copy;
}

function readSelection(reader: SampleReader, key: string, value: unknown, parent: Parent): unknown {
  const { cursor, schema, options } = reader;
  const syntax = parse(key, parseSelection);
  if (!syntax) return false;
  const node = selectionOf(cursor, value);
  if (!node) return true;
  if (syntax.start === '...')
    return readSample(reader, node, syntax.name ? undefined : conditionOf(schema, parent, syntax.type));

  const aliasFor = reservedValue(node, '__aliasFor');
  if (key === SCALARS && !aliasFor) return value;
  const name = isName(aliasFor) ? aliasFor : (syntax.name ?? syntax.start);
  const field = parent && fieldOf(schema, parent, name);
  const child = childOf(field);
  if (child) return readSample(reader, rowOf(cursor, node), child);
  // A field that the schema lacks stays for now. It may hold a fragment object or a variable's value that others use.
  if (!field) return asSelection(node, options) ?? asLeaf(node);
  // `{}` and `{ dark: false }` select nothing, unless they can be the value of the field.
  const isValue = isCustomScalar(field) || !isRecord(node) || !!node.toJSON;
  return !isValue && isSwitchedOff(node, options) ? false : asLeaf(node);
}

/** An ORM's row stands for what its `toJSON` gives. An object with a key such as `__args` is no row, and keeps that. */
export function rowOf(cursor: Cursor, node: RawObject): RawObject {
  if (typeof node.toJSON !== 'function' || configFields.some((name) => hasKey(node, name))) return node;
  return selectionOf(cursor, (node.toJSON as () => unknown)()) ?? {};
}

/** A copy of a field's value, unless it selects nothing, or is data that the notation does not allow. */
function asSelection(node: RawObject, options: Options): unknown {
  try {
    return write(read({ field: node }, options)).field;
  } catch {
    return undefined;
  }
}

function asLeaf(node: RawObject): RawObject {
  return Object.fromEntries(FIELD_KEYS.map((key) => [key, reservedValue(node, key)]));
}

function isCustomScalar(field: FieldDefinition): boolean {
  const type = getNamedType(field.type);
  return isScalarType(type) && !isSpecifiedScalarType(type);
}

/** Copies the value of `__on` or `__all_on`. */
function readFragments(reader: SampleReader, value: unknown, parent: Parent): unknown {
  if (Array.isArray(value))
    return mapItems(reader.cursor, value, (item) => readFragments(reader, item, parent));
  return isRecord(value) ? readSample(reader, value, typeOf(reader.schema, value, parent)) : value;
}

/** The type that an object's `__typeName` names, or without one the type around it. */
export function typeOf(schema: GraphQLSchema, node: RawObject, parent: Parent): Parent {
  const typeName = reservedValue(node, '__typeName');
  return isName(typeName) ? conditionOf(schema, parent, typeName) : parent;
}
