import fc from 'fast-check';
import { EnumType, fields, fragment, jsonToGraphQLQuery, toRequest, variable } from 'plainql';
import { merge, omit } from 'plainql/compose';
import { entity, select } from 'plainql/model';
import { holds } from '../support/property';
import { refusal } from '../support/refusal';

const Person = entity('Person', {
  id: true,
  secret: { include: 'isAdmin' },
  profile: () => Profile,
  articles: () => Article,
  boss: { type: () => Person, skip: 'isGuest' },
});
const Profile = entity('Profile', { nick: true });
const Article = entity(
  'Article',
  { title: true, author: () => Person, type: () => Type },
  { default: { relations: { type: true } } },
);
const Type = entity('Type', { section: true });

const text = (type, options?) => jsonToGraphQLQuery(select(type, options));

describe('relations', () => {
  test.each([
    [undefined, 'id'],
    [null, 'id'],
    [{ profile: true }, 'id profile { nick }'],
    [{ profile: {} }, 'id profile { nick }'],
    [{ profile: false, articles: null, boss: undefined }, 'id'],
    [{ boss: true, profile: true }, 'id profile { nick } boss { id }'],
    [{ boss: { boss: { boss: true } } }, 'id boss { id boss { id boss { id } } }'],
    [{ articles: true }, 'id articles { title type { section } }'],
    [{ articles: { type: undefined } }, 'id articles { title type { section } }'],
    [{ articles: { type: false } }, 'id articles { title }'],
    [{ articles: { author: true } }, 'id articles { title author { id } type { section } }'],
    [fields('boss.profile', 'boss'), 'id boss { id profile { nick } }'],
    [
      { boss: { __args: { rank: new EnumType('TOP'), at: new Date(0) } } },
      'id boss (rank: TOP, at: "1970-01-01T00:00:00.000Z") { id }',
    ],
    [{ boss: { __directives: { include: { if: '$all' } } } }, 'id boss @include(if: $all) { id }'],
    [{ boss: { __args: null, __directives: false } }, 'id boss { id }'],
  ])('%j', (relations, expected) => expect(text(Person, { relations })).toBe(expected));

  test('a key form gives an alias, fixed arguments or a type condition', () => {
    const Hit = entity('Hit', {
      'icon(size: 16)': true,
      'mine: boss': () => Person,
      '... on Profile': () => Profile,
    });
    expect(text(Hit, { relations: { 'mine: boss': { __args: { n: 1 } }, '... on Profile': true } })).toBe(
      'icon(size: 16) mine: boss (n: 1) { id } ... on Profile { nick }',
    );
  });

  test('the top level takes the arguments of the field that holds the selection', () => {
    const person = select(Person, { relations: { __args: { id: 7 } } });
    expect(jsonToGraphQLQuery({ person })).toBe('person (id: 7) { id }');
  });

  test('any tree of relations gives that tree, with the scalars at each level', () => {
    const Node = entity('Node', { id: true, a: () => Node, b: () => Node });
    const { tree } = fc.letrec((tie) => ({
      tree: fc.record({ a: tie('edge'), b: tie('edge') }, { requiredKeys: [] }),
      edge: fc.oneof({ maxDepth: 6 }, fc.boolean(), tie('tree')),
    }));
    const paths = (value, at = '') =>
      value ? [at + 'id', ...Object.keys(value).flatMap((key) => paths(value[key], `${at}${key}.`))] : [];
    holds(tree, (relations) => expect(select(Node, { relations })).toEqual(fields(paths(relations))), 300);
  });
});

