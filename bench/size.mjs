import bundleSize from './bundle.cjs';
import { printTable } from './measure.mjs';

const DROP_IN = 'jsonToGraphQLQuery, EnumType, VariableType';

printTable(
  'Size, minified and gzipped',
  [
    ['plainql', DROP_IN],
    ['json-to-graphql-query', DROP_IN],
    ['plainql', 'toRequest, variable'],
    ['plainql/filter', 'toArgs, hasura'],
    ['plainql/filter', 'matches'],
  ].map(([from, names]) => ({
    import: `{ ${names} } from '${from}'`,
    bytes: bundleSize(`export { ${names} } from '${from}'`),
  })),
);
