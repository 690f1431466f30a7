import {
  executeSync,
  getNullableType,
  isEnumType,
  isLeafType,
  isListType,
  isNonNullType,
  parse,
} from 'graphql';
import { drawFrom } from './draw.mjs';
import { drawCursor } from './filters.mjs';

/** Makes up the `data` for a query, with the types of the schema. A few answers have a null where it may not stand. */
export function answerFor(schema, text, seed) {
  const draw = drawFrom(seed);

  function drawValue(type, name) {
    if (draw.below(500) === 0 || (!isNonNullType(type) && draw.chance(6))) return null;
    const nullable = getNullableType(type);
    if (isListType(nullable)) return draw.listOf(() => drawValue(nullable.ofType, name), 0, 4);
    if (isEnumType(nullable)) return draw.pick(nullable.getValues()).value;
    if (!isLeafType(nullable)) return {};
    if (name === 'endCursor') return drawCursor(draw);
    if (nullable.name === 'Boolean') return draw.chance(60);
    return ['Int', 'Float'].includes(nullable.name) ? draw.below(12) : String(draw.below(12));
  }

  return executeSync({
    schema,
    document: parse(text),
    fieldResolver: (_row, _args, _context, { returnType, fieldName }) => drawValue(returnType, fieldName),
    typeResolver: (_row, _context, _info, type) => schema.getPossibleTypes(type)[0]?.name,
  }).data;
}
