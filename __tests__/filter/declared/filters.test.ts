import { jsonToGraphQLQuery } from 'plainql';
import {
  allRows,
  columnsOf,
  toAgGridColumns,
  toArgs,
  toDataGridColumns,
  toListQuery,
  type Filter,
} from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { refusal } from '../../support/refusal';

const TYPES = `
  scalar Date
  scalar DateTime
  scalar Money
  enum State { OPEN CLOSED DRAFT }
  type User { login: String!, age: Int! }
  type Label { title: String! }
  type Job {
    id: ID!, num: Int!, votes: Int, title: String!, state: State!, mood: State, paid: Boolean!, cost: Money
    dueOn: Date!, seenAt: DateTime!, author: User!, assignee: User, labels: [Label!]!
  }
  type Jobs { nodes: [Job!]!, totalCount: Int! }`;

/** A list whose field takes `args`. Input types may follow them, after a semicolon. */
function jobs(schema: string, filters?: any) {
  const [args, inputs = ''] = schema.split(';');
  return withSchema(`${TYPES} ${inputs} type Query { jobs(${args}): Jobs! }`).list('jobs', { filters });
}

function sent(filter: Filter | undefined, list: ReturnType<typeof jobs>, args?: any) {
  const { query } = toListQuery({ filter }, { ...list, args, paths: ['id'] });
  return /\((.*)\)/.exec(jsonToGraphQLQuery(query))?.[1] ?? '';
}

const rule = (field: string, op: any, value?: unknown): Filter => ({ field, op, value });
const and = (...parts: Filter[]): Filter => ({ and: parts });
const or = (...parts: Filter[]): Filter => ({ or: parts });
const offered = (list: ReturnType<typeof jobs>) =>
  columnsOf(list).flatMap(({ path, operators }) =>
    operators.length ? [`${path}: ${operators.join(' ')}`] : [],
  );

describe('with nothing declared', () => {
  test.each([
    ['state: State', ['state: eq']],
    ['state: [State!]', ['state: eq ne in notIn']],
    ['mood: State', ['mood: eq']],
    ['num_gte: Int, num_Lt: Int', ['num: eq lt lte gt gte between']],
    [
      'filter: F; input F { seenAt: T } input T { eq: DateTime, in: [DateTime], gte: DateTime }',
      ['seenAt: gte'],
    ],
    ['where: F; input F { paid: B } input B { eq: Boolean }', ['paid: eq ne in notIn isNull']],
  ])('%s leaves no doubt', (args, expected) => {
    const withoutMoot = (line: string) => line.replace(' isNull', '');
    expect(offered(jobs(args)).map(withoutMoot)).toEqual(expected.map(withoutMoot));
  });

  test.each([
    'title: String, paid: Boolean, num: Int, id: ID, ids: [ID!], states: [State!], state: String, search: String',
    'title_eq: String, votes_gte: Int, num_ne: Int, seenAt_eq: DateTime, dueOn_in: [Date], state_In: [String]',
    'not: F, exclude: F, or: F, parent: F; input F { state: State, num_gte: Int }',
    'filter: F; input F { author: U, not: G } input U { age_gte: Int } input G { state: State }',
  ])('%s is not guessed at', (args) => {
    expect(offered(jobs(args))).toEqual([]);
  });

  test('groups get one test in each item', () => {
    const list = jobs(
      'where: F; input F { AND: [F!], OR: [F!], state: State, num: N } input N { gte: Int, lte: Int }',
    );
    expect(sent(or(rule('state', 'eq', 'OPEN'), rule('num', 'between', [1, 5])), list)).toBe(
      'where: {OR: [{state: OPEN}, {AND: [{num: {gte: 1}}, {num: {lte: 5}}]}]}',
    );
  });

  test('a value that may stand for every row is not sent', () => {
    const list = withSchema(
      'enum S { opened, all } type R { id: ID!, state: S! } type Query { rows(state: S): [R!]! }',
    ).list('rows');
    expect(refusal(() => sent(rule('state', 'eq', 'all'), list)).message).toMatch(
      '"all", which "state" refuses',
    );
  });

  test('of two filter inputs, only one is used', () => {
    const schema = 'filter: F, where: W; input F { state: State, q: String } input W { mood: State }';
    expect(offered(jobs(schema))).toEqual(['mood: eq']);
    expect(offered(jobs(schema, { 'filter.q': 'search' }))[0]).toMatch(/^state/);
  });

  test('a refusal says what to declare', () => {
    const error = refusal(() =>
      sent(and(rule('state', 'eq', 'OPEN'), rule('title', 'eq', 'a')), jobs('state: State')),
    );
    expect(error).toMatchObject({ code: 'UNSUPPORTED', path: ['filter', 'and', 1] });
    expect(error.message).toMatch('declare it in filters as { "field": "title", "op": "eq" }');
  });
});