describe('defaults', () => {
  const Feed = entity(
    'Feed',
    { id: true, top: () => Article },
    { default: { relations: { top: { __args: { first: 10, open: true }, author: true, type: false } } } },
  );

  test.each([
    [{}, 'id top (first: 10, open: true) { title author { id } }'],
    [{ top: true }, 'id top (first: 10, open: true) { title author { id } }'],
    [{ top: false }, 'id'],
    [
      { top: { __args: { first: 1, after: 'x' }, author: false } },
      'id top (first: 1, open: true, after: "x") { title }',
    ],
    [{ top: { __args: false, author: false, type: true } }, 'id top { title type { section } }'],
  ])('lie under %j', (relations, expected) => expect(text(Feed, { relations })).toBe(expected));

  const Ping = entity('Ping', { id: true, pong: () => Pong }, { default: { relations: { pong: true } } });
  const Pong = entity(
    'Pong',
    { ping: { type: () => Ping, skip: 'flat' }, n: true },
    { default: { relations: { ping: true } } },
  );
  const Self = entity('Self', { id: true, up: () => Self }, { default: { relations: { up: { up: true } } } });

  test.each([
    [Ping, {}, 'pong.ping.pong'],
    [Ping, { pong: { ping: { pong: true } } }, 'pong.ping.pong.ping.pong'],
    [Self, {}, 'up.up'],
  ])('that never end are refused (%#)', (type, relations, path) => {
    const error = refusal(() => select(type, { relations }));
    expect([error.code, error.path.join('.')]).toEqual(['CYCLE', path]);
    expect(error.message).toBe(`${path}: These relations never end. Set one to false.`);
  });

  test('that go round can be ended by false, by a condition or by themselves', () => {
    expect(text(Ping, { relations: { pong: { ping: { pong: false } } } })).toBe('id pong { ping { id } n }');
    expect(text(Ping, { conditions: { flat: true } })).toBe('id pong { n }');
    const Twice = entity(
      'Twice',
      { id: true, up: () => Twice },
      { default: { relations: { up: { up: { up: false } } } } },
    );
    expect(text(Twice)).toBe('id up { id up { id } }');
  });
});

describe('conditions', () => {
  const Card = entity('Card', {
    id: true,
    shown: { include: 'a' },
    hidden: { skip: 'a' },
    both: { include: 'a', skip: 'b' },
    big: { include: ({ size }) => size > 1 },
    small: { skip: ({ size }) => size > 1 },
  });

  test.each([
    [undefined, 'id hidden small'],
    [{ a: false, other: true }, 'id hidden small'],
    [{ a: true }, 'id shown both small'],
    [{ a: 1, b: 'yes', size: 2 }, 'id shown big'],
  ])('%j', (conditions, expected) => expect(text(Card, { conditions })).toBe(expected));

  test('hold at every depth, and outrank a relation that is asked for', () => {
    const relations = { boss: true };
    expect(text(Person, { relations, conditions: { isAdmin: true } })).toBe('id secret boss { id secret }');
    expect(text(Person, { relations, conditions: { isGuest: true } })).toBe('id');
  });

  test("default ones of the root hold throughout, and another entity's for its own fields", () => {
    const Team = entity(
      'Team',
      { pin: { include: 'isAdmin' }, lead: () => Person },
      { default: { conditions: { isAdmin: true } } },
    );
    const Club = entity('Club', { team: () => Team });
    expect(text(Team, { relations: { lead: true } })).toBe('pin lead { id secret }');
    expect(text(Team, { relations: { lead: true }, conditions: { isAdmin: false } })).toBe('lead { id }');
    expect(text(Club, { relations: { team: { lead: true } } })).toBe('team { pin lead { id } }');
  });

  test('an entity with nothing left selects __typename, so its field stays valid', () => {
    const Vault = entity('Vault', { gold: { include: 'isAdmin' }, inner: () => Vault });
    expect(text(Vault)).toBe('__typename');
    expect(text(Vault, { relations: { inner: { __args: { n: 1 } } } })).toBe('inner (n: 1) { __typename }');
  });
});

