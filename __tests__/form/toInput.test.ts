import { buildSchema, graphqlSync } from 'graphql';
import { EnumType, fromPlainData, jsonToGraphQLQuery, toPlainData, toRequest, variable } from 'plainql';
import { toInput } from 'plainql/form';
import { withSchema } from 'plainql/graphql';
import { refusal } from '../support/refusal';
import stored from './stored-input-0.3.json';

const schema = buildSchema(`
  scalar Date scalar DateTime scalar BigInt scalar Decimal scalar UUID scalar Upload scalar Time
  scalar jsonb scalar JSON scalar Money
  enum Rig { KETCH SLOOP }
  input BoatPatch {
    name: String, log: String, crew: Int, length: Float, afloat: Boolean, rig: Rig, ownerId: ID, token: UUID
    builtOn: Date, seenAt: DateTime, opensAt: Time, serial: BigInt, price: Decimal, fee: Money
    tags: [String!], rigs: [Rig!], sizes: [Int], photo: Upload, papers: [Upload!], specs: jsonb, extra: JSON
    berth: BerthInput, address: Address, sails: [SailInput!], tender: BoatPatch, pay: Payment
  }
  input BerthInput { pier: String!, place: Int! }
  input Address { id: ID, street: String, city: String }
  input SailInput { id: ID, name: String!, area: Int, furled: Boolean }
  input Payment @oneOf { card: String, account: Int }
  input BoatInput { id: ID!, name: String!, crew: Int!, masts: Int! = 1, rig: Rig = SLOOP, note: String = null }

  input StringSet { set: String }
  input DateTimeSet { set: DateTime }
  input ProductInput { name: String, category: ID, shelves: [ID!], maker: ID!, profile: ProfileInput }
  input ProfileInput { bio: String, author: AuthorRelation }
  input IntSet { set: Int, increment: Int }
  input TagsSet { set: [String!], push: [String!] }
  input UserWhereUniqueInput { id: Int, AND: [UserWhereUniqueInput!] }
  input AuthorRelation { connect: UserWhereUniqueInput, disconnect: Boolean }
  input CommentWhere { AND: [CommentWhere!], text: String, spam: Boolean }
  input CommentsRelation { set: [UserWhereUniqueInput!], connect: [UserWhereUniqueInput!], deleteMany: [CommentWhere!] }
  type Post { dueOn: DateTime }
  input PostUpdate { dueOn: DateTimeSet, title: StringSet, views: IntSet, tags: TagsSet, author: AuthorRelation, comments: CommentsRelation }

  type Query { echo(boat: BoatPatch): String }`);

const { input } = withSchema(schema);
// What a generated module holds has been through text.
const [BoatPatch, BoatInput, PostUpdate] = ['BoatPatch', 'BoatInput', 'PostUpdate'].map((name) =>
  JSON.parse(JSON.stringify(input(name))),
);

const json = (value) => JSON.parse(JSON.stringify(value));
const boat = (values, options = {}) => json(toInput(values, { ...BoatPatch, ...options }));
const post = (values, options = {}) => json(toInput(values, { ...PostUpdate, ...options }));

/** Reads a form that has the inputs in its text, and any that are `unsent`. */
function form(text: string, { unsent = [], ...options }: any = {}) {
  const values = new URLSearchParams(text);
  return boat(values, { names: [...values.keys(), ...unsent], ...options });
}

