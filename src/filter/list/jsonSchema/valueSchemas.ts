import type { Column } from '../../meaning/fields';
import { RELATIVE } from '../../meaning/relative';
import type { InputSource } from '../../server/Source';

export type JsonSchema = Record<string, unknown>;

const DAY_OR_INSTANT = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/;
const DIGITS = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?$/;

/** The values of one type of column, in their usual JSON form. */
export function valueSchema({ type, values }: Pick<Column, 'type' | 'values'>): JsonSchema {
  switch (type) {
    case 'Enum':
      return { type: 'string', enum: [...(values ?? [])] };
    case 'Boolean':
      return { type: 'boolean' };
    case 'Int':
    case 'Float':
      return { type: 'number' };
    case 'BigInt':
    case 'Decimal':
      return { anyOf: [{ type: 'number' }, { type: 'string', pattern: DIGITS.source }] };
    case 'ID':
      return { anyOf: [{ type: 'string' }, { type: 'integer' }] };
    case 'Date':
    case 'DateTime':
      return {
        type: 'string',
        pattern: `${DAY_OR_INSTANT.source}|${RELATIVE.source}`,
        description:
          'A day such as 2026-03-04, which stands for all of it, or an instant such as 2026-03-04T12:30:00Z. ' +
          'Or relative to the present: today, today-7d, today+1m (d, w, m, y), now, now-24h (also min, h).',
      };
    default:
      return { type: 'string' };
  }
}

/** The values of a param, which has the type of its argument. */
export function paramSchema(input: InputSource): JsonSchema {
  if (input === 'Int') return { type: 'integer' };
  if (input === 'Json' || input === 'Scalar') return {};
  if (input === 'Date' || input === 'DateTime') return { type: 'string', pattern: DAY_OR_INSTANT.source };
  if (typeof input === 'string') return valueSchema({ type: input as Column['type'] });
  if ('enum' in input) return valueSchema({ type: 'Enum', values: input.enum });
  if ('list' in input) return { type: 'array', items: paramSchema(input.list), minItems: 1 };
  const keys = Object.entries(input.keys).map(([key, inner]) => [key, paramSchema(inner)] as const);
  return objectSchema(Object.fromEntries(keys), input.required);
}

/** An object with no other keys than these. */
export function objectSchema(
  properties: Record<string, JsonSchema>,
  required: readonly string[] = [],
): JsonSchema {
  return {
    type: 'object',
    properties,
    ...(required.length > 0 && { required: [...required] }),
    additionalProperties: false,
  };
}

export function oneOfTexts(texts: readonly string[]): JsonSchema {
  return { type: 'string', enum: [...texts] };
}
