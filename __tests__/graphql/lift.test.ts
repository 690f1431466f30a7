import fc from 'fast-check';
import {
  getNamedType,
  getNullableType,
  getVariableValues,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  parse,
  validate,
  visit,
} from 'graphql';
import { EnumType, fields, fragment, toRequest, variable, VariableType } from 'plainql';
import { batch, merge, omit, persist, pick, selectData } from 'plainql/compose';
import { fromGraphQL, toDocument, withSchema } from 'plainql/graphql';
import { fleet } from '../support/fleet';
import { github } from '../support/github';
import { holds } from '../support/property';
import { answer, harbour, randomDocument } from '../support/randomDocument';
import { refusal } from '../support/refusal';

const api = withSchema(fleet);
const boats = (__args, rest: object = { id: true }) => ({ query: { boats: { __args, ...rest } } });

/** The request, once graphql-js has accepted its text and its values. */
function checked(query, options?, { schema, toRequest } = api) {
  const request = toRequest(query, options);
  const document = parse(request.query);
  expect(validate(schema, document)).toEqual([]);
  const { variableDefinitions = [] } = document.definitions[0] as any;
  const sent = JSON.parse(JSON.stringify(request.variables));
  expect(getVariableValues(schema, variableDefinitions, sent).errors).toBeUndefined();
  return request;
}

test('plain JSON needs no markers, and a changing filter keeps one text', () => {
  const first = checked(boats({ where: { rig: 'KETCH' }, first: 5 }));
  const second = checked(boats({ where: { any: [{ name: 'x' }, { after: new Date(0) }] }, first: 6 }));
  expect(first).toEqual({
    query:
      'query ($boats_where: Where, $boats_first: Int!) { boats (where: $boats_where, first: $boats_first) { id } }',
    variables: { boats_where: { rig: 'KETCH' }, boats_first: 5 },
  });
  expect(second.query).toBe(first.query);
  expect(second.variables.boats_where).toEqual({
    any: [{ name: 'x' }, { after: '1970-01-01T00:00:00.000Z' }],
  });
});

test.each([
  [{ rigs: new EnumType('KETCH') }, { boats_rigs: 'KETCH' }],
  [{ where: null, near: undefined }, { boats_where: null }],
  [{ where: { id: 2n ** 64n, name: undefined } }, { boats_where: { id: '18446744073709551616' } }],
  [{ near: 2n ** 64n }, { boats_near: 2 ** 64 }],
  [{ near: new EnumType('1.10') }, { boats_near: 1.1 }],
  [{ data: { 'sea-state': [new EnumType('A'), undefined] } }, { boats_data: { 'sea-state': ['A'] } }],
  [
    { where: { any: [{ rig: 'SLOOP' }, { id: variable('ID', 1), name: 'x' }] } },
    { id: 1, boats_where_any: { rig: 'SLOOP' }, boats_where_any_name: 'x' },
  ],
  [{ data: { a: 1, b: variable('Int', 2) } }, { b: 2 }],
])('sends the arguments in row %#', (args, variables) =>
  expect(checked(boats(args)).variables).toEqual(variables),
);

test('lifts from key forms, fragments and the directives that the schema knows', () => {
  const query = {
    'query @cached(ttl: 1)': {
      'boats(rigs: [KETCH]) @include(if: true)': {
        __all_on: [fragment('F', 'Node', { photo: { __args: { size: 2 } } })],
      },
    },
  };
  expect(checked(query).variables).toEqual({
    cached_ttl: 1,
    boats_rigs: ['KETCH'],
    include_if: true,
    photo_size: 2,
  });
  expect(api.toRequest(boats({}, { 'id @connection(key: "a")': true })).query).toContain('(key: "a")');
});

test('no supplied value reaches what was a literal, and no declared name is taken', () => {
  const query = {
    query: {
      __variables: { boats_first: 'Float' },
      boats: { __args: { first: 1, near: new VariableType('boats_first') }, id: true },
    },
  };
  const { variables } = checked(query, { variables: { boats_first: 2.5, boats_first2: 99 } });
  expect(variables).toEqual({ boats_first: 2.5, boats_first2: 1 });
});

