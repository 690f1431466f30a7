import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { boatFields, boats, namesMatching } from './expected.js';
import { importSource } from './source.js';

// Everything that the form can say, against every schema. That is too many cases to click through.

const { fetchRows, servers, writeQuery } = await importSource('./src/explore/search.ts');
const { COLUMNS, FIELDS } = await importSource('./src/explore/columns.ts');
const { finishedRules } = await importSource('./src/explore/rules.ts');
const { fromQueryBuilder } = await importSource('plainql/filter');

const VALUES = {
  name: ['Tern', '%', '_', '"', '\\', 'S', 'er', ''],
  rig: ['KETCH', 'YAWL'],
  length: ['9.1', '12'],
  built: ['1962', '2004'],
  forSale: ['true', 'false'],
  'port.name': ['Cork', 'B', 'ø'],
  'port.country': ['Norway', 'an'],
  'voyages.to': ['Azores', 'and', 'S'],
  'voyages.days': ['4', '8'],
};

/** What each dialect's page in the manual says that it refuses, by the fields that a case names. */
const MAY_REFUSE = {
  Strapi: { filter: /voyages/ },
  'The Graph': { filter: /voyages/, sort: /rig/ },
  pg_graphql: { filter: /voyages|port/, sort: /port/ },
  PostGraphile: { sort: /port/ },
  Keystone: { sort: /port/ },
};

const rules = FIELDS.flatMap((column) =>
  column.operators.flatMap(({ name: operator }) => {
    const values = VALUES[column.name];
    const operands = /^(is)?(not)?(in|between|null|empty)$/i.test(operator) ? [values] : values;
    return operands.map((value) => ({ field: column.name, operator, value }));
  }),
);

const other = (index, step) => rules[(index * step) % rules.length];
const groups = [false, true].flatMap((not) => [
  { combinator: 'and', not, rules: [] },
  { combinator: 'and', not, rules: [{ combinator: 'or', rules: [] }] },
  ...rules.map((rule) => ({ combinator: 'and', not, rules: [rule] })),
  ...rules.map((rule, index) => ({
    combinator: not ? 'and' : 'or',
    not: index % 2 === 0,
    rules: [rule, { combinator: not ? 'or' : 'and', not, rules: [other(index, 37), other(index, 101)] }],
  })),
]);

const EVERYTHING = {
  rules: groups[0],
  columns: [COLUMNS[0]],
  sort: [{ field: 'name', direction: 'asc' }],
  page: { limit: 25 },
};

for (const server of servers) {
  describe(server.dialect.name, () => {
    /** The rows, or `undefined` for a refusal that the manual foretells. */
    function search(changes, part) {
      const whole = { ...EVERYTHING, ...changes };
      try {
        return fetchRows(writeQuery(whole, server), whole.columns, server);
      } catch (error) {
        const isForetold = MAY_REFUSE[server.dialect.name]?.[part]?.test(
          JSON.stringify(changes.rules ?? changes.sort),
        );
        if (error.code !== 'UNSUPPORTED' || !isForetold) throw error;
      }
    }

    test('every rule, alone, negated and in groups, gives the rows that matches selects', () => {
      let compared = 0;
      for (const group of groups) {
        const rows = search({ rules: group }, 'filter');
        if (!rows) continue;
        const { filter = { and: [] } } = fromQueryBuilder(finishedRules(group), { fields: boatFields });
        assert.deepEqual({ group, names: rows.flat(2) }, { group, names: namesMatching(filter) });
        compared++;
      }
      assert(compared > groups.length / 3, `Only ${compared} of ${groups.length} were compared.`);
    });

    test('sorts by every column, with nulls as the greatest', () => {
      for (const column of COLUMNS.filter(({ isList }) => !isList)) {
        const cells = boats.map((boat) => column.name.split('.').reduce((row, key) => row && row[key], boat));
        const ascending = [
          ...cells.filter((cell) => cell !== null).sort((a, b) => (a > b) - (a < b)),
          ...cells.filter((cell) => cell === null),
        ];
        for (const [direction, expected] of Object.entries({
          asc: ascending,
          desc: ascending.toReversed(),
        })) {
          const rows = search({ columns: [column], sort: [{ field: column.name, direction }] }, 'sort');
          if (rows) assert.deepEqual(rows.flat(2), expected);
        }
      }
    });

    test('gives a page, with every column', () => {
      assert.deepEqual(search({ columns: COLUMNS, page: { offset: 6, limit: 1 } }), [
        [
          ['Gannet'],
          ['KETCH'],
          [14.8],
          [1979],
          [false],
          ['Brest'],
          ['France'],
          ['Azores', 'Madeira'],
          [9, 11],
        ],
      ]);
    });

    test("rejects another dialect's query", () => {
      const stranger = servers.find(({ shape }) => shape.filter !== server.shape.filter);
      const query = writeQuery({ ...EVERYTHING, rules: groups[2] }, stranger);
      assert.throws(() => fetchRows(query, EVERYTHING.columns, server), { name: 'GraphQLError' });
    });
  });
}
