import { graphqlSync } from 'graphql';
import { EnumType, toRequest, variable, VariableType } from 'plainql';
import { withSchema } from 'plainql/graphql';
import { github } from '../support/github';
import { refusal } from '../support/refusal';

const { schema, pruneInput } = withSchema(`
  scalar JSON
  enum Rig { KETCH }
  input CrewInput { id: ID, name: String }
  input BoatInput { name: String, rig: Rig, tags: [String], log: JSON, logs: [JSON], owner: CrewInput, watches: [[CrewInput]], tender: BoatInput }
  type Query { wind: Int }
  type Mutation { save(boat: BoatInput!): JSON }`);
const pruneBoat = (value) => pruneInput('BoatInput', value);

test('a fetched row fits the mutation, and is not changed itself', () => {
  const ada = { __typename: 'Crew', id: '1', name: 'Ada', age: 36 };
  const log = { __typename: 'Entry', id: 1, 'sea-state': [{ id: 2 }] };
  const row = {
    __typename: 'Boat',
    id: 7,
    name: null,
    rig: 'KETCH',
    log,
    owner: ada,
    watches: [[ada, null], null],
  };
  const before = structuredClone(row);
  const save = (boat) =>
    graphqlSync({
      schema,
      source: 'mutation ($boat: BoatInput!) { save(boat: $boat) }',
      variableValues: { boat },
      rootValue: { save: (args) => args.boat },
    });
  const owner = { id: '1', name: 'Ada' };
  expect(save(row).errors).toBeDefined();
  expect(save(pruneBoat(row))).toEqual({
    data: { save: { name: null, rig: 'KETCH', log, owner, watches: [[owner, null], null] } },
  });
  expect(row).toEqual(before);
});

test('input objects and lists are copied, and the content of a custom scalar is not even read', () => {
  const log: any = new Blob([]);
  log.self = log;
  const row = { tags: ['a'], log: [log], logs: [log], owner: {} };
  const copy: any = pruneBoat(row);
  expect(copy).toEqual(row);
  expect([copy.tags === row.tags, copy.logs === row.logs, copy.owner === row.owner]).toEqual([
    false,
    false,
    false,
  ]);
  expect(copy.log).toBe(row.log);
  expect(copy.logs[0]).toBe(log);
});

test.each([
  ['null', null, null],
  ['a list of rows', [{ id: 1, name: 'a' }, null], [{ name: 'a' }, null]],
  ['one value for a list', { watches: { name: 'a', age: 1 } }, { watches: { name: 'a' } }],
  ['an emptied object', { owner: { age: 1 } }, { owner: {} }],
  ['undefined', { name: undefined, id: undefined }, { name: undefined }],
  ['keys of Object.prototype', JSON.parse('{"__proto__":{"name":"a"},"constructor":1,"toString":1}'), {}],
  ['values of a wrong type', { owner: 7, name: { id: 1 } }, { owner: 7, name: { id: 1 } }],
  [
    'objects without keys',
    { owner: new Date(0), tender: new Map() },
    { owner: new Date(0), tender: new Map() },
  ],
  ['a row with toJSON', { data: 1, toJSON: () => ({ id: 1, name: 'a' }) }, { name: 'a' }],
  [
    'an instance',
    new (class {
      id = 1;
      name = 'a';
    })(),
    { name: 'a' },
  ],
])('takes %s', (_, value, expected) => expect(pruneBoat(value)).toStrictEqual(expected));

test('markers stay, and the value of a variable is pruned', () => {
  const owner = variable('CrewInput', { name: 'Ada', age: 36 });
  const boat = pruneBoat({ id: 1, rig: new EnumType('KETCH'), tender: new VariableType('t'), owner });
  expect(toRequest({ mutation: { __variables: { t: 'BoatInput' }, save: { __args: { boat } } } })).toEqual({
    query:
      'mutation ($t: BoatInput, $owner: CrewInput) { save (boat: {rig: KETCH, tender: $t, owner: $owner}) }',
    variables: { owner: { name: 'Ada' } },
  });
  expect(owner.value).toEqual({ name: 'Ada', age: 36 });
});

test('a marker that is used twice is still one variable', () => {
  const owner = variable('CrewInput', { name: 'Ada', age: 36 }, 'owner');
  const boat = pruneBoat({ owner, tender: { owner } });
  expect(
    toRequest({ mutation: { save: { __args: { boat } } } }, { variables: { owner: { id: 2 } } }),
  ).toEqual({
    query: 'mutation ($owner: CrewInput) { save (boat: {owner: $owner, tender: {owner: $owner}}) }',
    variables: { owner: { id: 2 } },
  });
});

test('a type may be written as a variable declares it', () =>
  expect(pruneInput('[CrewInput!]!', [{ id: 1, age: 2 }])).toEqual([{ id: 1 }]));

test.each(['Query', 'BoatInpt', 'constructor', undefined])('the type %s is refused', (typeName) =>
  expect(refusal(() => pruneInput(typeName, {})).code).toBe('INVALID_OPTION'),
);

test('a cycle is refused only where the type follows it', () => {
  const boat: any = { owner: { name: 'Ada' } };
  boat.owner.boat = boat;
  expect(pruneBoat(boat)).toEqual({ owner: { name: 'Ada' } });
  boat.tender = boat;
  expect(refusal(() => pruneBoat(boat))).toMatchObject({ code: 'CYCLE', path: ['BoatInput', 'tender'] });
});

test("an issue fits GitHub's updateIssue", () => {
  const api = withSchema(github);
  const issue = {
    __typename: 'Issue',
    id: 'I_1',
    number: 7,
    title: 'Leak',
    body: null,
    author: { login: 'a' },
  };
  const input = api.pruneInput('UpdateIssueInput', issue);
  expect(input).toEqual({ id: 'I_1', title: 'Leak', body: null });
  expect(api.validate({ mutation: { updateIssue: { __args: { input }, clientMutationId: true } } })).toEqual(
    [],
  );
});