describe('a declared argument', () => {
  const list = jobs(
    `min: Int, max: Int, from: Date, to: DateTime, states: [State!], ids: [Int!], tags: [String!], mood: String,
     unassigned: Boolean, paid: Boolean, seenFrom: Date, seenTo: Date, text: String, not: N; input N { title: String }`,
    {
      min: { field: 'num', op: 'gte' },
      max: { field: 'num', op: 'lte' },
      from: { field: 'dueOn', op: 'gte' },
      to: { field: 'dueOn', op: 'lte' },
      states: { field: 'state', op: 'in' },
      ids: { field: 'id', op: 'in', alone: true },
      tags: { field: 'labels.title', op: 'hasAll' },
      mood: { op: 'eq', values: { OPEN: 'open' } },
      unassigned: { field: 'assignee', op: 'isNull', value: true },
      paid: { op: 'eq' },
      seenFrom: { field: 'seenAt', op: 'gte' },
      seenTo: { field: 'seenAt', op: 'lte' },
      text: { field: 'title', op: 'contains', ignoreCase: true, refuse: '[%_]' },
      not: 'not',
      'not.title': { op: 'eq' },
    },
  );

  test.each<[Filter, string]>([
    [rule('num', 'gt', 3), 'min: 4'],
    [rule('num', 'eq', 3), 'min: 3, max: 3'],
    [{ not: rule('num', 'gte', 3) }, 'max: 2'],
    [and(rule('num', 'gte', 1), rule('num', 'gt', 4), rule('num', 'gte', 2)), 'min: 5'],
    [or(rule('num', 'gte', 1), rule('num', 'gt', 4)), 'min: 1'],
    [rule('dueOn', 'gt', '2024-02-28'), 'from: "2024-02-29"'],
    [rule('dueOn', 'lt', '2024-03-01'), 'to: "2024-02-29T00:00:00.000Z"'],
    [rule('seenAt', 'eq', '2024-02-29'), 'seenFrom: "2024-02-29", seenTo: "2024-02-29"'],
    [rule('state', 'eq', 'OPEN'), 'states: [OPEN]'],
    [or(rule('state', 'eq', 'OPEN'), rule('state', 'eq', 'DRAFT')), 'states: [OPEN, DRAFT]'],
    [rule('state', 'ne', 'OPEN'), 'states: [CLOSED, DRAFT]'],
    [
      and(rule('state', 'in', ['OPEN', 'DRAFT']), rule('state', 'in', ['DRAFT', 'CLOSED'])),
      'states: [DRAFT]',
    ],
    [rule('paid', 'ne', true), 'paid: false'],
    [rule('id', 'in', ['1', '2']), 'ids: [1, 2]'],
    [and(rule('labels.title', 'eq', 'a'), rule('labels.title', 'eq', 'b')), 'tags: ["a", "b"]'],
    [rule('mood', 'eq', 'OPEN'), 'mood: "open"'],
    [rule('assignee', 'isNull'), 'unassigned: true'],
    [{ field: 'title', op: 'contains', value: 'a', ignoreCase: true }, 'text: "a"'],
    [rule('title', 'contains', '50'), 'text: "50"'],
    [rule('title', 'ne', 'a'), 'not: {title: "a"}'],
    [rule('state', 'notIn', []), ''],
  ])('takes %j as %s', (filter, args) => {
    expect(sent(filter, list)).toBe(args);
  });

  test.each<[Filter, string]>([
    [rule('assignee', 'isNull', false), 'cannot express isNull false on assignee'],
    [rule('mood', 'eq', 'DRAFT'), 'for "DRAFT", which "mood" cannot take exactly'],
    [rule('mood', 'ne', 'OPEN'), 'cannot express ne on mood'],
    [rule('id', 'eq', '007'), 'cannot express eq on id'],
    [rule('title', 'contains', '50%'), 'for "50%", which "text" refuses'],
    [rule('title', 'contains', 'a'), 'For title it has contains with ignoreCase'],
    [rule('seenAt', 'gte', '2024-02-29T12:00Z'), 'which "seenFrom" cannot take exactly'],
    [and(rule('title', 'contains', '1'), rule('title', 'contains', '2')), 'no room for "text"'],
    [and(rule('id', 'eq', '1'), rule('paid', 'eq', true)), '"ids" works only alone'],
    [rule('labels.title', 'in', ['a', 'b']), 'cannot express in on labels.title'],
    [rule('title', 'notIn', ['a', 'b']), 'cannot express notIn on title'],
    [or(rule('num', 'eq', 1), rule('paid', 'eq', true)), 'declare it as "or"'],
  ])('refuses %j', (filter, message) => {
    expect(refusal(() => sent(filter, list))).toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringContaining(message),
    });
  });

  test.each([
    rule('state', 'in', []),
    and(rule('num', 'gt', 3), rule('num', 'lt', 4)),
    rule('num', 'eq', 1.5),
  ])('asks for nothing where no row meets %j', async (filter) => {
    const { query, unpack } = toListQuery({ filter }, list);
    expect(jsonToGraphQLQuery(query)).toBe('query { __typename }');
    expect(unpack({ __typename: 'Query' })).toEqual({ rows: [], total: 0 });
    expect(toListQuery({ filter }, { ...list, paths: [] }).unpack({})).toEqual({ rows: [], total: 0 });
    expect(await allRows({ filter }, list, () => ({})).next()).toEqual({ done: true });
  });

  test('as arguments, no rows are two bounds that cross, or a refusal', () => {
    expect(toArgs({ filter: or() }, jobs('num_gte: Int, num_lte: Int'))).toEqual({ num_lte: 0, num_gte: 2 });
    expect(refusal(() => toArgs({ filter: or() }, jobs('state: [State!]'))).message).toMatch(
      'Use toListQuery',
    );
  });

  test("a grid's columns offer no second value or condition that has no room", () => {
    const shown = { ...list, paths: ['num', 'state'] };
    const filterOperators = ['=', '!=', '>', 'isAnyOf'].map((value) => ({ value }));
    const [num] = toDataGridColumns({ ...shown, columnTypes: { number: { filterOperators } } });
    expect(num?.filterOperators).toEqual([{ value: '=' }, { value: '>' }]);
    expect(toAgGridColumns(shown)[0]?.filterParams).toMatchObject({ maxNumConditions: 1 });
  });

  test('columnsOf offers what is never refused', () => {
    expect(offered(list)).toEqual(
      expect.arrayContaining(['state: eq ne in notIn isNull', 'labels.title: eq', 'id: eq in isNull']),
    );
  });
});