describe('inheritance', () => {
  const Admin = entity(
    'Admin',
    { level: true, secret: true, articles: false },
    { extends: Person, default: { relations: { profile: true, articles: true } } },
  );

  test('adds, overrides and switches off fields, and leaves the base as it was', () => {
    expect(text(Admin)).toBe('id secret profile { nick } level');
    expect(text(Person, { relations: { articles: { type: false } } })).toBe('id articles { title }');
  });

  test('lays defaults over those of the base', () => {
    const child = (relations) => entity('Root', {}, { extends: Admin, default: { relations } });
    expect(text(child({ boss: true }))).toBe('id secret profile { nick } boss { id } level');
    expect(text(child({ profile: false }))).toBe('id secret level');
  });
});

describe('a selection', () => {
  test('is fresh, down to its arguments', () => {
    const where = { tags: ['a'] };
    const Tag = entity(
      'Tag',
      { id: true, up: () => Profile },
      { default: { relations: { up: { __args: { where } } } } },
    );
    const first: any = select(Tag);
    first.up.__args.where.tags.push('b');
    first.up.more = true;
    expect(select(Tag)).toStrictEqual({ id: true, up: { __args: { where: { tags: ['a'] } }, nick: true } });
  });

  test('keeps one marker one variable', () => {
    const __args = { first: variable('Int', 3) };
    const me = select(Person, { relations: { profile: { __args }, boss: { __args } } });
    expect(toRequest({ query: { me } })).toEqual({
      query: 'query ($first: Int) { me { id profile (first: $first) { nick } boss (first: $first) { id } } }',
      variables: { first: 3 },
    });
  });

  test('composes', () => {
    const query = merge(
      { query: { me: select(Person, { conditions: { isAdmin: true } }) } },
      { query: { me: { profile: { __all_on: [fragment('Bits', 'Profile', select(Profile))] } } } },
    );
    expect(jsonToGraphQLQuery(omit(query, ['me.id']))).toBe(
      'query { me { secret profile { ...Bits } } } fragment Bits on Profile { nick }',
    );
  });
});

describe.each(['__proto__', 'constructor', 'toString', 'name', 'prototype'])('%s', (key) => {
  const own = (value) => Object.fromEntries([[key, value]]);

  test('can be a field or a relation', () => {
    expect(text(entity('Odd', own(true)))).toBe(key);
    const Odd = entity('Odd', { id: true, ...own(() => Profile) });
    expect(text(Odd)).toBe('id');
    expect(text(Odd, { relations: own({ __args: own(own(1)) }) })).toBe(
      `id ${key} (${key}: {${key}: 1}) { nick }`,
    );
  });

  test('is a condition only if it is given', () => {
    const Odd = entity('Odd', { id: true, pin: { include: key } });
    expect([text(Odd), text(Odd, { conditions: own(true) })]).toEqual(['id', 'id pin']);
  });

  test('is no relation unless it is defined', () => {
    expect(refusal(() => select(Person, { relations: own({}) })).path).toEqual([key]);
  });
});

