import { findField, hasField, isRelation, type Fields } from '../../filter/meaning/fields';
import type { Operator } from '../../filter/meaning/format';
import { TYPENAME } from '../../filter/meaning/impliedFields';
import { operatorsFor } from '../../filter/meaning/operators';
import { isRegularExpression } from '../../filter/meaning/values';
import type { Cursor } from '../../walk/Cursor';
import { refuseOption } from '../../walk/limits';
import { isRecord } from '../../walk/objects';
import { plainName } from '../parameters';
import type { Control } from './controls';
import type { InputRule } from './FormOptions';

/** What an input may stand for beside a rule. */
export type Word = (typeof WORDS)[number];

/** The controls of each word that have a value. */
export type Words = Readonly<Record<Word, readonly Control[]>>;

/** A rule with its field. `inner` is the rest of a name that goes on inside a to-many, as `items_none.sku` does. */
export type RuleRole = InputRule & { readonly field: string; readonly inner?: string };

/** What a name stands for. With null it is passed over. */
export type Role = RuleRole | Word | null;

/** What a list takes beside rules, sorts and pages. */
export interface Arguments {
  readonly params: readonly string[];
  readonly hasCursors: boolean;
}

const WORDS = ['search', 'sort', 'page', 'perPage', 'after', 'param'] as const;
const RULE_KEYS = ['field', 'op', 'value', 'values', 'ignoreCase', 'dropsNulls', 'alone', 'refuse'];

const USUAL_NAMES = { q: 'search', sort: 'sort', page: 'page', perPage: 'perPage' } as const;

/** No path is as long. Without a bound, a long name from outside would be tried at each of its underscores. */
const LONGEST_PATH = 300;

/** Checks `inputs`, and gives a function that tells what a name stands for. */
export function roleFinder(
  cursor: Cursor,
  fields: Fields,
  { params, hasCursors }: Arguments,
  inputs: unknown,
): (name: string) => Role {
  if (!isRecord(inputs)) refuseOption('inputs', inputs, 'an object');
  const own = Object.entries(inputs).map(
    ([key, entry]) => [plainName(key), checkInput(fields, params, key, entry)] as const,
  );
  const patterns = own.filter(([key]) => key.includes('*'));
  const named = new Map<string, InputRule | Word | null>([
    ...(hasCursors && !hasField(fields, 'after') ? [['after', 'after'] as const] : []),
    ...params.map((key) => [key, 'param'] as const),
    ...Object.entries(USUAL_NAMES),
    ...own.filter(([key]) => !key.includes('*')),
  ]) as Map<string, Role>;

  return (name) => {
    if (named.has(name)) return named.get(name) ?? null;
    for (const [pattern, rule] of patterns) {
      const field = matchIn(name, pattern);
      if (field !== undefined && hasField(fields, field)) return isRecord(rule) ? { ...rule, field } : null;
    }
    const rule = ruleNamed(cursor, fields, name);
    const outer = named.get(name.split('.', 1)[0] ?? '');
    // A `sort[field]` is not the usual spelling, but to pass it over would give the rows in another order.
    if (!rule && typeof outer === 'string' && outer !== 'param')
      cursor.fail(
        'INVALID_VALUE',
        'This has parts, and must be one value. Write it like sort=-total or page=2.',
      );
    return rule ?? (params.some((key) => name.startsWith(`${key}.`)) ? 'param' : null);
  };
}

/** The rule of a usual name: a path, and perhaps an operator after `_` or in brackets. The longest path counts. */
export function ruleNamed(cursor: Cursor, fields: Fields, name: string): RuleRole | undefined {
  // A related row that a framework holds in its filter brings this along.
  if (name.split('.').at(-1) === TYPENAME) return undefined;
  for (let end = Math.min(name.length, LONGEST_PATH); end > 0; end--) {
    const [field, separator] = [name.slice(0, end), name[end] ?? ''];
    const mayEndPath = separator === '' || separator === '.' || separator === '_';
    if (!mayEndPath || !hasField(fields, field)) continue;
    if (!separator) return { field };
    const [op = '', ...inner] = name.slice(end + 1).split('.');
    const found = findField(cursor, fields, field).field;
    const namesNoColumn =
      separator === '.' && isRelation(found) && !operatorsFor(found).includes(op as Operator);
    if (namesNoColumn) return undefined;
    return found.type === 'many'
      ? { field, op, inner: inner.join('.') }
      : { field, op: [op, ...inner].join('.') };
  }
  return undefined;
}

/** What the `*` of a pattern stands for in a name. */
function matchIn(name: string, pattern: string): string | undefined {
  const [start = '', end = ''] = pattern.split('*');
  return name.startsWith(start) && name.endsWith(end)
    ? name.slice(start.length, name.length - end.length)
    : undefined;
}

function checkInput(
  fields: Fields,
  params: readonly string[],
  key: string,
  entry: unknown,
): InputRule | Word | null {
  const place = `inputs.${key}`;
  if (entry === null) return null;
  const word = key.includes('*') ? undefined : WORDS.find((known) => known === entry);
  if (word === 'param' && !params.includes(plainName(key)))
    refuseOption('inputs', key, 'a param that the list declares');
  if (word) return word;
  if (!isRecord(entry))
    refuseOption(place, entry, `a rule such as { field, op }, null, or one of ${WORDS.join(', ')}`);
  const stray = Object.keys(entry).find((name) => !RULE_KEYS.includes(name));
  if (stray) refuseOption(place, stray, `only ${RULE_KEYS.join(', ')}`);
  const { field, values, refuse } = entry;
  if (!key.includes('*') && !(typeof field === 'string' && hasField(fields, field)))
    refuseOption(`${place}.field`, field, 'the path of a column');
  if (!isRecord(values ?? {})) refuseOption(`${place}.values`, values, 'an object');
  if (refuse !== undefined && !isRegularExpression(refuse))
    refuseOption(`${place}.refuse`, refuse, 'a regular expression, as text');
  return entry;
}