describe('keys', () => {
  test('one without * goes first, and null takes a filter away', () => {
    const list = jobs('num_min: Int, votes_min: Int, state: State', {
      '*_min': { op: 'gte' },
      votes_min: { field: 'votes', op: 'gt' },
      state: null,
    });
    expect(sent(and(rule('num', 'gte', 3), rule('votes', 'gte', 3)), list)).toBe('num_min: 3, votes_min: 2');
    expect(refusal(() => sent(rule('state', 'eq', 'OPEN'), list)).code).toBe('UNSUPPORTED');
  });

  test('* may stand in the field too', () => {
    const list = jobs('authorLogin: String', { '*Login': { field: '*.login', op: 'eq' } });
    expect(sent(rule('author.login', 'eq', 'a'), list)).toBe('authorLogin: "a"');
  });

  const OPERATORS = `filter: F; input S { is: String } input U { login: S, age_gte: Int } input L { title: S }
    input F { title: S, author: U, labels: L, reviewer: F, unless: F }`;

  test("a type's key holds behind relations, and beside it what leaves no doubt", () => {
    const list = jobs(OPERATORS, { 'S.is': { op: 'eq' } });
    const filter = and(
      rule('author.login', 'eq', 'a'),
      rule('author.age', 'gte', 3),
      rule('labels.title', 'eq', 'b'),
    );
    expect(sent(filter, list)).toBe(
      'filter: {author: {login: {is: "a"}, age_gte: 3}, labels: {title: {is: "b"}}}',
    );
  });

  test('it does not hold inside an input whose meaning nobody has said', () => {
    const both = and(rule('title', 'startsWith', 'a'), rule('title', 'startsWith', 'b'));
    expect(refusal(() => sent(both, jobs(OPERATORS, { 'S.is': { op: 'startsWith' } }))).code).toBe(
      'UNSUPPORTED',
    );
  });

  test('the data grows with the types, and not with the paths', () => {
    const names = Array.from({ length: 12 }, (_, index) => `r${index}`);
    const { list } = withSchema(`
      type Row { id: ID!, name: String, ${names.map((name) => `${name}: Row`).join()} }
      input S { is: String } input F { name: S, or: [F!], ${names.map((name) => `${name}: F`).join()} }
      type Query { rows(filter: F): [Row!]! }`);
    const deep = list('rows', { depth: 6, filters: { 'S.is': { op: 'eq' } } });
    expect(JSON.stringify(deep.source.filters).length).toBeLessThan(10_000);
    expect(sent(rule('r1.r2.r3.r4.r5.r6.name', 'eq', 'a'), deep)).toMatch('{r6: {name: {is: "a"}}}');
  });
});

