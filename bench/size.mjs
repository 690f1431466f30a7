import bundleSize from './bundle.cjs';
import { printTable } from './measure.mjs';

const DROP_IN = 'jsonToGraphQLQuery, EnumType, VariableType';

const core = `export { ${DROP_IN} } from 'plainql';`;
const send = "export { send } from 'plainql/client';";
const requests = "export { toRequest, variable } from 'plainql';";

// A row may name what a program has already, to show what the import adds to that.
printTable(
  'Size, minified and gzipped, without graphql-js',
  [
    ['plainql', DROP_IN],
    ['json-to-graphql-query', DROP_IN],
    ['plainql/client', 'send', 'the drop-in', core],
    ...['hasura', 'payload', 'declared'].map((dialect) => [
      'plainql/filter',
      `toListQuery, ${dialect}`,
      'the drop-in and send',
      core + send,
    ]),
    ['plainql', 'toRequest, variable'],
    ['plainql', 'format', 'toRequest', requests],
    ['plainql', 't, typed', 'the drop-in', core],
    ['plainql/filter', 'toArgs, hasura'],
    ['plainql/filter', 'matches'],
    ['plainql/compose', 'merge, omit, pick, batch', 'toRequest', requests],
    ['plainql/graphql', 'toDocument, toVariables', 'toRequest', requests],
    ['plainql/graphql', 'withSchema', 'toRequest', requests],
    ['plainql/client', 'createClient, ResponseError', 'toRequest', requests],
    ['plainql/model', 'entity, select, SelectionType, SelectionField', 'the drop-in', core],
  ].map(([from, names, base, imports]) => {
    const own = `export { ${names} } from '${from}';`;
    return {
      import: `{ ${names} } from '${from}'`,
      bytes: bundleSize(own),
      adds: base ? `${bundleSize(imports + own) - bundleSize(imports)} to ${base}` : '',
    };
  }),
);