describe('a form', () => {
  test.each([
    ['name=+Tern+&crew=+3+&length=9.50', { name: ' Tern ', crew: 3, length: 9.5 }],
    ['crew=0&afloat=false', { crew: 0, afloat: false }],
    [
      'serial=9007199254740993&price=0.10&ownerId=007',
      { serial: '9007199254740993', price: '0.10', ownerId: '007' },
    ],
    [
      'name=&crew=&rig=&builtOn=&ownerId=&afloat=&fee=',
      { name: '', crew: null, rig: null, builtOn: null, ownerId: null, afloat: null, fee: null },
    ],
    ['afloat=on', { afloat: true }],
    ['afloat=0', { afloat: false }],
    ['afloat=0&afloat=1', { afloat: true }],
    ['afloat=true&afloat=false', { afloat: true }],
    ['afloat=&afloat=on', { afloat: true }],
    ['log=a%0D%0Ab', { log: 'a\nb' }],
    ['tags=a,b', { tags: ['a,b'] }],
    ['tags[]=&tags[]=a&tags[]=b&rigs=KETCH', { tags: ['a', 'b'], rigs: ['KETCH'] }],
    ['tags=', { tags: [] }],
    ['sizes[10]=3&sizes[2]=1', { sizes: [1, 3] }],
    ['berth[pier]=A&berth.place=4', { berth: { pier: 'A', place: 4 } }],
    ['berth.pier=&berth.place=', { berth: null }],
    ['pay.card=&pay.account=5', { pay: { account: 5 } }],
    ['specs={"a":1}&extra={"a":1}&fee=3+EUR', { specs: { a: 1 }, extra: '{"a":1}', fee: '3 EUR' }],
    [
      'sails[0][name]=jib&sails[0][furled]=on&sails[1][name]=main&sails[2][name]=',
      {
        sails: [
          { name: 'jib', furled: true },
          { name: 'main', furled: false },
        ],
      },
    ],
  ])('%s', (text, expected) => expect(form(text)).toEqual(expected));

  test("days and times are the user's", () => {
    const timeZone = 'America/New_York';
    expect(form('seenAt=2026-03-04T22:30&builtOn=2026-03-04', { timeZone })).toEqual({
      seenAt: '2026-03-05T03:30:00.000Z',
      builtOn: '2026-03-04',
    });
    expect(form('seenAt=2026-07-04', { timeZone })).toEqual({ seenAt: '2026-07-04T04:00:00.000Z' });
    expect(boat({ builtOn: new Date('2026-03-05T03:30Z') }, { timeZone })).toEqual({ builtOn: '2026-03-04' });
  });

  test('what is not sent is an unticked box or an empty selection', () => {
    const unsent = ['afloat', 'tags[]', 'rig', 'sails[].name', 'name', 'ownerId', 'photo'];
    const cleared = { afloat: false, tags: [], rig: null, sails: [], name: null, ownerId: null };
    expect(form('', { unsent })).toEqual(cleared);
    const previous = { name: '', log: 'Gift', crew: null };
    expect(form('', { unsent: ['name', 'log', 'crew'], previous })).toEqual({ log: null });
    expect(refusal(() => form('id=1&crew=2', { ...BoatInput, unsent: ['name'] })).path).toEqual(['name']);
  });

  test('a name stands for its parts', () => {
    const text = 'sails[0][name]=jib&sails[0][area]=9&address.city=Oban&addressee=Ann';
    expect(form(text, { names: ['sails', 'address'] })).toEqual({
      sails: [{ name: 'jib', area: 9 }],
      address: { city: 'Oban' },
    });
  });

  test('an input that the type lacks is stripped if it holds no edit', () => {
    const text = 'name=Tern&id=7&nodeId=x&_csrf=x&$ACTION_ID=1&remark=';
    expect(form(text, { unsent: ['agree'] })).toEqual({ name: 'Tern' });
  });

  test('no other key is read', () => {
    const names = ['name', 'address.city'];
    const expected = { name: 'Tern', address: { city: 'Oban' } };
    expect(form('name=Tern&name.x=1&crew=9&_csrf=x&address[city]=Oban&address[id]=1', { names })).toEqual(
      expected,
    );
    expect(boat({ name: 'Tern', crew: 9, address: { city: 'Oban', id: 1 } }, { names })).toEqual(expected);
  });

  test('files stay files, and an empty file input leaves its field alone', async () => {
    const options = { ...BoatPatch, names: ['photo', 'papers'] };
    const [chosen, empty] = [new FormData(), new FormData()];
    const file = new File([], 'empty.txt');
    for (const name of options.names) {
      chosen.append(name, file);
      empty.append(name, new File([], '', { type: 'application/octet-stream' }));
    }
    const result: any = toInput(chosen, options);
    expect([result.photo === file, result.papers[0] === file]).toEqual([true, true]);
    expect(toInput(empty, options)).toEqual({});
    expect(toInput(await new Response(empty).formData(), options)).toEqual({});
    expect(form('photo=&papers=')).toEqual({});
  });

  test.each([
    ['crew=many', 'INVALID_VALUE', ['crew']],
    ['crew=1.5', 'INVALID_VALUE', ['crew']],
    ['length=1,5', 'INVALID_VALUE', ['length']],
    ['crew=1&crew=2', 'INVALID_VALUE', ['crew']],
    ['afloat=maybe', 'INVALID_VALUE', ['afloat']],
    ['rigs=KETCH&rigs=ketch) {', 'INVALID_VALUE', ['rigs', 1]],
    ['token=7', 'INVALID_VALUE', ['token']],
    ['builtOn=2026-02-30', 'INVALID_VALUE', ['builtOn']],
    ['seenAt=2026-03-08T02:30', 'INVALID_VALUE', ['seenAt']],
    ['photo=boat.jpg', 'INVALID_VALUE', ['photo']],
    ['specs={a', 'INVALID_VALUE', ['specs']],
    ['specs.a=1', 'INVALID_VALUE', ['specs']],
    ['berth.pier=A', 'INVALID_VALUE', ['berth', 'place']],
    ['berth.pier=A&berth.place=', 'INVALID_VALUE', ['berth', 'place']],
    ['sails[4].name=jib&sails[4].area=x', 'INVALID_VALUE', ['sails', 4, 'area']],
    ['pay.card=1&pay.account=2', 'INVALID_VALUE', ['pay']],
    ['nmae=Tern', 'UNKNOWN_FIELD', ['nmae']],
    ['address.city=Oban&address.stret=Quay', 'UNKNOWN_FIELD', ['address', 'stret']],
    ['address=Oban&address.city=Oban', 'CONFLICT', ['address']],
  ])('%s is refused', (text, code, path) => {
    expect(refusal(() => form(text, { timeZone: 'America/New_York' }))).toMatchObject({ code, path });
  });
});

