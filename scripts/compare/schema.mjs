// The schema that random queries are written for. Every type has the same fields, so that any nesting is valid.

/** The arguments that every field takes, and the fields of `Where`. A variable has the name of its argument. */
export const INPUTS = {
  id: 'ID',
  n: 'Int',
  price: 'Float',
  text: 'String',
  flag: 'Boolean',
  rig: 'Rig',
  ids: '[ID]',
  grid: '[[Float]]',
  data: 'JSON',
  where: 'Where',
  _and: '[Where]',
};

export const RIGS = ['KETCH', 'SLOOP', 'on', 'query'];
export const LEAVES = ['id', 'name', 'on', 'value', '_x', 'toString', 'constructor', 'B2', 'long'.repeat(10)];
export const BRANCHES = ['boat', 'crew', 'port', 'query', 'fragment'];
export const TYPES = ['Boat', 'Craft'];

const inputs = Object.entries(INPUTS).map(([name, type]) => `${name}: ${type}`);
const fields = [
  ...LEAVES.map((name) => `${name}(${inputs}): String`),
  ...BRANCHES.map((name) => `${name}(${inputs}): ${name === 'crew' ? '[Craft]' : 'Boat'}`),
].join(' ');

export const SDL = `
  directive @live(${inputs}, if: Boolean) repeatable on QUERY | MUTATION | SUBSCRIPTION | FIELD
    | FRAGMENT_SPREAD | INLINE_FRAGMENT | FRAGMENT_DEFINITION | VARIABLE_DEFINITION
  scalar JSON
  enum Rig { ${RIGS} }
  input Where { ${inputs} }
  interface Craft { ${fields} }
  ${['Boat', 'Raft', 'Query', 'Mutation', 'Subscription'].map((type) => `type ${type} implements Craft { ${fields} }`)}`;
