import { isObject, type RawObject } from '../../../walk/objects';
import type { Filter } from '../../format';
import { at, readList, readObject } from '../../input';
import { choose } from '../choose';
import { complement, joinFinished } from '../combine';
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
export function readModel(input: unknown, options: AgGridOptions): Filter | undefined {
  // A column called filterType would have an object there.
  if (isObject(input) && typeof input.filterType === 'string') return readAdvanced(input, options);
  return readObject(input, undefined, (model) => {
    const filters = Object.keys(model).map((colId) => {
      const column = at(model, colId);
      const target = findTarget(colId, options);
      const filter = readColumn(column, target, options);
      return filter && onRow(target, filter);
    });
    return joinFinished('and', filters);
  });
}

function readColumn(
  input: unknown,
  target: Target,
  options: AgGridOptions,
  outer?: Shape,
): Filter | undefined {
  if (input === undefined || input === null) return undefined;
  const shape = readObject(input, undefined, (model) =>
    model.filterType === undefined ? (outer ?? guessShape(model, target)) : readShape(model),
  );
  if (shape === 'set') {
    return readObject(input, ['filterType', 'values'], (model) =>
      readSet(at(model, 'values'), target, paramsOf(target.name, options)),
    );
  }
  if (shape === 'multi') {
    return readObject(input, ['filterType', 'filterModels'], (model) =>
      joinFinished(
        'and',
        readList(at(model, 'filterModels') ?? [], (part) => readColumn(part, target, options)),
      ),
    );
  }
  if ((input as RawObject).operator === undefined)
    return readObject(input, CONDITION_KEYS, (model) => readCondition(model, shape, target, options));
  return readObject(input, ['filterType', 'operator', 'conditions'], (model) =>
    readJoin(model, 'operator', (part) => readColumn(part, target, options, shape)),
  );
}

function readAdvanced(input: unknown, options: AgGridOptions): Filter | undefined {
  if (isObject(input) && input.filterType === 'join') {
    return readObject(input, ['filterType', 'type', 'conditions'], (model) =>
      readJoin(model, 'type', (part) => readAdvanced(part, options)),
    );
  }
  return readObject(input, ['filterType', 'colId', 'type', 'filter', 'filterTo', 'values'], (model) => {
    const target = findTarget(at(model, 'colId'), options);
    const shape = readShape(model);
    if (shape !== 'set' && shape !== 'multi') {
      const filter = readCondition(model, shape, target, options);
      return filter && onRow(target, filter);
    }
    const isWanted = choose(
      { isAnyOf: true, isNoneOf: false },
      at(model, 'type'),
      `an operator for ${target.name}`,
    );
    const set = readSet(at(model, 'values'), target, paramsOf(target.name, options));
    return onRow(target, isWanted ? set : complement(set));
  });
}

function readJoin(
  model: RawObject,
  key: string,
  read: (part: unknown) => Filter | undefined,
): Filter | undefined {
  const kind = choose({ AND: 'and', OR: 'or' } as const, at(model, key), 'a way to join conditions');
  return joinFinished(kind, readList(at(model, 'conditions'), read));
}

function readShape(model: RawObject): Shape {
  return choose(FILTER_TYPES, at(model, 'filterType'), 'a type of filter');
}

/** A model written by hand may leave its type to the column. */
function guessShape(model: RawObject, target: Target): Shape {
  if (model.values !== undefined) return 'set';
  if (model.filterModels !== undefined) return 'multi';
  return (['number', 'date', 'boolean'] as const).find((kind) => allows(target, kind)) ?? 'text';
}