test('takes the options of toRequest', () => {
  const query = {
    'query A': { __typename: true },
    'query B': boats({ first: 1, nope: 2 }, { id: true, x: true }).query,
  };
  expect(checked(query, { operationName: 'B', ignoreArgs: ['nope'], ignoreFields: ['x'] })).toMatchObject({
    operationName: 'B',
    variables: { boats_first: 1 },
  });
});

test.each([
  [{ where: undefined }, ['where']],
  [{ where: { id: undefined } }, ['where', 'id']],
  [{ data: { id: undefined } }, ['data', 'id']],
])('a mutation still refuses undefined in %j', (__args, path) => {
  const query = { mutation: { remove: { __args } } };
  expect(refusal(() => api.toRequest(query))).toMatchObject({
    code: 'UNDEFINED_VALUE',
    path: ['mutation', 'remove', '__args', ...path],
  });
  expect(toRequest(api.lift(query, { undefinedArgs: 'omit' }))).toEqual(
    checked(query, { undefinedArgs: 'omit' }),
  );
});

test.each([
  [boats({ frist: 1 }), 'query.boats.__args.frist', 'Did you mean "first"'],
  [boats({}, { nmae: true }), 'query.boats.nmae', 'Did you mean "name"'],
  [boats({ where: { rig: 'KETHC' } }), 'query.boats.__args.where.rig', '"KETCH"'],
  [boats({ where: { any: [{ nmae: 'x' }] } }), 'query.boats.__args.where.any.0.nmae', 'Did you mean "name"'],
  [boats({}, { owner: true }), 'query.boats.owner', 'must have a selection'],
  [boats({ first: '5' }), 'query.boats.__args.first', 'Int cannot represent'],
  [boats({ first: null }), 'query.boats.__args.first', 'null'],
  [boats({ where: { name: new EnumType('A') } }), 'query.boats.__args.where.name', 'String cannot'],
  [
    boats({}, { __on: { __typeName: 'Bot', id: true } }),
    'query.boats.__on.__typeName',
    'Did you mean "Boat"',
  ],
  [boats({}, { cargo: { __scalars: true } }), 'query.boats.cargo.__scalars', '"Thing"'],
  [
    boats({}, { 'crew @connection(key: "a")': { x: true } }),
    'query.boats.crew @connection(key: "a").x',
    '"x"',
  ],
  [boats({ near: new EnumType('1e999') }), 'query.boats.__args.near', 'does not fit'],
  [{ mutation: { __scalars: true } }, 'mutation', 'every mutation'],
  [boats({}, { __scalars: { id: false } }), 'query.boats.__scalars', 'true or false'],
])('refuses row %#, which does not fit the schema', (query, path, words) => {
  const error = refusal(() => api.toRequest(query));
  expect([error.path.join('.'), error.message]).toEqual([path, expect.stringContaining(words)]);
});

test('reports the fault of the operation that was chosen', () => {
  const query = { 'query A': { a: true }, 'query B': { b: true } };
  expect(refusal(() => api.toRequest(query, { operationName: 'B' })).path).toEqual(['query B', 'b']);
});

test('refuses an operation that the schema lacks', () =>
  expect(refusal(() => withSchema(harbour).toRequest({ mutation: { a: true } })).message).toContain(
    'not supported',
  ));

test("a condition on a subscription's root stays literal", () =>
  expect(checked({ subscription: { 'wind(at: 1) @include(if: true)': true } }).variables).toEqual({
    wind_at: 1,
  }));

