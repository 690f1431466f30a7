import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { introspectionFromSchema, parse, printSchema } from 'graphql';
import { hasura, toArgs } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { FLEET, fleet } from '../support/fleet';
import { github } from '../support/github';
import { ROOT } from '../support/processes';
import { refusal } from '../support/refusal';

describe('withSchema', () => {
  const introspection = introspectionFromSchema(fleet);

  test.each([
    ['SDL', `\ufeff${FLEET.replaceAll('\n', '\r\n')}`],
    ['a document', parse(FLEET)],
    ['introspection', introspection],
    ['a whole answer', { data: introspection }],
    ['its text', `\ufeff${JSON.stringify({ data: introspection })}`],
  ])('takes %s', (_, source) => expect(printSchema(withSchema(source).schema)).toBe(printSchema(fleet)));

  test.each([
    ["GitHub's", readFileSync(join(ROOT, 'node_modules/@octokit/graphql-schema/schema.graphql'), 'utf8')],
    [
      "a subgraph's",
      'extend type Query @key { viewer: U } extend type U { login: ID } extend type U { a: ID }',
    ],
  ])('takes %s SDL, which strict checks reject', (_, sdl) =>
    expect(withSchema(sdl).validate({ query: { viewer: { login: true } } })).toEqual([]),
  );

  test.each([
    ['type Query { a: ', 'INVALID_TEXT', 'line 1, column 17'],
    [
      'type Query {\n a: Bot }',
      'INVALID_SCHEMA',
      '"Bot" is not defined. Add it to the schema. (line 2, column 5)',
    ],
    ['type Query { a: ID } type Query { b: ID }', 'INVALID_SCHEMA', 'defined twice'],
    ['type Query { a: ID } extend input Query { b: ID }', 'INVALID_SCHEMA', 'another kind'],
    ['{ boats { id } }', 'INVALID_SCHEMA', 'defines no type'],
    ['{"data": ', 'INVALID_SCHEMA', 'JSON'],
    [{ errors: [{ message: 'Introspection is off' }] }, 'INVALID_SCHEMA', 'Introspection is off'],
    [{ __schema: { types: [{ kind: 'OBJECT', name: 'A' }] } }, 'INVALID_SCHEMA', 'Introspection'],
    [undefined, 'INVALID_SCHEMA', 'not a schema'],
  ])('refuses %j', (source, code, words) =>
    expect(refusal(() => withSchema(source))).toMatchObject({
      code,
      message: expect.stringContaining(words),
    }),
  );
});

describe('filterFields', () => {
  const { filterFields } = withSchema(fleet);
  const rig = { enum: ['KETCH', 'SLOOP'], required: true };
  const boat = {
    id: 'ID!',
    photo: 'String',
    name: 'String!',
    rig,
    built: 'DateTime',
    sunk: 'Boolean',
    length: 'Float',
  };
  const person = { id: 'ID!', photo: 'String', name: 'String' };

  test('has columns, relations and connections, to a depth', () => {
    expect(filterFields('Boat', { depth: 0 })).toEqual(boat);
    expect(filterFields('Boat', { depth: 1, scalars: { Money: 'Decimal' } })).toEqual({
      ...boat,
      price: 'Decimal',
      owner: { one: person, required: true },
      crew: { many: person },
    });
    expect(filterFields('Boat').owner).toEqual({
      one: { ...person, boats: { many: boat }, port: { one: { code: 'String!' } } },
      required: true,
    });
  });

  test("knows Hasura's scalars, and leaves out its aggregates", () => {
    const { filterFields } = withSchema(`scalar timestamp scalar uuid type Sum { count: Int }
      type users { id: uuid!, seen: timestamp, posts_aggregate: Sum! }`);
    expect(filterFields('users')).toEqual({ id: 'ID!', seen: 'DateTime' });
  });

  test("serves toArgs, however deep, on GitHub's schema", () => {
    const fields = withSchema(github).filterFields('Repository', { depth: 32 });
    const filter = { field: 'issues.author.login', op: 'eq', value: 'x' } as const;
    expect(toArgs({ filter }, { dialect: hasura, fields })).toEqual({
      where: { issues: { author: { login: { _eq: 'x' } } } },
    });
  });

  test.each([
    ['Bot', {}],
    ['Where', {}],
    ['Thing', {}],
    ['constructor', {}],
    ['Boat', { depth: -1 }],
    ['Boat', { depth: Infinity }],
    ['Boat', { scalars: { Mony: 'Decimal' } }],
    ['Boat', { scalars: { Money: 'Cash' } }],
  ])('refuses %s with %j', (typeName, options) =>
    expect(refusal(() => filterFields(typeName, options)).code).toBe('INVALID_OPTION'),
  );
});
