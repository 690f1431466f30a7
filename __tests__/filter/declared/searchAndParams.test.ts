import { jsonToGraphQLQuery } from 'plainql';
import {
  allRows,
  fromAgGrid,
  fromDataGrid,
  fromTanStackTable,
  hasura,
  restrict,
  search,
  toArgs,
  toListQuery,
  type View,
} from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { refusal } from '../../support/refusal';
import savedView from '../saved-view-0.3.json';

const { list } = withSchema(`
  scalar DateTime
  enum State { OPEN CLOSED }
  input Scope { teams: [String!], kind: State }
  input Near { lat: Float!, lon: Float! }
  type Job { id: ID!, title: String!, secret: String, state: State! }
  type Query {
    jobs(
      first: Int, query: String, title: String, state: State, includeArchived: Boolean, scope: Scope, near: Near
      asOf: DateTime, other: Int
    ): [Job!]!
  }`);
const byColumn = { title: { op: 'contains', ignoreCase: true } };
const params = {
  includeArchived: 'param',
  'scope.teams': 'param',
  'scope.kind': 'param',
  near: 'param',
  asOf: 'param',
};
const jobs = list('jobs', { filters: { ...byColumn, ...params, query: 'search' } });

function sent(view: unknown, options: any = jobs) {
  return /\((.*)\)/.exec(
    jsonToGraphQLQuery({ query: { jobs: { __args: toArgs(view as View, options) } } }),
  )?.[1];
}

test('a saved view with a search and params keeps its meaning', () => {
  expect(jsonToGraphQLQuery(toListQuery(savedView as View, { ...jobs, paths: ['id'] }).query)).toBe(
    'query { jobs (state: OPEN, includeArchived: true, scope: {teams: ["deck", "galley"]}, query: "leaking hull", first: 6) { id } }',
  );
});

test('a blank search and a param without a value are not sent', () => {
  expect(toArgs({ search: ' ', params: { includeArchived: null, near: undefined } }, jobs)).toEqual({});
});

test('without an argument for it, a search is joined to the filter', () => {
  const boats = { dialect: hasura, fields: { name: 'String', crew: 'Int!' } };
  const filter = { field: 'crew', op: 'gt', value: 1 } as const;
  expect(toArgs({ filter, search: 'tern 7' }, boats)).toEqual(
    toArgs({ filter: { and: [filter, search('tern 7', boats)] } }, boats),
  );
  expect(sent({ search: 'hull' }, list('jobs', { filters: byColumn }))).toBe('title: "hull"');
  expect(refusal(() => toArgs({ params: { a: 1 } }, boats)).path).toEqual(['params', 'a']);
});

test('params are read by their type, as a form sends them', () => {
  const given = {
    includeArchived: 'true',
    'scope.teams': 'deck',
    'scope.kind': 'OPEN',
    near: { lat: '1.5', lon: 2 },
  };
  expect(sent({ params: { ...given, asOf: '2024-03-01' } }, { ...jobs, timeZone: 'Europe/Helsinki' })).toBe(
    'includeArchived: true, scope: {teams: ["deck"], kind: OPEN}, near: {lat: 1.5, lon: 2}, asOf: "2024-02-29T22:00:00.000Z"',
  );
});

test.each<[object, string, string]>([
  [{ params: { other: 1 } }, 'params.other', 'Use includeArchived, scope.teams'],
  [{ params: { query: 'a' } }, 'params.query', 'declare its argument as "param"'],
  [{ params: JSON.parse('{ "__proto__": 1 }') }, 'params.__proto__', 'has no param'],
  [{ params: { includeArchived: 'maybe' } }, 'params.includeArchived', 'true or false'],
  [{ params: { 'scope.kind': 'SHUT' } }, 'params.scope.kind', 'one of OPEN, CLOSED'],
  [{ params: { 'scope.teams': [] } }, 'params.scope.teams', 'leave it out'],
  [{ params: { 'scope.teams': ['a', null] } }, 'params.scope.teams.1', 'Leave the item out'],
  [{ params: { near: { lat: 1 } } }, 'params.near.lon', 'required'],
  [{ params: { near: { lat: 1, lon: 1, up: 1 } } }, 'params.near', 'Use lat, lon'],
  [{ params: ['a'] }, 'params', 'Give an object'],
  [{ search: 7 }, 'search', 'Give a string'],
])('%j is refused', (view, path, message) => {
  const error = refusal(() => sent(view));
  expect([error.path.join('.'), error.message]).toEqual([path, expect.stringContaining(message)]);
});

describe('on a restricted list', () => {
  const closed = restrict(jobs, ['id', 'title']);

  test('a search looks into the allowed columns, and a param is refused', () => {
    expect(sent({ search: 'hull' }, closed)).toBe('title: "hull"');
    expect(refusal(() => sent({ params: { includeArchived: true } }, closed)).message).toMatch(
      'name it in restrict',
    );
    expect(fromTanStackTable({ globalFilter: 'hull' }, closed)).not.toHaveProperty('search');
  });

  test('those that are named stay open, until it is restricted again', () => {
    const open = restrict(jobs, ['title', 'query', 'includeArchived']);
    expect(sent({ search: 'hull', params: { includeArchived: true } }, open)).toBe(
      'includeArchived: true, query: "hull"',
    );
    expect(refusal(() => sent({ params: { asOf: '2024-03-01' } }, open)).path).toEqual(['params', 'asOf']);
    expect(sent({ search: 'hull' }, restrict(open, ['title']))).toBe('title: "hull"');
    expect(refusal(() => restrict(closed, ['title', 'query'])).code).toBe('UNKNOWN_FIELD');
  });
});

describe("a grid's search box", () => {
  const quick = (more = {}) => ({ filterModel: { quickFilterValues: ['leaking', 'hull'], ...more } });

  test("goes to the server's own search", () => {
    const view = { search: 'leaking hull' };
    expect(fromDataGrid(quick(), jobs)).toEqual(view);
    expect(fromAgGrid({ quickFilter: { text: 'leaking hull' } }, jobs)).toEqual(view);
    expect(fromTanStackTable({ globalFilter: 'leaking hull' }, jobs)).toEqual(view);
  });

  test('goes to the columns where it asks for more than that can be told', () => {
    const views = [
      fromDataGrid(quick({ quickFilterLogicOperator: 'or' }), jobs),
      fromDataGrid(quick(), { ...jobs, quickFilterFields: ['title'] }),
      fromTanStackTable({ globalFilter: 'hull' }, { ...jobs, globalFilterFn: 'equalsString' }),
    ];
    expect(views.map(Object.keys)).toEqual([['filter'], ['filter'], ['filter']]);
  });
});

test('a search that can look into no text is refused, and a scan answers it', async () => {
  const blind = { ...list('jobs'), paths: ['title'] };
  expect(refusal(() => toListQuery({ search: 'hull' }, blind)).code).toBe('UNSUPPORTED');

  const data = { jobs: [{ title: 'Rig' }, { title: 'Paint the Hull' }] };
  const rows: object[] = [];
  for await (const row of allRows({ search: 'hull' }, blind, () => data, { scan: 9 })) rows.push(row);
  expect(rows).toEqual([{ title: 'Paint the Hull' }]);
});
