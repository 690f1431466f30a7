import { jsonToGraphQLQuery } from 'plainql';
import { hasura, toArgs } from 'plainql/filter';
import { loadRelease, loadWorkingTree, RELEASE } from '../scripts/compare/builds.mjs';
import { hasuraSchema } from './largeSchema.mjs';
import { duration, printTable, race, times, warmUp } from './measure.mjs';

const fields = {
  total: 'Float',
  placedAt: 'DateTime',
  customer: { one: { name: 'String' } },
  items: { many: { sku: 'String!' } },
};

function task(rules) {
  const groups = Array.from({ length: rules / 4 }, (_, index) => ({
    or: [
      { field: 'total', op: 'ne', value: `${index}.5` },
      { field: 'placedAt', op: 'eq', value: '2026-03-04' },
      { field: 'customer.name', op: 'contains', value: `${index}%`, ignoreCase: true },
      { not: { field: 'items.sku', op: 'in', value: ['a', 'b'] } },
    ],
  }));
  const view = { filter: { and: groups } };
  return () =>
    jsonToGraphQLQuery({
      query: { orders: { __args: toArgs(view, { dialect: hasura, fields }), id: true } },
    });
}

const counts = [100, 1000];
const tasks = counts.map(task);
warmUp(tasks);

printTable(
  'A filter to text, for Hasura',
  race(tasks).map(({ ms, speed }, index) => ({
    rules: counts[index],
    time: duration(ms),
    'time grows': times(1 / speed),
    'text grows': times(tasks[index]().length / tasks[0]().length),
  })),
);

const own = ['id', 'name', 'note', 'size', 'price', 'open', 'token', 'createdAt'];
const paths = [...own, 'parent.name', 'owner.size', 'children.name'];
const builds = [await loadRelease(), await loadWorkingTree()];

printTable(
  `Making ${paths.length} columns for a Hasura list`,
  ['toDataGridColumns', 'toAgGridColumns', 'toQueryBuilderFields'].map((maker) => {
    const makers = builds.map((build) => {
      const list = { ...build.withSchema(hasuraSchema(10)).list('table0'), paths };
      return () => String(build[maker](list).length);
    });
    warmUp(makers);
    const [, { ms, speed }] = race(makers);
    return { call: maker, time: duration(ms), [`speed against ${RELEASE.version}`]: times(speed) };
  }),
);