describe('a row', () => {
  test('loses what the type lacks, and keeps its own text', () => {
    const row = {
      __typename: 'Boat',
      id: 7,
      name: undefined,
      log: 'a\r\nb',
      tags: ['', 'a'],
      specs: 'text',
      rig: new EnumType('KETCH'),
      seenAt: new Date(0),
      price: { toJSON: () => '1.5' },
      sails: [{ __typename: 'Sail', name: 'jib', boatId: 7 }],
      'address.city': 'Oban',
    };
    expect(boat(row)).toEqual({
      log: 'a\r\nb',
      tags: ['', 'a'],
      specs: 'text',
      rig: 'KETCH',
      seenAt: '1970-01-01T00:00:00.000Z',
      price: '1.5',
      sails: [{ name: 'jib' }],
      address: { city: 'Oban' },
    });
  });

  test.each([
    [{ name: { first: 'T' } }, ['name']],
    [{ seenAt: new Date(NaN) }, ['seenAt']],
    [{ length: NaN }, ['length']],
    [{ name: new File(['x'], 'x') }, ['name']],
    [{ tags: ['a', null] }, ['tags', 1]],
    [{ address: 'Oban' }, ['address']],
    [{ sails: { nodes: [{ name: 'jib' }] } }, ['sails', 0]],
  ])('%p is refused', (row, path) => expect(refusal(() => boat(row)).path).toEqual(path));

  test('a required value may be missing only where there is a default', () => {
    const read = (values) => toInput(values, BoatInput);
    expect(read({ id: 1, name: '', crew: '2', masts: '' })).toEqual({ id: '1', name: '', crew: 2 });
    expect(refusal(() => read({ id: 1, name: 'Tern' })).message).toBe(
      'crew: A value is required here. Give one.',
    );
    expect(refusal(() => read({ id: 1, name: 'Tern', crew: 2, masts: null })).path).toEqual(['masts']);
  });
});

