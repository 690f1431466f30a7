// Runs in the page of entries.test.js. It calls something in each entry of the import map, and shows the results.
import { buildSchema } from 'graphql';
import { jsonToGraphQLQuery } from 'plainql';

const CALLS = {
  './lib/index.mjs': ({ fields, toRequest, variable }) =>
    toRequest({ query: { boat: { __args: { id: variable('ID!', 7) }, ...fields('name') } } }),

  async './lib/compose.mjs'({ omit, persist }) {
    const query = omit({ query: { __name: 'Fleet', boats: { name: true, pin: true } } }, ['**.pin']);
    const { operations } = await persist([query]);
    return { query: operations[0].body, idLength: operations[0].id.length };
  },

  './lib/filter.mjs': ({ hasura, toArgs }) =>
    toArgs(
      { filter: { field: 'seen', op: 'gte', value: '2026-03-04' } },
      { dialect: hasura, fields: { seen: 'DateTime' }, timeZone: 'Europe/Oslo' },
    ),

  './lib/form.mjs': ({ toInput }) =>
    toInput(new URLSearchParams('crew=3'), {
      typeName: 'BoatPatch',
      types: { BoatPatch: { fields: { crew: 'Int', afloat: 'Boolean' } } },
      names: ['crew', 'afloat'],
    }),

  './lib/graphql.mjs': ({ fromGraphQL, withSchema }) =>
    withSchema(buildSchema('type Boat { name: String } type Query { boats(first: Int): [Boat] }')).toRequest(
      fromGraphQL('query { boats(first: 2) { name } }'),
    ),

  './lib/model.mjs': ({ entity, select }) =>
    select(entity('Boat', { name: true, port: () => entity('Port', { code: true }) }), {
      relations: { port: true },
    }),

  './lib/client.mjs': ({ createClient }) =>
    createClient({ url: '/graphql' }).request({ query: { hello: { __args: { name: 'Tern' } } } }),

  './lib/jsonToGraphQLQuery.mjs': (entry) => entry.jsonToGraphQLQuery({ query: { boats: true } }),
  './lib/types/EnumType.mjs': ({ EnumType }) => printRig(new EnumType('KETCH')),
  './lib/types/VariableType.mjs': ({ VariableType }) => printRig(new VariableType('rig')),
};

function printRig(rig) {
  return jsonToGraphQLQuery({ boats: { __args: { rig } } });
}

const { imports } = JSON.parse(document.querySelector('[type=importmap]').textContent);
const results = {};
for (const [specifier, file] of Object.entries(imports).filter(([name]) => name.startsWith('plainql'))) {
  try {
    results[specifier] = CALLS[file]
      ? await CALLS[file](await import(specifier))
      : 'This entry needs a call.';
  } catch (error) {
    results[specifier] = `${error}`;
  }
}
document.body.appendChild(document.createElement('output')).textContent = JSON.stringify(results);
