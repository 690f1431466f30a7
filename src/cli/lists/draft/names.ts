import type { Fields } from '../../../filter';

// What the name of an argument suggests. It is only ever a guess, for a person to confirm.

export interface RuleGuess {
  readonly field?: string;
  readonly op: string;
  readonly value?: unknown;
  readonly ignoreCase?: boolean;
}

/** The words for each operator, in lower case and without `_`. They may stand before or after a column's name. */
const WORDS: readonly (readonly [Omit<RuleGuess, 'field'>, string])[] = [
  [{ op: 'eq' }, 'eq equals equal equalto is exact'],
  [{ op: 'eq', ignoreCase: true }, 'iexact eqi eqignorecase'],
  [{ op: 'ne' }, 'ne neq not noteq notequals notequalto'],
  [{ op: 'in' }, 'in oneof anyof'],
  [{ op: 'notIn' }, 'nin notin noneof exclude'],
  [{ op: 'lt' }, 'lt lessthan before below'],
  [{ op: 'lte' }, 'lte le lessthanorequal lessthanorequalto lteq max to until end'],
  [{ op: 'gt' }, 'gt greaterthan after above'],
  [{ op: 'gte' }, 'gte ge greaterthanorequal greaterthanorequalto gteq min from since start'],
  [{ op: 'between' }, 'between range'],
  [{ op: 'contains' }, 'contains includes'],
  [{ op: 'contains', ignoreCase: true }, 'icontains containsi containsignorecase'],
  [{ op: 'startsWith' }, 'startswith beginswith prefix'],
  [{ op: 'startsWith', ignoreCase: true }, 'istartswith startswithignorecase'],
  [{ op: 'endsWith' }, 'endswith suffix'],
  [{ op: 'endsWith', ignoreCase: true }, 'iendswith endswithignorecase'],
  [{ op: 'isNull', value: true }, 'isnull null isnil no'],
  [{ op: 'isNull', value: false }, 'isnotnull notnull exists has'],
  [{ op: 'hasAny' }, 'hasany hassome containssome containsany'],
  [{ op: 'hasAll' }, 'hasall hasevery containsall'],
];

/** The columns by which people name a related row. */
const NAMING_COLUMNS = ['login', 'username', 'slug', 'name', 'title', 'id'];

export function wordsOf(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

/** The operator that a whole name stands for. */
export function operatorNamed(name: string): RuleGuess | undefined {
  return WORDS.find(([, words]) => words.split(' ').includes(wordsOf(name)))?.[0];
}

/** The rules that an argument may stand for, the likeliest first. */
export function rulesNamed(name: string, fields: Fields, takesList: boolean): RuleGuess[] {
  const words = wordsOf(name);
  const bare = pathsNamed(words, fields).flatMap((field) =>
    (takesList ? ['in', 'hasAny'] : ['eq', 'hasAny']).map((op) => ({ field, op })),
  );
  const withOperator = WORDS.flatMap(([rule, all]) =>
    all.split(' ').flatMap((word) => {
      const stems = [
        ...(words.endsWith(word) ? [words.slice(0, -word.length)] : []),
        ...(words.startsWith(word) ? [words.slice(word.length)] : []),
      ];
      // A bound with no column in its name, such as `since`, is usually about time.
      const all = words === word && /^[lg]t/.test(rule.op) ? ['updated', 'created'] : stems;
      const paths = all.flatMap((stem) =>
        rule.op === 'isNull' ? fieldsNamed(stem, fields) : pathsNamed(stem, fields),
      );
      return paths.map((field) => ({ field, ...rule }));
    }),
  );
  return [...bare, ...withOperator];
}

/** The fields that some words may name: `labels` for "label", `createdAt` for "created", and `isDraft` for "draft". */
export function fieldsNamed(words: string, fields: Fields): string[] {
  const singular = [words.replace(/s$/, ''), words.replace(/es$/, ''), words.replace(/ies$/, 'y')];
  const forms = [words, ...singular, `${words}s`, `${words}at`, `${words}on`, `${words}date`, `is${words}`];
  const names = Object.keys(fields);
  return words ? [...new Set(forms.flatMap((form) => names.filter((name) => wordsOf(name) === form)))] : [];
}

export function relatedFields(fields: Fields, name: string): Fields | undefined {
  const entry = fields[name];
  if (typeof entry !== 'object') return undefined;
  return 'one' in entry ? entry.one : 'many' in entry ? entry.many : undefined;
}

/** The same as paths to columns, which may lie behind a relation: `author.id` for "authorid". */
function pathsNamed(words: string, fields: Fields): string[] {
  const own = fieldsNamed(words, fields).flatMap((name) => {
    const related = relatedFields(fields, name);
    return related
      ? NAMING_COLUMNS.filter((column) => column in related).map((column) => `${name}.${column}`)
      : [name];
  });
  const behind = Object.keys(fields).flatMap((name) => {
    const related = relatedFields(fields, name);
    const start = [wordsOf(name), wordsOf(name).replace(/s$/, '')].find((form) => words.startsWith(form));
    if (!related || start === undefined) return [];
    const rest = words.slice(start.length);
    const columns = [
      ...fieldsNamed(rest, related),
      ...(/^names?$/.test(rest) ? fieldsNamed('title', related) : []),
    ];
    return columns.map((column) => `${name}.${column}`);
  });
  return [...own, ...behind];
}
