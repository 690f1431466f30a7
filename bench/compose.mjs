import { jsonToGraphQLQuery, toRequest, variable } from 'plainql';
import { batch, merge } from 'plainql/compose';
import { duration, printTable, race, times, warmUp } from './measure.mjs';

const part = (index) => ({
  query: {
    viewer: {
      id: true,
      [`r${index}: repository`]: { __args: { name: variable('String!', `n${index}`) }, id: true },
    },
  },
});
const joiners = {
  batch: (parts) => jsonToGraphQLQuery(batch({ ...parts }).query),
  merge: (parts) => toRequest(merge(...parts)).query,
};
const [few, many] = [100, 1000].map((length) => Array.from({ length }, (_, index) => part(index)));
const joins = Object.entries(joiners).map(([name, join]) => [name, [() => join(few), () => join(many)]]);

warmUp(joins.flatMap(([, tasks]) => tasks));
printTable(
  'Joining parts, and printing the result',
  joins.map(([name, tasks]) => {
    const [small, large] = race(tasks);
    return {
      call: name,
      '100 parts': duration(small.ms),
      '1,000 parts': duration(large.ms),
      'time grows': times(1 / large.speed),
    };
  }),
);
