import { openArguments } from '../../filter/list/openArguments';
import { join } from '../../filter/meaning/combine';
import type { View } from '../../filter/meaning/format';
import { reading, type Context } from '../../filter/meaning/reading';
import { serverOf } from '../../filter/server/Server';
import { hasCursors } from '../../filter/write/writePage';
import { under } from '../../walk/Cursor';
import { refuseOption } from '../../walk/limits';
import type { FormValues } from '../parameters';
import { respell } from '../values';
import { checkView } from './checkView';
import { controlsOf, isEntered, onlyValue, type Control } from './controls';
import type { FormOptions } from './FormOptions';
import { readParams, type ParamTypes } from './readParams';
import { readRules, type RuleControl } from './readRules';
import { roleFinder, type Word, type Words } from './roles';
import { readPageControls, readSortText } from './sortAndPage';

/**
 * Reads a search form, a URL's query or an admin framework's filter as a view of a list. The usual names are `status`,
 * `total_gte`, `customer.name`, `q`, `sort`, `page` and `perPage`. A blank is no condition, and other names are passed over.
 *
 * @throws {QueryError} whose `path[0]` is the name of the input at fault, as the form has it.
 * @example
 * fromForm(new URLSearchParams('name=&crew_gte=2&utm_source=mail'), { fields: { name: 'String', crew: 'Int' } });
 * // { filter: { field: 'crew', op: 'gte', value: 2 } }
 */
export function fromForm(values: FormValues, list: FormOptions): View {
  return reading(list, (context) => {
    const { cursor } = context;
    const { fields, perPage } = list;
    if (perPage !== undefined && !(Number.isInteger(perPage) && perPage > 0))
      refuseOption('perPage', perPage, 'a whole number of 1 or more');
    const paramTypes = paramTypesOf(list);
    const { rules, words } = byRole(context, controlsOf(cursor, values), Object.keys(paramTypes));
    const [search] = words.search;

    const parts = readRules(context, fields, rules);
    const filters = parts.map(({ filter }) => filter);
    const sort = readSortText(words.sort);
    const paging = readPageControls(cursor, words, perPage);
    const params = readParams(cursor, paramTypes, words.param);
    const text =
      search && under(cursor, search.name, () => respell(onlyValue(cursor, search), 'String') as string);
    const rest: View = {
      ...(text && { search: text }),
      ...(params && { params }),
      ...(sort.length > 0 && { sort }),
      ...(Object.keys(paging).length > 0 && { page: paging }),
    };
    checkView(list, rest, parts, words);
    return filters.length ? { filter: join('and', filters), ...rest } : rest;
  });
}

/** Sorts controls into those of rules and those of each word. Of the latter, the blank ones are left out. */
function byRole(
  { cursor, options }: Context<FormOptions>,
  controls: readonly Control[],
  params: readonly string[],
): { rules: RuleControl[]; words: Words } {
  const { dialect, fields, inputs } = options;
  const takes = { params, hasCursors: !!dialect && hasCursors(serverOf({ ...options, dialect })) };
  const roleOf = roleFinder(cursor, fields, takes, inputs ?? {});
  const rules: RuleControl[] = [];
  const words: Record<Word, Control[]> = {
    search: [],
    sort: [],
    page: [],
    perPage: [],
    after: [],
    param: [],
  };
  for (const control of controls) {
    under(cursor, control.name, () => {
      const role = roleOf(control.plain);
      if (role && typeof role !== 'string') rules.push([control, role]);
      if (typeof role !== 'string' || !control.values.some(isEntered)) return;
      const [other] = words[role];
      const takesSeveral = role === 'sort' || role === 'param';
      if (other && !takesSeveral)
        cursor.fail('CONFLICT', `This and ${other.name} both give the ${role}. Leave one blank.`);
      words[role].push(control);
    });
  }
  return { rules, words };
}

function paramTypesOf(list: FormOptions): ParamTypes {
  const open = openArguments(list);
  const params = Object.entries((list.source ?? list.dialect?.source)?.filters?.params ?? {});
  return Object.fromEntries(
    params.filter(([key]) => open.includes(key)).map(([key, { takes }]) => [key, takes]),
  );
}