describe('a refusal names the rule as it was written', () => {
  const list = jobs(
    'until: DateTime, since: DateTime, f: F; input F { author: U } input U { login: S } input S { is: String }',
    {
      since: { field: 'seenAt', op: 'gte' },
      until: { field: 'seenAt', op: 'lte' },
      'S.is': { op: 'eq' },
    },
  );

  test.each<[Filter, RegExp]>([
    [rule('mood', 'in', ['OPEN', 'CLOSED', 'DRAFT']), /express in on mood\. .*"op": "in"/],
    [rule('mood', 'notIn', ['OPEN', 'CLOSED', 'DRAFT']), /express notIn on mood\./],
    [{ not: rule('votes', 'isNull') }, /express not isNull on votes\. .*"op": "isNull"/],
    [{ not: rule('title', 'notIn', ['a', 'b']) }, /express not notIn on title\. .*"op": "in"/],
    [rule('author.login', 'contains', 'a'), /express contains on author.login\. For author.login it has eq/],
    [rule('seenAt', 'lte', '2024-02-29'), /express lte on seenAt for a whole day.* Give an instant/],
    [rule('seenAt', 'ne', 'today'), /express ne on seenAt, which needs "or"/],
    [
      { not: and(rule('num', 'eq', 1), rule('paid', 'eq', true)) },
      /"or" between these rules, which the "not"/,
    ],
    [rule('labels', 'every', rule('title', 'eq', 'a')), /express every on labels\./],
    [rule('labels', 'some', rule('title', 'eq', 'a')), /express eq on labels.title inside "some"/],
  ])('%j', (filter, expected) => {
    const { message } = refusal(() => sent(filter, list));
    expect(message).toMatch(expected);
    expect(message).toMatch('allRows with scan');
  });
});

describe('a server with few operators', () => {
  test('says isNull as the opposite of a flag, or of all the values of an enum', () => {
    const list = jobs('f: F; input F { hasVotes: Boolean, notMood: [State!], not: F }', {
      'F.hasVotes': { field: 'votes', op: 'isNull', value: false },
      'F.notMood': { field: 'mood', op: 'notIn' },
      'F.not': 'not',
    });
    expect(sent(rule('votes', 'isNull'), list)).toBe('f: {not: {hasVotes: true}}');
    expect(sent(rule('mood', 'isNull'), list)).toBe('f: {notMood: [OPEN, CLOSED, DRAFT]}');
  });

  test('takes one bound on an Int as a range', () => {
    const list = jobs('votes: [Int!]', { votes: { op: 'between' } });
    expect(sent(rule('votes', 'lt', 3), list)).toBe('votes: [-2147483648, 2]');
    expect(sent(and(rule('votes', 'gt', 3), rule('votes', 'lt', 9)), list)).toBe('votes: [4, 8]');
    expect(offered(list)).toEqual(['votes: eq lt lte gt gte between']);
  });

  test('chains an "and" that takes one object', () => {
    const list = jobs('f: F; input F { title: String, AND: F }', {
      'F.title': { op: 'contains' },
      'F.AND': 'and',
    });
    expect(sent(and(...['a', 'b', 'c'].map((word) => rule('title', 'contains', word))), list)).toBe(
      'f: {AND: {title: "a", AND: {title: "b", AND: {title: "c"}}}}',
    );
  });

  test('gets the other end of a range where there is one, and is not offered half of any other', () => {
    const list = jobs(
      'votes: R, seen: T; input R { from: Int!, to: Int! } input T { from: DateTime!, to: DateTime! }',
      {
        'votes.from': { field: 'votes', op: 'gte' },
        'votes.to': { field: 'votes', op: 'lte' },
        'seen.from': { field: 'seenAt', op: 'gte' },
        'seen.to': { field: 'seenAt', op: 'lte' },
      },
    );
    expect(sent(rule('votes', 'gt', 3), list)).toBe('votes: {from: 4, to: 2147483647}');
    expect(offered(list)).toEqual(['votes: eq lt lte gt gte between', 'seenAt: isNull']);
  });
});

