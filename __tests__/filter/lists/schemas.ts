import { parse, validate } from 'graphql';
import { jsonToGraphQLQuery } from 'plainql';
import { toListQuery } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';

// Small schemas in the manner of each family.

export const typed = (names: string, type: string) => names.replace(/\w+/g, `$&: ${type}`);
export const each = (names: string, declare: (name: string) => string) =>
  names.split(' ').map(declare).join('\n');

export const HASURA = `
  scalar uuid scalar bigint scalar smallint scalar citext scalar mood scalar jsonb scalar timestamptz scalar Money
  enum order_by { asc asc_nulls_first asc_nulls_last desc desc_nulls_first desc_nulls_last }
  ${each(
    'Int String uuid bigint smallint citext mood jsonb timestamptz Money',
    (
      type,
    ) => `input ${type}_exp { ${typed('_eq _neq _lt _lte _gt _gte', type)} ${typed('_in _nin', `[${type}!]`)} _is_null: Boolean
      ${/String|citext/.test(type) ? typed('_like _ilike', type) : ''} }`,
  )}
  input String_array_exp { _contains: [String!] _eq: [String!] _is_null: Boolean }
  type boats { id: uuid! name: String! crew: Int hull: bigint masts: smallint email: citext mood: mood log: jsonb
    built: timestamptz price: Money tags: [String!] remote: String port: ports berths: [berths!]! berths_aggregate: count }
  type ports { code: String! name: String boats: [boats!]! }
  type berths { pier: Int! number: Int! }
  input boats_exp { _and: [boats_exp!] _or: [boats_exp!] _not: boats_exp id: uuid_exp name: String_exp crew: Int_exp
    hull: bigint_exp masts: smallint_exp email: citext_exp mood: mood_exp log: jsonb_exp built: timestamptz_exp
    price: Money_exp tags: String_array_exp secret: String_exp port: ports_exp berths: berths_exp }
  input ports_exp { _and: [ports_exp!] _or: [ports_exp!] _not: ports_exp code: String_exp name: String_exp boats: boats_exp }
  input berths_exp { _and: [berths_exp!] _or: [berths_exp!] _not: berths_exp pier: Int_exp number: Int_exp }
  input boats_order { ${typed('id name crew log tags', 'order_by')} port: ports_order }
  input ports_order { ${typed('code name', 'order_by')} }
  input berths_order { ${typed('pier number', 'order_by')} }
  type count { aggregate: counted nodes: [boats!]! } type counted { count: Int! }
  input near_args { port: String }
  type Query {
    boats(where: boats_exp, order_by: [boats_order!], limit: Int, offset: Int): [boats!]!
    boats_aggregate(where: boats_exp): count!
    boats_by_pk(id: uuid!): boats
    mine(where: boats_exp, limit: Int, offset: Int): [boats!]!
    near(args: near_args!, where: boats_exp, limit: Int, offset: Int): [boats!]!
    near_aggregate(args: near_args!, where: boats_exp): count!
    berths(where: berths_exp, order_by: [berths_order!], limit: Int, offset: Int): [berths!]!
    berths_by_pk(pier: Int!, number: Int!): berths
    version: String
  }`;

export const POSTGRAPHILE = `
  scalar Cursor
  ${each('Int String', (type) => `input ${type}Filter { isNull: Boolean ${typed('equalTo notEqualTo lessThan greaterThan', type)} in: [${type}!] }`)}
  input StringListFilter { isNull: Boolean overlaps: [String] contains: [String] }
  type Boat { id: ID! rowId: Int! line1: String tags: [String] port: Port size: Size berths: BerthsConnection! }
  type Port { id: ID! rowId: Int! name: String } type Size { length: Int } type Berth { pier: Int! }
  input BoatFilter { and: [BoatFilter!] or: [BoatFilter!] not: BoatFilter rowId: IntFilter line1: StringFilter
    tags: StringListFilter port: PortFilter size: SizeFilter }
  input PortFilter { rowId: IntFilter name: StringFilter }
  input SizeFilter { or: [SizeFilter!] length: IntFilter }
  enum BoatsOrderBy { NATURAL ${each('ID LINE_1 PORT__NAME PRIMARY_KEY', (name) => `${name}_ASC ${name}_DESC`)} }
  type PageInfo { hasNextPage: Boolean! endCursor: Cursor }
  type BoatsConnection { nodes: [Boat]! pageInfo: PageInfo! totalCount: Int! }
  type BerthsConnection { edges: [BerthsEdge!]! } type BerthsEdge { node: Berth }
  type Query {
    boats(filter: BoatFilter, orderBy: [BoatsOrderBy!], first: Int, offset: Int, after: Cursor): BoatsConnection
    boatsList(filter: BoatFilter, orderBy: [BoatsOrderBy!], first: Int, offset: Int): [Boat!]
  }`;