describe('with previous', () => {
  const previous = {
    __typename: 'Boat',
    id: 7,
    name: null,
    log: 'a\nb',
    crew: 2,
    price: '12.5000',
    ownerId: 3,
    afloat: null,
    rig: 'KETCH',
    seenAt: '2026-11-01T01:30:45.123456-05:00',
    opensAt: '09:00:00',
    tags: null,
    sizes: [1, 2],
    photo: 'https://example.com/tern.jpg',
    extra: { a: 1, b: [2] },
    berth: null,
    address: { __typename: 'Address', street: 'Quay', city: 'Oban' },
    sails: [{ id: 1, name: 'jib', area: 9, colour: 'red' }],
    tender: { name: 'Chick', crew: 1 },
    port: { code: 'OBN' },
  };
  const options = { previous, timeZone: 'America/New_York' };

  test('an untouched form changes nothing', () => {
    const text =
      'id=7&name=&log=a%0D%0Ab&crew=2&price=12.5&ownerId=3&rig=KETCH&seenAt=2026-11-01T01:30&opensAt=09:00&sizes=1&sizes=2' +
      '&photo=&extra={"b":[2],"a":1}&berth.pier=&berth.place=&address.city=Oban&sails[0].name=jib';
    expect(form(text, { ...options, unsent: ['afloat', 'tags'] })).toEqual({});
  });

  test('nor does an untouched row', () => expect(boat(json(previous), options)).toEqual({}));

  test.each([
    [{ crew: '3' }, { crew: 3 }],
    [{ crew: '' }, { crew: null }],
    [{ log: '' }, { log: '' }],
    [{ log: 'a b' }, { log: 'a b' }],
    [{ afloat: false }, { afloat: false }],
    [{ length: '' }, { length: null }],
    [{ price: '12.50001' }, { price: '12.50001' }],
    [{ seenAt: '2026-11-01T09:31' }, { seenAt: '2026-11-01T14:31:00.000Z' }],
    [{ seenAt: new Date('2026-11-01T06:30:45.123Z') }, {}],
    [{ sizes: [2, 1] }, { sizes: [2, 1] }],
    [{ sizes: [] }, { sizes: [] }],
    [{ sizes: null }, { sizes: null }],
    [{ extra: { a: '1', b: [2] } }, { extra: { a: '1', b: [2] } }],
    [{ extra: { a: 1 } }, { extra: { a: 1 } }],
    [{ address: null }, { address: null }],
    // A server may replace such an object whole, but not a patch.
    [{ address: { city: 'Brest' } }, { address: { street: 'Quay', city: 'Brest' } }],
    [{ address: { id: 5 } }, { address: { id: '5' } }],
    [{ tender: { name: 'Chick', crew: '2' } }, { tender: { crew: 2 } }],
    [{ sails: [{ id: 1, name: 'genoa' }] }, { sails: [{ id: '1', name: 'genoa', area: 9 }] }],
    [{ sails: [{ name: 'genoa' }] }, { sails: [{ name: 'genoa' }] }],
  ])('%j gives %j', (edit, expected) => expect(boat({ ...previous, ...edit }, options)).toEqual(expected));

  test.each([
    [{ port: { code: 'BES' } }, ['port']],
    [{ id: 8 }, ['id']],
    [{ sails: [{ ...previous.sails[0], colour: 'blue' }] }, ['sails', 0, 'colour']],
  ])('%j would be lost, and is refused', (edit, path) => {
    expect(refusal(() => boat({ ...previous, ...edit }, options))).toMatchObject({
      code: 'UNKNOWN_FIELD',
      path,
    });
  });

  test('a related row is compared with the id that its input takes', () => {
    const fetched = {
      category: { id: 3, name: 'Rope' },
      shelves: [{ id: 1 }],
      maker: { id: 9 },
      profile: { bio: 'Old', author: { id: 1 } },
    };
    const read = (values) => toInput(values, { ...input('ProductInput'), previous: fetched });
    expect(read(json(fetched))).toEqual({ maker: '9' });
    expect(read({ category: '3', shelves: ['1'], maker: '9' })).toEqual({ maker: '9' });
    expect(read({ category: '4', 'profile.bio': 'New' })).toEqual({
      category: '4',
      maker: '9',
      profile: { bio: 'New' },
    });
    expect(refusal(() => read({ category: { id: 3, name: 'Cord' } })).path).toEqual(['category']);
  });

  test.each(['boatPatch', 'patch', 'update'])(
    "%s, in a mutation's input, is compared with the row",
    (key) => {
      const update = withSchema(`
      input BoatFields { name: String, crew: Int }
      input UpdateBoatInput { id: Int!, ${key}: BoatFields! }`).input('UpdateBoatInput');
      const fetched = { id: 7, name: 'Tern', crew: 2 };
      const read = (row) => toInput({ [key]: row }, { ...update, previous: fetched });
      expect(read({ ...fetched, crew: '3' })).toEqual({ id: 7, [key]: { crew: 3 } });
      expect(read({ ...fetched })).toEqual({ id: 7, [key]: {} });
      // A related row of the same type is another row.
      expect(boat({ tender: { crew: 2 } }, { previous: fetched })).toEqual({ tender: { crew: 2 } });
    },
  );

  test('a value stays if the server would miss it, or put a default in its place', () => {
    const fetched = { id: 7, name: 'Tern', crew: 2, masts: 1, rig: 'KETCH', note: 'Old' };
    const result = toInput({ name: 'Tern', crew: '3' }, { ...BoatInput, previous: fetched });
    expect(json(result)).toEqual({ id: '7', name: 'Tern', crew: 3, rig: 'KETCH' });
  });
});

