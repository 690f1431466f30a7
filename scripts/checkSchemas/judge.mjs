// graphql-js's verdict on a query. Each function gives a sentence about the first fault, or undefined.
import {
  executeSync,
  getNullableType,
  getVariableValues,
  isEnumType,
  isListType,
  isScalarType,
  parse,
  validate,
} from 'graphql';
import { toRequest } from 'plainql';

/** Checks the query with its values written out, and again with them as variables. */
export function findInvalid(bound, query) {
  try {
    return (
      findInRequest(bound.schema, toRequest(query)) ?? findInRequest(bound.schema, bound.toRequest(query))
    );
  } catch (error) {
    return String(error);
  }
}

function findInRequest(schema, { query, variables = {} }) {
  const document = parse(query);
  const [error] = validate(schema, document);
  if (error) return error.message;
  const [operation] = document.definitions;
  return getVariableValues(schema, operation.variableDefinitions, variables).errors?.[0].message;
}

/** Answers the query with one row, in which each relation has one row, and checks what `unpack` makes of it. */
export function findMisread(schema, { query, unpack }, paths) {
  const { query: text, variables } = toRequest(query);
  const { data, errors } = executeSync({
    schema,
    document: parse(text),
    variableValues: variables,
    fieldResolver: (_source, _args, _context, { returnType }) => sampleOf(returnType),
    typeResolver: (_value, _context, _info, type) => schema.getPossibleTypes(type)[0]?.name,
  });
  if (errors) return errors[0].message;
  const { rows } = unpack(data);
  if (rows.length !== 1) return `unpack gave ${rows.length} rows for one.`;
  const found = pathsIn(rows[0]);
  const wrong = [
    ...paths.filter((path) => !found.includes(path)),
    ...found.filter((path) => !paths.includes(path)),
  ];
  if (wrong.length > 0) return `The row and its paths differ in ${wrong[0]}.`;
}

function sampleOf(type) {
  const nullable = getNullableType(type);
  if (isListType(nullable)) return [sampleOf(nullable.ofType)];
  if (isEnumType(nullable)) return nullable.getValues()[0].value;
  if (!isScalarType(nullable)) return {};
  // Each of these says that no further page follows.
  return { Int: 0, Float: 0, Boolean: false }[nullable.name] ?? '';
}

function pathsIn(row) {
  return Object.entries(row).flatMap(([name, value]) => {
    const [first] = [value].flat(Infinity);
    if (first === undefined || first === null) return [];
    return typeof first === 'object' ? pathsIn(first).map((path) => `${name}.${path}`) : [name];
  });
}
