// Runs one race as an application would meet it: no flags, no forced collection, and a few calls of each kind first.
// It prints plainql's speed in each row, relative to json-to-graphql-query 2.3.0.
import assert from 'node:assert/strict';
import old from 'json-to-graphql-query';
import * as plainql from 'plainql';
import { race, warmUp } from './measure.mjs';
import workloads from './workloads.cjs';

const FIRST_CALLS = 50;

const { jsonToGraphQLQuery, toRequest, variable } = plainql;
const [theirs, ours] = [workloads(old), workloads(plainql)];

/** For each workload, 2.3.0 and plainql, which must give the same text. */
function printers(options) {
  return Object.keys(ours).map((name) => {
    const tasks = [
      () => old.jsonToGraphQLQuery(theirs[name], options),
      () => jsonToGraphQLQuery(ours[name], options),
    ];
    assert.equal(tasks[1](), tasks[0]());
    return [name, tasks];
  });
}

function requests() {
  const variables = { owner: 'graphql', name: 'graphql-js' };
  const { page: marked, bulk } = workloads(plainql);
  marked.query.repository.open.__args.first = variable('Int!', 25);
  const { __args } = bulk.mutation.insert_items;
  __args.objects = variable('[items_insert_input!]!', __args.objects);
  const withKeyForm = ({ query }) => ({ query: { ...query, 'rateLimit(dryRun: false)': { cost: true } } });
  const ofPage = (query) => [
    () => old.jsonToGraphQLQuery(theirs.page),
    () => toRequest(query, { variables }).query,
  ];
  return [
    ['page', ofPage(ours.page)],
    ['page, with a variable() to declare', ofPage(marked)],
    ['page, with arguments in a key', ofPage(withKeyForm(ours.page))],
    ['page, with both, which takes a tree', ofPage(withKeyForm(marked))],
    // 2.3.0 has no variables to speak of, so its body holds the rows in its text.
    [
      'the JSON body of bulk, with its rows in a variable()',
      [
        () => JSON.stringify({ query: old.jsonToGraphQLQuery(theirs.bulk) }),
        () => JSON.stringify(toRequest(bulk)),
      ],
    ],
  ];
}

const RACES = { printing: () => printers(), pretty: () => printers({ pretty: true }), requests };

const rows = RACES[process.argv[2]]();
// Every workload runs before any is timed, so the engine cannot specialise on one shape.
for (let call = 0; call < FIRST_CALLS; call++) for (const [, tasks] of rows) tasks.forEach((task) => task());
// By now V8 has chosen how to compile the printer. This gives it the time to finish.
warmUp(rows.flatMap(([, tasks]) => tasks));
console.log(JSON.stringify(Object.fromEntries(rows.map(([name, tasks]) => [name, race(tasks)[1].speed]))));