describe("Prisma's inputs", () => {
  test('a value goes into set, and an operation stays', () => {
    expect(post({ title: '', views: '', tags: 'a' })).toEqual({
      title: { set: '' },
      views: { set: null },
      tags: { set: ['a'] },
    });
    expect(post({ views: { increment: '1' }, author: { connect: { id: '2' } } })).toEqual({
      views: { increment: 1 },
      author: { connect: { id: 2 } },
    });
  });

  test.each([
    [{ author: { id: 2 } }, 'author'],
    [{ author: { id: 2, connect: undefined } }, 'author'],
    [{ 'author.connect.id': '' }, 'author'],
    [{ author: 2 }, 'author'],
    [{ author: null }, 'author'],
    [{ author: { connect: { ID: 2 } } }, 'author.connect'],
    [{ comments: [{ id: 1, text: 'Edited' }] }, 'comments'],
  ])('%j is refused', (values, path) => {
    const previous = { author: { id: 1 }, comments: [{ id: 1, text: 'First' }] };
    for (const options of [{}, { previous }])
      expect(refusal(() => post(values, options)).path.join('.')).toBe(path);
  });

  test('a new row is connected to nothing if nothing is chosen', () => {
    const create = withSchema(`
      input Key { id: Int }
      input Link { connect: Key }
      input PostCreate { title: String, editor: Link }`).input('PostCreate');
    expect(form('title=A&editor.connect.id=', create)).toEqual({ title: 'A' });
  });

  test('a relation that has not changed is left out', () => {
    const previous = {
      title: 'A',
      views: 2,
      tags: ['a'],
      author: { id: 1, name: 'Ann' },
      comments: [{ id: 1 }],
    };
    expect(post({ ...json(previous), views: '2', title: 'B' }, { previous })).toEqual({
      title: { set: 'B' },
    });
    expect(post({ 'author.connect.id': '1', views: { set: 2 } }, { previous })).toEqual({});
  });

  test.each(['dueOn', 'Post.dueOn'])('columns says that %s holds a day, which no zone moves', (path) => {
    const options = { ...input('PostUpdate', { columns: { [path]: 'Date' } }), timeZone: 'America/New_York' };
    const previous = { dueOn: '2026-03-04T00:00:00.000Z' };
    expect(post({ dueOn: '2026-03-04' }, { ...options, previous })).toEqual({});
    expect(post({ dueOn: '2026-03-03' }, { ...options, previous })).toEqual({
      dueOn: { set: '2026-03-03T00:00:00.000Z' },
    });
  });

  test('a filter is never stripped', () => {
    const comments = { deleteMany: [{ txet: 'x', spam: true }] };
    expect(post({ comments })).toEqual({ comments });
    expect(refusal(() => post({ comments: { deleteMany: 'spam' } })).path).toEqual([
      'comments',
      'deleteMany',
      0,
    ]);
    expect(refusal(() => toInput({ text: '' }, input('CommentWhere'))).message).toContain('fromForm');
  });
});