export const PRISMA = `
  enum SortOrder { asc desc } enum NullsOrder { first last } input SortOrderInput { sort: SortOrder! nulls: NullsOrder }
  ${each('IntFilter StringFilter StringNullableFilter UuidFilter BigIntFilter', (name) => {
    const type = name === 'IntFilter' ? 'Int' : 'String';
    return `input ${name} { ${typed('equals lt lte gt gte', type)} ${typed('in notIn', `[${type}!]`)} not: ${name} }`;
  })}
  input StringNullableListFilter { equals: [String!] hasSome: [String!] hasEvery: [String!] }
  type Company { key: ID! title: String note: String token: String! serial: String! tags: [String!]! parent: Company }
  input CompanyWhereInput { ${typed('AND OR NOT', '[CompanyWhereInput!]')} key: IntFilter title: StringFilter note: StringNullableFilter
    token: UuidFilter serial: BigIntFilter tags: StringNullableListFilter parent: CompanyWhereInput }
  input CompanyWhereUniqueInput { note: String key: Int }
  input CompanyOrder { key: SortOrder title: SortOrder note: SortOrderInput serial: SortOrderInput }
  type AggregateCompany { _count: CompanyCount } type CompanyCount { _all: Int! }
  type Query {
    companies(where: CompanyWhereInput, orderBy: [CompanyOrder!], take: Int, skip: Int): [Company!]!
    drafts(filter: CompanyWhereInput!, orderBy: CompanyOrder, take: Int!, skip: Int!): [Company!]!
    findFirstCompany(where: CompanyWhereInput, orderBy: [CompanyOrder!], take: Int, skip: Int): Company
    groupByCompany(by: [String!]!, where: CompanyWhereInput, orderBy: [CompanyOrder!]): [CompanyCount!]!
    aggregateCompany(where: CompanyWhereInput, orderBy: [CompanyOrder!]): AggregateCompany!
  }`;

export const KEYSTONE = `
  enum OrderDirection { asc desc }
  input IDFilter { equals: ID in: [ID!] not: IDFilter } input IntFilter { equals: Int not: IntFilter }
  type Post { id: ID! views: Int excerpt: String }
  input PostWhereInput { ${typed('AND OR NOT', '[PostWhereInput!]')} id: IDFilter views: IntFilter }
  input PostOrderByInput { id: OrderDirection }
  type Query {
    posts(where: PostWhereInput! = {}, orderBy: [PostOrderByInput!]! = [], take: Int! = 50, skip: Int! = 0): [Post!]
    postsCount(where: PostWhereInput! = {}): Int
  }`;

export const STRAPI_4 = `
  ${each('ID String', (type) => `input ${type}FilterInput { ${typed('eq ne contains containsi', type)} ${typed('null notNull', 'Boolean')} }`)}
  enum Rig { ketch sloop } input PaginationArg { start: Int limit: Int }
  type Boat { name: String rig: Rig tender: BoatEntityResponse escorts(pagination: PaginationArg): BoatRelationResponseCollection }
  type BoatEntity { id: ID attributes: Boat } type BoatEntityResponse { data: BoatEntity }
  type BoatRelationResponseCollection { data: [BoatEntity!]! }
  type BoatEntityResponseCollection { data: [BoatEntity!]! meta: Meta! } type Meta { pagination: Pagination! } type Pagination { total: Int! }
  input BoatFiltersInput { ${typed('and or', '[BoatFiltersInput]')} not: BoatFiltersInput id: IDFilterInput
    name: StringFilterInput rig: StringFilterInput tender: BoatFiltersInput }
  type Query { boats(filters: BoatFiltersInput, pagination: PaginationArg = {}, sort: [String] = []): BoatEntityResponseCollection }`;

export const THE_GRAPH = `
  scalar Bytes scalar BigInt enum OrderDirection { asc desc } enum Pool_orderBy { id volume twin__id }
  type Pool { id: Bytes! volume: BigInt! symbols: [String!]! twin: Pool owner: Pool! peers(first: Int = 100): [Pool!]! }
  input Pool_filter { ${typed('and or', '[Pool_filter]')} ${typed('id id_not', 'Bytes')} ${typed('volume volume_gt', 'BigInt')}
    ${typed('symbols_contains symbols_not_contains', '[String!]')} twin_: Pool_filter
    ${typed('owner owner_not', 'String')} owner_in: [String!] }
  type Query { pools(where: Pool_filter, orderBy: Pool_orderBy, orderDirection: OrderDirection, first: Int = 100, skip: Int = 0): [Pool!]! }`;

/** A list, and a function that prints its query for a view, once graphql-js has found that valid. */
export function open(sdl: string, name: string, options?: object) {
  const { schema, list: make } = withSchema(sdl);
  const list = make(name, options);
  function print(view: any, more: object = {}) {
    const text = jsonToGraphQLQuery(toListQuery(view, { ...list, ...more }).query);
    expect(validate(schema, parse(text))).toEqual([]);
    return text.slice('query { '.length, -' }'.length);
  }
  return { list, print };
}

export const rule = (field: string, op: any, value?: unknown) => ({ field, op, value });
