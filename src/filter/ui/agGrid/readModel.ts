import type { Cursor } from '../../../walk/Cursor';
import { isObject, type RawObject } from '../../../walk/objects';
import { complement, joinFinished } from '../../meaning/combine';
import type { Filter } from '../../meaning/format';
import { at, readList, readObject, type Context } from '../../meaning/reading';
import { choose } from '../choose';
import { allows, findTarget, onRow, type Target } from '../target';
import { paramsOf, type AgGridOptions } from './options';
import { readCondition, type Kind } from './readCondition';
import { readSet } from './readSet';

type Shape = Kind | 'set' | 'multi';

const FILTER_TYPES: Record<string, Shape> = {
  text: 'text',
  object: 'text',
  number: 'number',
  bigint: 'number',
  date: 'date',
  dateString: 'date',
  dateTime: 'date',
  dateTimeString: 'date',
  boolean: 'boolean',
  set: 'set',
  multi: 'multi',
};

const CONDITION_KEYS = ['filterType', 'type', 'filter', 'filterTo', 'dateFrom', 'dateTo'];

/** Reads the filters of all columns, or the advanced filter. */
export function readModel(context: Context<AgGridOptions>, input: unknown): Filter | undefined {
  const { cursor } = context;
  // A column called filterType would have an object there.
  if (isObject(input) && typeof input.filterType === 'string') return readAdvanced(context, input);
  return readObject(cursor, input, undefined, (model) => {
    const filters = Object.keys(model).map((colId) => {
      const column = at(cursor, model, colId);
      const target = findTarget(context, colId);
      const filter = readColumn(context, column, target);
      return filter && onRow(target, filter);
    });
    return joinFinished('and', filters);
  });
}

function readColumn(
  context: Context<AgGridOptions>,
  input: unknown,
  target: Target,
  outer?: Shape,
): Filter | undefined {
  const { cursor } = context;
  if (input === undefined || input === null) return undefined;
  const shape = readObject(cursor, input, undefined, (model) =>
    model.filterType === undefined ? (outer ?? guessShape(model, target)) : readShape(cursor, model),
  );
  if (shape === 'set') {
    return readObject(cursor, input, ['filterType', 'values'], (model) =>
      readSet(at(cursor, model, 'values'), target, paramsOf(context, target.name)),
    );
  }
  if (shape === 'multi') {
    return readObject(cursor, input, ['filterType', 'filterModels'], (model) =>
      joinFinished(
        'and',
        readList(cursor, at(cursor, model, 'filterModels') ?? [], (part) =>
          readColumn(context, part, target),
        ),
      ),
    );
  }
  if ((input as RawObject).operator === undefined)
    return readObject(cursor, input, CONDITION_KEYS, (model) => readCondition(context, model, shape, target));
  return readObject(cursor, input, ['filterType', 'operator', 'conditions'], (model) =>
    readJoin(cursor, model, 'operator', (part) => readColumn(context, part, target, shape)),
  );
}

function readAdvanced(context: Context<AgGridOptions>, input: unknown): Filter | undefined {
  const { cursor } = context;
  if (isObject(input) && input.filterType === 'join') {
    return readObject(cursor, input, ['filterType', 'type', 'conditions'], (model) =>
      readJoin(cursor, model, 'type', (part) => readAdvanced(context, part)),
    );
  }
  return readObject(
    cursor,
    input,
    ['filterType', 'colId', 'type', 'filter', 'filterTo', 'values'],
    (model) => {
      const target = findTarget(context, at(cursor, model, 'colId'));
      const shape = readShape(cursor, model);
      if (shape !== 'set' && shape !== 'multi') {
        const filter = readCondition(context, model, shape, target);
        return filter && onRow(target, filter);
      }
      const isWanted = choose(
        cursor,
        { isAnyOf: true, isNoneOf: false },
        at(cursor, model, 'type'),
        `an operator for ${target.name}`,
      );
      const set = readSet(at(cursor, model, 'values'), target, paramsOf(context, target.name));
      return onRow(target, isWanted ? set : complement(set));
    },
  );
}

function readJoin(
  cursor: Cursor,
  model: RawObject,
  key: string,
  read: (part: unknown) => Filter | undefined,
): Filter | undefined {
  const kind = choose(
    cursor,
    { AND: 'and', OR: 'or' } as const,
    at(cursor, model, key),
    'a way to join conditions',
  );
  return joinFinished(kind, readList(cursor, at(cursor, model, 'conditions'), read));
}

function readShape(cursor: Cursor, model: RawObject): Shape {
  return choose(cursor, FILTER_TYPES, at(cursor, model, 'filterType'), 'a type of filter');
}

/** A model written by hand may leave its type to the column. */
function guessShape(model: RawObject, target: Target): Shape {
  if (model.values !== undefined) return 'set';
  if (model.filterModels !== undefined) return 'multi';
  return (['number', 'date', 'boolean'] as const).find((kind) => allows(target, kind)) ?? 'text';
}
