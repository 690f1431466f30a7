import fc from 'fast-check';

// Tables on which paging goes wrong: keys that are nullable, absent, composite or huge, and many ties and nulls.

interface Column {
  name: string;
  type: string;
  /** The value of the row `i`, in SQL. */
  value: string;
}

export interface RandomTable {
  name: string;
  columns: string[];
  sql: string;
}

const column = (name: string, type: string, value: string): Column => ({ name, type, value });
const MOSTLY_NULL = column('email', 'text unique', `case when i % 5 = 0 then 'm' || i end`);
const NOT_UNIQUE = column('id', 'int not null', 'i % 3');

/** The columns that tell rows apart or only seem to, and a constraint. */
const KEYS: [Column[], string?][] = [
  [[]],
  [[NOT_UNIQUE]],
  [[MOSTLY_NULL]],
  [[MOSTLY_NULL, column('n', 'int not null unique', '100 - i')]],
  [[NOT_UNIQUE, column('code', 'text not null unique', `'c' || i`)]],
  [[column('id', 'int primary key', '100 - i')]],
  [[column('id', 'bigint primary key', 'i')]],
  [[column('id', 'bigint primary key', '1800000000000000000 + i * 37')]],
  [[column('id', 'bigint primary key', '9007199254740980 + i')]],
  [[column('id', 'numeric primary key', 'i / 3.0')]],
  [
    [column('a', 'int', 'i % 4'), column('b', 'bigint', '-1800000000000000000 - i / 4')],
    'primary key (a, b)',
  ],
  [[column('a', 'int not null', 'i % 4'), column('b', 'int not null', 'i / 4')], 'unique (a, b)'],
  [[column('a', 'int not null', 'i % 4'), column('b', 'int', 'case when i < 9 then i end')], 'unique (a, b)'],
];

/** Each makes a value of the small number `k`. */
const VALUES = [
  column('tie', 'int', 'k'),
  column('word', 'text', `repeat('a', k)`),
  column('flag', 'boolean', 'k % 2 = 0'),
  column('third', 'numeric', 'k / 3.0'),
  column('price', 'numeric(10, 2)', 'k * 1.25'),
  column('fine', 'numeric', '1 + k * 0.000000000000000000001'),
  column('ratio', 'float8', 'k / 3.0'),
  column('large', 'bigint', '1800000000000000000 + k'),
  column('seen', 'timestamptz', `timestamptz '2026-01-02' + k * interval '1 microsecond'`),
];

const ROWS = 30;

const valueColumn = (base: Column) =>
  fc
    .record({ hasNulls: fc.boolean(), ks: fc.array(fc.nat(4), { minLength: ROWS, maxLength: ROWS }) })
    .map(({ hasNulls, ks }) => {
      const k = `(array[${ks.map((small) => (hasNulls && small === 4 ? 'null' : small))}]::int[])[i]`;
      return {
        ...base,
        type: base.type + (hasNulls ? '' : ' not null'),
        value: base.value.replace(/\bk\b/, k),
      };
    });

const valueColumns = fc
  .shuffledSubarray(VALUES, { minLength: 2, maxLength: 5 })
  .chain((chosen) => fc.tuple(...chosen.map(valueColumn)));

/** A table for each kind of key, and a view of some of them. */
export function randomTables(seed: number): RandomTable[] {
  const drawn = fc.sample(fc.noBias(valueColumns), { seed, numRuns: KEYS.length });
  return KEYS.flatMap(([keys, constraint], index) => {
    const name = `table${String.fromCharCode(97 + index)}x`;
    const all = [...keys, ...drawn[index]];
    const parts = [...all.map(({ name, type }) => `${name} ${type}`), ...(constraint ? [constraint] : [])];
    const sql = `create table ${name} (${parts});
      insert into ${name} select ${all.map(({ value }) => value)} from generate_series(1, ${ROWS}) i;`;
    const columns = all.map(({ name }) => name);
    const view = { name: `view${name}`, columns, sql: `create view view${name} as select * from ${name};` };
    return [{ name, columns, sql }, ...(index % 3 === 1 ? [view] : [])];
  });
}