describe('bad input', () => {
  const cyclic: any = {};
  cyclic.boss = cyclic;
  const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, true);
  const Pair = entity('Pair', { a: () => Pair, b: () => Pair });

  test.each<any>([
    [{ relations: { articles: { autor: true } } }, 'UNKNOWN_FIELD', 'articles.autor'],
    [{ relations: { articles: { typ: false } } }, 'UNKNOWN_FIELD', 'articles.typ'],
    [{ relations: { secret: true } }, 'UNKNOWN_FIELD', 'secret'],
    [{ relations: { 'x: secret': true } }, 'UNKNOWN_FIELD', 'x: secret'],
    [{ relations: { profile: { __aliasFor: 'secret' } } }, 'UNKNOWN_FIELD', 'profile.__aliasFor'],
    [{ relations: { __on: { secret: true } } }, 'UNKNOWN_FIELD', '__on'],
    [{ relations: { profile: 'false' } }, 'INVALID_QUERY', 'profile'],
    [{ relations: ['profile'] }, 'INVALID_QUERY', ''],
    [{ relations: { boss: { __args: 'id: 1' } } }, 'INVALID_QUERY', 'boss.__args'],
    [{ relations: cyclic }, 'CYCLE', 'boss'],
    [{ relations: { __args: { where: cyclic } } }, 'CYCLE', '__args.where.boss'],
    [{ relations: { boss: { boss: true } }, maxDepth: 2 }, 'TOO_DEEP', 'boss.boss'],
    [{ relations: { boss: true }, maxNodes: 10 }, 'TOO_LARGE', 'boss.id'],
    [{ relation: { boss: true } }, 'INVALID_OPTION', ''],
    [{ conditions: ['isAdmin'] }, 'INVALID_QUERY', ''],
    [{ conditions: { isAdmin: Promise.resolve(false) } }, 'INVALID_OPTION', 'secret'],
  ])('options %#', (options, code, path) => {
    const error = refusal(() => select(Person, options));
    expect([error.code, error.path.join('.')]).toEqual([code, path]);
  });

  test('an unknown relation names its entity, also in defaults', () => {
    const Typo = entity(
      'Typo',
      { boss: () => Person },
      { default: { relations: { boss: { profil: true } } } },
    );
    expect(refusal(() => select(Typo)).message).toBe(
      'boss.profil: "profil" is not a relation of Person. Check the name, or remove it.',
    );
  });

  test('very deep and doubling relations stop at the default limits', () => {
    const deep = nest(100_000, (a) => ({ a })) as object;
    const doubling = nest(60, (a) => ({ a, b: a })) as object;
    expect(refusal(() => select(Pair, { relations: deep })).code).toBe('TOO_DEEP');
    expect(refusal(() => select(Pair, { relations: doubling })).code).toBe('TOO_LARGE');
  }, 120_000);

  test.each<any>([[undefined], [null], ['Person'], [{ id: true }], [class {}], [new Person()], [[Person]]])(
    'a value that is no entity is refused wherever one belongs (%#)',
    (value) => {
      const Owner = entity('Owner', { pet: () => value });
      const errors = [
        refusal(() => select(value)),
        refusal(() => entity('Child', {}, { extends: value })),
        refusal(() => select(Owner, { relations: { pet: true } })),
      ];
      for (const { message } of errors) expect(message).toContain('is not an entity');
      expect(errors[2].path).toEqual(['pet']);
    },
  );

  test.each<any>([
    [['a b', {}], 'INVALID_TEXT', ''],
    [[{ id: true }], 'INVALID_TEXT', ''],
    [['A'], 'INVALID_QUERY', ''],
    [['A', { pin: { includes: 'isAdmin' } }], 'INVALID_OPTION', 'pin'],
    [['A', { pin: { include: false } }], 'INVALID_OPTION', 'pin'],
    [['A', { pin: 'isAdmin' }], 'INVALID_QUERY', 'pin'],
    [['A', { boss: Person }], 'INVALID_OPTION', 'boss'],
    [['A', { boss: { type: 'Person' } }], 'INVALID_OPTION', 'boss'],
    [['A', {}, { default: { boss: true } }], 'INVALID_OPTION', ''],
    [['A', {}, { relations: {} }], 'INVALID_OPTION', ''],
  ])('definition %#', (args, code, path) => {
    const error = refusal(() => (entity as any)(...args));
    expect([error.code, error.path.join('.')]).toEqual([code, path]);
  });
});

describe('a condition never fails open', () => {
  const Account = entity(
    'Account',
    { id: true, pin: { skip: 'hide' } },
    { default: { conditions: { hide: true } } },
  );

  test('as undefined', () =>
    expect(select(Account, { conditions: { hide: undefined } })).toEqual({ id: true }));

  test.each([new (class Viewer {})(), Object.create({ hide: true }), { hide: () => false }])(
    'as %p',
    (conditions) => expect(refusal(() => select(Account, { conditions })).code).toBe('INVALID_OPTION'),
  );
});
