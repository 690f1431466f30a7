import { isOneValue } from '../../../filter/meaning/readSort';
import { isRelation, joinNames, readField, type Fields } from '../../../filter/meaning/fields';
import { wordsOf } from '../../../filter/server/Source';
import type { Keys, SortingSource } from '../../../filter/server/Structure';
import { describe } from '../../../walk/describe';
import { hasOwn, type RawObject } from '../../../walk/objects';
import { keysOf } from '../inputTypes';
import type { Place } from '../locate';
import { depthOfLists, type SchemaField } from '../rows';
import { withoutAbsent } from '../withoutAbsent';
import { argumentAt, type Argument } from './argumentsAt';
import { refuse, type Declaration, type Directions } from './Declaration';
import { findSortShapes, type ServerKey, type Settings, type SortShape } from './sortShapes';
import { readTextSort, type TextSort } from './textSort';

type Sorter = SortShape | TextSort;

/** The columns that a list can be sorted by: those that the server's keys are named after, and those that are declared. */
export function findSorting(
  place: Place,
  fields: Fields,
  declaration: Declaration,
): SortingSource | undefined {
  const { sorts = {}, sortText } = declaration;
  const sorter = sortText ? readTextSort(place, sortText) : bestShape(place.field, fields, sorts);
  const keys = new Map(sorter ? namedKeys(sorter, fields) : []);
  for (const [column, key] of Object.entries(sorts)) {
    if (!isSortColumn(fields, column.split('.')))
      refuse(
        ['sorts', column],
        `${describe(column)} is not a column with one value for each row. Check its path.`,
      );
    if (key === null) keys.delete(column);
    else keys.set(column, (sorter && declaredKey(sorter, key)) ?? refuseKey(place, sorter, column));
  }
  if (!sorter || !keys.size) return undefined;

  const argsOf = (settings: Settings | undefined): RawObject | undefined =>
    settings && toArgs(place.field.args, settings);
  const by = [...keys].map(([column, { asc, desc }]) => [
    column,
    withoutAbsent({ asc: argsOf(asc), desc: argsOf(desc) }),
  ]);
  const isList = sharesList(place.field, sorter.at);
  return withoutAbsent({
    at: sorter.at,
    by: Object.fromEntries(by) as SortingSource['by'],
    takesSeveral: isList || sortText?.separator !== undefined,
    separator: isList ? undefined : sortText?.separator,
  });
}

/** A field may have an old way to sort beside a new one. What is declared counts most. */
function bestShape(
  field: SchemaField,
  fields: Fields,
  sorts: Declaration['sorts'] = {},
): SortShape | undefined {
  const ranked = findSortShapes(field).map((shape) => ({
    shape,
    declared: Object.values(sorts).filter((key) => key !== null && declaredKey(shape, key)).length,
    named: namedKeys(shape, fields).length,
  }));
  return ranked.sort((a, b) => b.declared - a.declared || b.named - a.named)[0]?.shape;
}

/** The keys that have the name of a column, by its path. */
function namedKeys(sorter: Sorter, fields: Fields): [string, ServerKey][] {
  if ('keyNamed' in sorter) {
    const columns = Object.keys(fields).filter((name) => isSortColumn(fields, [name]));
    return columns.map((name) => [name, sorter.keyNamed(name)]);
  }
  const found = sorter.keys.flatMap((key): [string, ServerKey][] => {
    const paths = columnsNamed(fields, lettersOf(key.name));
    // `AUTHOR_ID` is the column `authorId` before it is `author.id`.
    const own = paths.filter((path) => path.length === 1);
    const [path, ...others] = own.length ? own : paths;
    return path && !others.length ? [[path.join('.'), key]] : [];
  });
  // Of two keys for one column, the first is not deprecated.
  return found.filter(([path], index) => found.findIndex(([other]) => other === path) === index);
}

function columnsNamed(fields: Fields, letters: string): Keys[] {
  return Object.keys(fields).flatMap((name): Keys[] => {
    const start = lettersOf(name);
    if (!letters.startsWith(start)) return [];
    const field = readField(fields, name);
    if (!isRelation(field)) return letters === start && !field.isArray ? [[name]] : [];
    if (field.type === 'many' || name === '_count') return [];
    return columnsNamed(field.fields, letters.slice(start.length)).map((path) => [name, ...path]);
  });
}

function lettersOf(name: string): string {
  return wordsOf(name).replace(/[._]/g, '');
}

function isSortColumn(fields: Fields, [name = '', ...rest]: Keys): boolean {
  if (!hasOwn(fields, name) || name === '__typename') return false;
  const field = readField(fields, name);
  if (isRelation(field)) return field.type === 'one' && isSortColumn(field.fields, rest);
  return !rest.length && isOneValue({ through: [], column: field });
}

function declaredKey(sorter: Sorter, key: string | Directions): ServerKey | undefined {
  if (typeof key === 'string')
    return 'keyNamed' in sorter ? sorter.keyNamed(key) : sorter.keys.find(({ name }) => name === key);
  const [at, ...others] = sorter.at;
  const takes = (value?: string): boolean =>
    value === undefined || 'keyNamed' in sorter || !!sorter.values?.includes(value);
  if (!at || others.length || !takes(key.asc) || !takes(key.desc)) return undefined;
  const settings = (value?: string): Settings | undefined =>
    value === undefined ? undefined : [[at, value]];
  return { name: '', asc: settings(key.asc), desc: settings(key.desc) };
}

function refuseKey({ path }: Place, sorter: Sorter | undefined, column: string): never {
  const at = ['sorts', column];
  if (!sorter)
    refuse(at, `${path} has no sort keys that its types show. If a string sorts it, declare sortText.`);
  if ('keyNamed' in sorter)
    refuse(at, 'The direction has an argument of its own. Give only the name of the key.');
  const ways = [
    ...(sorter.keys.length ? [`one of ${joinNames(sorter.keys.map(({ name }) => name))}`] : []),
    ...(sorter.values ? [`{ "asc": …, "desc": … } with values from ${joinNames(sorter.values)}`] : []),
  ];
  refuse(at, `That is no sort key of ${path} with known directions. Use ${ways.join(', or ')}.`);
}

/**
 * Whether one list holds all that says a key, so that keys keep their order. The keys of one object do not: a server
 * may apply them in the order of its schema.
 */
function sharesList(field: SchemaField, [first = [], ...others]: readonly Keys[]): boolean {
  return first.some((_, index) => {
    const outer = first.slice(0, index + 1);
    const type = argumentAt(field, outer)?.type;
    return type && depthOfLists(type) > 0 && others.every((keys) => outer.every((key, i) => keys[i] === key));
  });
}

/** Nests some settings as the arguments take them, with a list of one wherever a list is wanted. */
function toArgs(members: readonly Argument[], settings: Settings): RawObject {
  const entries = members.flatMap(({ name, type }) => {
    const inside = settings
      .filter(([[first]]) => first === name)
      .map(([at, value]) => [at.slice(1), value] as const);
    const [first] = inside;
    if (!first) return [];
    const value = first[0].length ? toArgs(keysOf(type), inside) : first[1];
    return [[name, depthOfLists(type) > 0 ? [value] : value] as const];
  });
  return Object.fromEntries(entries);
}