describe('twin fields', () => {
  const photo = (size) => ({ photo: { __args: { size } } });
  const node = (selection) => ({ query: { node: { __args: { id: 1 }, ...selection } } });

  test('share a variable through fragments and parents', () => {
    const owner = { owner: photo(1) };
    const query = boats({}, { ...owner, __all_on: [fragment('F', 'Boat', owner)], __on: owner });
    expect(checked(query).variables).toEqual({ photo_size: 1 });
  });

  test('on different object types stay apart, whatever their values', () => {
    const query = (a, b) => node({ '... on Boat': photo(a), '... on Person': photo(b) });
    expect(checked(query(1, 1)).query).toBe(checked(query(1, 2)).query);
  });

  test('on different object types share with one on their interface', () => {
    const { variables } = checked(node({ '... on Boat': photo(1), '... on Person': photo(1), ...photo(1) }));
    expect(variables).toEqual({ node_id: 1, photo_size: 1 });
  });

  test('that differ are refused', () =>
    expect(refusal(() => api.toRequest(node({ ...photo(1), __on: photo(2) }))).code).toBe('CONFLICT'));

  test('are found without unfolding fragments that double', () => {
    const levels = Array.from({ length: 40 }, (_, n) => {
      const below = `owner { boats { ...F${n + 1} } }`;
      return `fragment F${n} on Boat { a: ${below} b: ${below} }`;
    });
    const query = fromGraphQL(
      `{ boats { ...F0 } } ${levels.join(' ')} fragment F40 on Boat { photo(size: 1) }`,
    );
    expect(api.toRequest(query).variables).toEqual({ photo_size: 1 });
  });
});

describe('__scalars', () => {
  const ALL = 'id photo name rig tags built price length';
  const selected = (query, options?) => /boats \{ (.*) \} \}/.exec(checked(query, options).query)[1];
  const scalars = (rest = {}) => ({ query: { boats: { __scalars: true, ...rest } } });

  test.each([
    ['needs no argument and is not deprecated', scalars(), ALL],
    ['is not switched off', scalars({ id: false, photo: null, tags: false }), 'name rig built price length'],
    ['is not said otherwise', scalars({ id: { __aliasFor: 'sunk' } }), `${ALL.slice(3)} id: sunk`],
    ['omit leaves', omit(scalars({ id: false }), ['**.photo', 'boats.name']), 'rig tags built price length'],
    [
      'either of two merged parts has',
      merge(scalars({ id: false, rig: false }), scalars({ id: false })),
      ALL.slice(3),
    ],
    ['fields keeps', { query: { boats: fields({ __scalars: true, id: false }) } }, ALL.slice(3)],
  ])('selects what %s', (_, query, expected) => expect(selected(query)).toBe(expected));

  test('keeps a field that a merged query selects on a condition', () =>
    expect(selected(merge(scalars(), boats({}, { 'id @skip(if: true)': true })))).toContain(
      `... { ${ALL} }`,
    ));

  test.each([
    ['an alias in a merged query', merge(scalars(), boats({}, { 'name: rig': true }))],
    ['arguments in a merged query', merge(scalars(), boats({}, { 'photo(size: 1)': true }))],
    ['arguments in a fragment', scalars({ __on: { 'photo(size: 1)': true } })],
  ])('conflicts with %s', (_, query) => expect(refusal(() => api.toRequest(query)).code).toBe('CONFLICT'));

  test('stays off under includeFalsyKeys', () =>
    expect(selected(scalars({ __scalars: false, id: 0 }), { includeFalsyKeys: true })).toBe('id'));

  test('does not get back what omit took, under includeFalsyKeys', () =>
    expect(selected(omit(scalars(), ['**.id']), { includeFalsyKeys: true })).toBe(ALL.slice(3)));

  test.each([
    { ' __scalars': true },
    { '__scalars: __scalars': true },
    { __scalars: { __aliasFor: '__scalars' } },
  ])('cannot slip past omit as %j', (selection) =>
    expect(refusal(() => omit(boats({}, selection), ['**.name'])).code).toBe('INVALID_QUERY'),
  );

  test('obeys ignoreFields', () => expect(selected(scalars(), { ignoreFields: ['id'] })).toBe(ALL.slice(3)));

  test('is expanded after a batch', () =>
    expect(selected(batch({ a: scalars({ id: false }) }).query)).toBe(ALL.slice(3)));

  test('leaves pick to the fields beside it', () =>
    expect(selected(pick(scalars({ owner: { id: true } }), ['boats.owner']))).toBe('owner { id }'));

  test.each([
    ['toRequest', toRequest],
    ['toDocument', toDocument],
    ['toDocument in a fragment', (query) => toDocument(fragment('F', 'Query', query.query))],
    ['batch at the root', (query) => batch({ a: { query: query.query.boats } })],
    ['pick', (query) => pick(query, ['boats.name'])],
    ['selectData', (query) => selectData(query, { boats: [{}] })],
  ])('is refused by %s, which has no schema', (_, use) =>
    expect(refusal(() => use(scalars())).message).toContain('withSchema'),
  );
});