describe('a default that would filter', () => {
  test('gives way to a value for every row', () => {
    expect(sent(undefined, jobs('state: [State!] = [OPEN]'))).toBe('state: [OPEN, CLOSED, DRAFT]');
    expect(sent(undefined, jobs('filter: F = { state: OPEN }; input F { state: State }'))).toBe('filter: {}');
    expect(sent(undefined, jobs('filter: F!; input F { num_gte: Int = 1 }'))).toBe(
      'filter: {num_gte: -2147483648}',
    );
  });

  test('is refused where there is none, unless a rule or the program gives the argument', () => {
    const list = jobs('state: State = OPEN');
    expect(refusal(() => sent(undefined, list)).message).toMatch('would filter by the default of "state"');
    expect(sent(rule('state', 'eq', 'DRAFT'), list)).toBe('state: DRAFT');
    expect(sent(undefined, list, { state: 'CLOSED' })).toBe('state: CLOSED');
    expect(sent(undefined, jobs('state: State = OPEN', { state: null }))).toBe('');
  });
});

test("a rule that must be alone does not switch off the program's own", () => {
  const list = jobs('ids: [ID!], state: State', { ids: { field: 'id', op: 'in', alone: true } });
  expect(refusal(() => sent(rule('id', 'eq', '1'), list, { state: 'OPEN' })).message).toMatch(
    'works only alone',
  );
});

describe('a bad declaration', () => {
  const SCHEMA = `first: Int, name: String, names: [String!], flag: Boolean, min: Int, kind: State, filter: F, all: [F!];
    input F { title: S, range: R } input S { is: String } input R { from: Int!, to: Int! }`;

  test.each<[string, unknown, string]>([
    ['nome', { field: 'title', op: 'eq' }, '"nome" is not an argument of jobs. Use one of first, name'],
    ['filter.titel', null, '"titel" is not a key of filter. Use one of title, range'],
    ['T.is', { op: 'eq' }, 'nor an input type'],
    ['S.eq', { op: 'eq' }, '"eq" is not a key of S. Use one of is'],
    ['*_gte', { op: 'gte' }, 'is not an argument'],
    ['na*', { op: 'eq' }, 'stands for no column'],
    ['name', { field: 'titel', op: 'eq' }, '"titel" is not a column of Job. Use one of id, num'],
    ['name', { field: 'author.name', op: 'eq' }, 'Use one of login, age'],
    ['name', { op: 'eq' }, 'Say which it tests, in "field"'],
    ['name', { field: 'author', op: 'eq' }, 'It is a relation'],
    ['name', { field: 'num', op: 'contains' }, 'contains does not fit num. Use one of eq'],
    ['name', { field: 'title', op: 'in' }, 'It needs a list'],
    ['names', { field: 'title', op: 'gte' }, 'It needs one value'],
    ['S.is', { op: 'in' }, 'It needs a list'],
    ['min', { field: 'cost', op: 'gte' }, 'in scalars or columns'],
    ['min', { field: 'title', op: 'eq' }, 'cannot take the values of title'],
    ['min', { field: 'num', op: 'eq', ignoreCase: true }, 'Remove ignoreCase'],
    ['name', { field: 'title', op: 'isNull' }, 'needs a Boolean argument'],
    ['name', { field: 'title', op: 'eq', value: 'a' }, 'needs a Boolean argument'],
    ['flag', { field: 'state', op: 'eq', value: 'SHUT' }, 'one of OPEN, CLOSED, DRAFT'],
    ['name', { field: 'state', op: 'eq', values: { open: 'OPEN' } }, "Its keys are the rows' spellings"],
    ['kind', { field: 'title', op: 'eq', values: { a: 'SHUT' } }, 'not a value of the argument'],
    ['name', { field: 'title', op: 'like' }, '"like" is not valid for op'],
    ['name', { field: 'title' }, 'has no op'],
    ['name', { field: 'title', op: 'eq', ignorecase: true }, 'is not a key of a rule'],
    ['name', { field: 'title', op: 'eq', refuse: '[' }, 'a regular expression'],
    ['name', 'eq', 'Give a rule such as'],
    ['name', 'or', 'needs an argument that takes filters'],
    ['filter', 'some', 'needs a to-many'],
    ['min', 'search', 'takes text'],
    ['first', 'param', 'sorts or pages the list'],
    ['all.title.is', { op: 'eq' }, 'Declare what that is'],
  ])('%s: %j', (key, entry, message) => {
    const error = refusal(() => jobs(SCHEMA, { [key]: entry }));
    expect([error.code, ...error.path.slice(0, 2)]).toEqual(['INVALID_OPTION', 'filters', key]);
    expect(error.message).toMatch(message);
  });

  test('two searches, and filters that are no object', () => {
    const twice = refusal(() => jobs('a: String, b: String', { a: 'search', b: 'search' }));
    expect(twice.path).toEqual(['filters', 'b']);
    expect(refusal(() => jobs('a: String', ['a'])).path).toEqual(['filters']);
  });
});
