import old from 'json-to-graphql-query';
import * as plainql from 'plainql';
import { batch, merge } from 'plainql/compose';
import { duration, printRace, printTable, race, times, warmUp } from './measure.mjs';
import workloads from './workloads.cjs';

const { jsonToGraphQLQuery, toRequest, variable } = plainql;

const variables = { owner: 'graphql', name: 'graphql-js' };
const [theirs, ours, marked] = [old, plainql, plainql].map((library) => workloads(library).page);
marked.query.repository.open.__args.first = variable('Int!', 25);
const requests = {
  'json-to-graphql-query 2.3.0, text only': () => old.jsonToGraphQLQuery(theirs),
  toRequest: () => toRequest(ours, { variables }).query,
  'toRequest, with a variable() to declare': () => toRequest(marked, { variables }).query,
};

// 2.3.0 has no variables to speak of, so its body holds the rows in its text.
const [inline, withRows] = [old, plainql].map((library) => workloads(library).bulk);
const { __args } = withRows.mutation.insert_items;
__args.objects = variable('[items_insert_input!]!', __args.objects);
const bodies = {
  'json-to-graphql-query 2.3.0, rows in the text': () =>
    JSON.stringify({ query: old.jsonToGraphQLQuery(inline) }),
  'toRequest, rows in a variable()': () => JSON.stringify(toRequest(withRows)),
};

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

warmUp([...Object.values(requests), ...Object.values(bodies), ...joins.flatMap(([, tasks]) => tasks)]);

printRace('A request from the page workload', requests);
printRace('The JSON body of the bulk workload', bodies);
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
