import { columnsOf } from '../../../filter';
import type { ConfigEntry } from '../../lists/readConfig';
import { factsOf, plainColumnsOf } from '../rows';
import type { Subject } from '../server/Pager';

/** A column that a list can be sorted by. */
export interface SortColumn {
  /** The key that it is reported under. */
  readonly key: string;
  readonly field: string;
  readonly type: string;
  /** Whether the declaration says so, and not only the schema. */
  readonly isDeclared: boolean;
}

/** The row's own columns that sort, those that the declaration names, and one behind each to-one. */
export function sortColumnsOf(list: Subject, { sorts, sortText }: ConfigEntry): SortColumn[] {
  const { fields, source } = list;
  const named = Object.entries(sorts ?? {}).flatMap(([path, key]) => (key === null ? [] : [path]));
  const related = Object.keys(fields).flatMap((name) => {
    const facts = factsOf(fields, name);
    return facts.type === 'one'
      ? plainColumnsOf(facts.fields ?? {})
          .slice(0, 2)
          .map((column) => `${name}.${column}`)
      : [];
  });
  const paths = source.sorting ? Object.keys(source.sorting.by) : [...plainColumnsOf(fields), ...related];
  const sortable =
    source.sorting || !paths.length
      ? paths
      : columnsOf({ ...list, paths }).flatMap(({ path, sortable }) => (sortable ? [path] : []));
  return [...new Set([...named, ...sortable])].map((field) => {
    const isNamed = named.includes(field);
    const { type } = factsOf(fields, field);
    return {
      key: sortText && !isNamed ? 'sortText' : `sorts.${field}`,
      field,
      type,
      isDeclared: isNamed || !!sortText,
    };
  });
}