test('lift gives a query object for the same request', async () => {
  const query = {
    'query Fleet($n: Int = 1, $unused: ID)': {
      boats: {
        __args: { where: { rig: 'KETCH' }, near: variable('Float', 2), data: variable('JSON') },
        __all_on: [fragment('F', 'Boat', { __scalars: true, crew: { __args: { first: 3 }, total: true } })],
        big: { __aliasFor: 'photo', __args: { size: new VariableType('n') } },
      },
    },
  };
  const variables = { n: 5, data: [1] };
  const request = checked(query, { variables });
  expect(toRequest(api.lift(query), { variables })).toEqual(request);
  expect((await persist([api.lift(query)])).operations[0].body).toBe(request.query);
});

test('random documents give the same answer after lifting', () => {
  const { toRequest } = withSchema(harbour);
  holds(
    randomDocument(),
    (text) => {
      const { query, variables } = toRequest(fromGraphQL(text));
      expect(answer(query, JSON.parse(JSON.stringify(variables)))).toBe(answer(text));
    },
    200,
  );
});

test("random queries on GitHub's schema validate after lifting, and hold no literal", () => {
  const gitHub = withSchema(github);
  const SAMPLES = { Int: 3, Float: 1.5, Boolean: true };

  function build(choices: number[]) {
    let at = 0;
    const choose = (options: readonly any[]) => options[choices[at++ % choices.length] % options.length];
    const inputs = (list, depth) =>
      Object.fromEntries(
        list
          .filter(({ type }) => isNonNullType(type) || (depth > 0 && choose([true, false])))
          .map(({ name, type }) => [name, value(getNullableType(type), depth - 1)]),
      );
    function value(type, depth) {
      if (isListType(type)) return [value(getNullableType(type.ofType), depth)];
      if (isInputObjectType(type)) return inputs(Object.values(type.getFields()), depth);
      return isEnumType(type) ? choose(type.getValues()).name : (SAMPLES[type.name] ?? 'text');
    }
    function selection(type, depth: number) {
      const node: any = { __typename: true };
      if (isAbstractType(type) && github.getPossibleTypes(type).length) {
        const member = choose(github.getPossibleTypes(type));
        node.__on = { __typeName: member.name, ...selection(member, depth) };
      }
      if (!type.getFields) return node;
      for (let count = depth ? 3 : 0; count > 0; count--) {
        const field = choose(Object.values(type.getFields()));
        const child = getNamedType(field.type);
        const [key, __args] = [`f${at}`, inputs(field.args, 2)];
        node[key] = {
          __aliasFor: field.name,
          __args,
          ...(!isLeafType(child) && selection(child, depth - 1)),
        };
        if (choose([true, false, false])) node[`... on ${type.name}`] = { [key]: node[key] };
      }
      return isAbstractType(type) || type.name === 'Mutation'
        ? node
        : { ...node, __scalars: choose([true, false]) };
    }
    const type = choose(['query', 'query', 'mutation']);
    return { [type]: selection(github.getRootType(type), 3) };
  }

  const queries = fc.noBias(fc.array(fc.nat(9999), { minLength: 101, maxLength: 101 })).map(build);
  holds(
    queries,
    (query) => {
      const { query: text } = checked(query, undefined, gitHub);
      visit(parse(text), { Argument: ({ value }) => expect(value.kind).toBe('Variable') });
      expect(gitHub.validate(query)).toEqual([]);
    },
    100,
  );
}, 60_000);