test('the result is an argument, a variable, plain data, and JSON for any client', () => {
  const value = toInput({ rig: 'KETCH', rigs: ['SLOOP'], crew: '2' }, BoatPatch);
  const query = (boat) => ({ query: { echo: { __args: { boat } } } });
  const requests = [
    { query: jsonToGraphQLQuery(query(value)), variables: {} },
    toRequest(query(variable('BoatPatch', value))),
    toRequest(fromPlainData(json(toPlainData(query(value))))),
    withSchema(schema).toRequest(query(value)),
    { query: 'query ($boat: BoatPatch) { echo(boat: $boat) }', variables: json({ boat: value }) },
  ];
  const rootValue = { echo: ({ boat }) => JSON.stringify(boat) };
  for (const { query: source, variables: variableValues } of requests)
    expect(graphqlSync({ schema, source, variableValues, rootValue })).toEqual({
      data: { echo: '{"crew":2,"rig":"KETCH","rigs":["SLOOP"]}' },
    });
});

test('scalars gives a custom scalar its type', () => {
  const patch = input('BoatPatch', { scalars: { Money: 'Float', JSON: 'Json' } });
  expect(form('fee=2.5&extra=[1]', patch)).toEqual({ fee: 2.5, extra: [1] });
});

test('an input type that 0.3 wrote keeps its meaning', () => {
  expect(
    form('name=Tern&masts=&rig=KETCH&seenAt=2026-03-04&specs=[1]&berth.pier=&berth.buoy=2', stored),
  ).toEqual({
    name: 'Tern',
    rig: 'KETCH',
    seenAt: '2026-03-04T00:00:00.000Z',
    specs: [1],
    berth: { buoy: 2 },
  });
});

test('__proto__ is only a key', () => {
  const text =
    '{"__proto__":{"crew":1},"constructor":{"prototype":{"crew":1}},"specs":{"__proto__":{"crew":1}}}';
  const result: any = toInput(JSON.parse(text), BoatPatch);
  expect(JSON.stringify(result)).toBe('{"specs":{"__proto__":{"crew":1}}}');
  expect(boat({ '__proto__[crew]': 1, 'constructor.prototype.crew': 1 })).toEqual({});
  expect([result.crew, ({} as any).crew]).toEqual([undefined, undefined]);
});

test('the limits hold', () => {
  const circle: any = {};
  circle.tender = circle;
  expect(refusal(() => boat(circle)).code).toMatch(/CYCLE|TOO_DEEP/);
  expect(refusal(() => boat({ specs: circle })).code).toBe('CYCLE');
  expect(refusal(() => form(`${'tender.'.repeat(5000)}crew=1`)).code).toBe('TOO_DEEP');
  expect(refusal(() => boat({ sizes: Array(20).fill(1) }, { maxNodes: 10 })).code).toBe('TOO_LARGE');
  expect(form('sizes[4000000000]=1')).toEqual({ sizes: [1] });
});

test.each([
  ['a form without names', () => toInput(new FormData(), BoatPatch)],
  ['names that are no list', () => boat({}, { names: 'crew' })],
  ['previous that is no row', () => boat({}, { previous: [] })],
  ['an unknown zone', () => boat({}, { timeZone: 'Mars' })],
  ['no input type', () => toInput({}, undefined as any)],
  ['an unknown type', () => input('Rig')],
  ['an unknown scalar', () => input('BoatPatch', { scalars: { Cash: 'Float' } })],
  ['an unknown kind', () => input('BoatPatch', { scalars: { Money: 'Cash' } })],
])('%s is refused', (_, run) => expect(refusal(run).code).toBe('INVALID_OPTION'));
