import { buildSchema, graphqlSync } from 'graphql';
import { jsonToGraphQLQuery } from 'plainql';

// Servers that nobody generated, each with filters of another shape and the traps that go with it. Their resolvers are
// written by hand, and know nothing of plainql.

type Any = any;

const TYPES = `
  scalar Date
  scalar DateTime
  enum State { OPEN CLOSED DRAFT }
  type User { login: String! age: Int }
  type Label { title: String! weight: Int }
  type Ticket {
    id: ID! num: Int! votes: Int price: Float! title: String! note: String state: State! mood: State urgent: Boolean!
    dueOn: Date! seenAt: DateTime tags: [String!]! author: User! assignee: User labels: [Label!]!
  }`;

const pick = <T>(values: T[], index: number, stride: number): T =>
  values[Math.floor((index * 7919) / stride) % values.length] as T;
const USERS = [
  { login: 'ann', age: 1 },
  { login: 'Bo', age: null },
  { login: 'cy%', age: 3 },
];
const LABELS = [
  { title: 'ann', weight: 1 },
  { title: 'Bo', weight: null },
  { title: 'bo', weight: 3 },
];

export const VALUES = {
  ID: ['1', '2', '7', '07', '99'],
  Int: [0, 1, 2, 3, 4],
  Float: [0.5, 1, 2.5],
  String: ['ann', 'Bo', 'bo', 'cy%', 'n', ''],
  Enum: ['OPEN', 'CLOSED', 'DRAFT'],
  Boolean: [true, false],
  Date: ['2024-02-28', '2024-02-29', '2024-03-01'],
  DateTime: ['2024-02-29T00:00:00.000Z', '2024-02-29T12:00:00.000Z', '2024-03-01T00:00:00.000Z'],
};

export const TICKETS = Array.from({ length: 48 }, (_, index) => ({
  id: String(index),
  num: pick(VALUES.Int, index, 3),
  votes: pick([...VALUES.Int, null], index, 5),
  price: pick(VALUES.Float, index, 7),
  title: pick(VALUES.String, index, 11),
  note: pick([...VALUES.String, null], index, 13),
  state: pick(VALUES.Enum, index, 17),
  mood: pick([...VALUES.Enum, null], index, 19),
  urgent: pick(VALUES.Boolean, index, 23),
  dueOn: pick(VALUES.Date, index, 29),
  seenAt: pick([...VALUES.DateTime, null], index, 31),
  tags: ['ann', 'bo'].filter((_, bit) => pick([0, 1, 2, 3], index, 37) & (1 << bit)),
  author: pick(USERS, index, 41),
  assignee: pick([...USERS, null], index, 43),
  labels: LABELS.filter((_, bit) => pick([0, 1, 2, 3, 4, 5, 6, 7], index, 47) & (1 << bit)),
}));

type Tests = Record<string, (row: Any, value: Any) => boolean | null>;

const keysOf = (object: Any): [string, Any][] => Object.entries(object ?? {});
const all = (tests: Tests, row: Any, args: Any) =>
  keysOf(args).every(([key, value]) => tests[key]?.(row, value));
const titles = (row: Any): string[] => row.labels.map(({ title }: Any) => title);

/** SQL's comparisons, which are unknown for a null. */
const OPERATORS: Record<string, (cell: Any, value: Any) => boolean> = {
  eq: (cell, value) => cell === value,
  notEq: (cell, value) => cell !== value,
  in: (cell, values) => values.includes(cell),
  nin: (cell, values) => !values.includes(cell),
  lt: (cell, value) => cell < value,
  lte: (cell, value) => cell <= value,
  gt: (cell, value) => cell > value,
  gte: (cell, value) => cell >= value,
  between: (cell, { start, end }) => cell >= start && cell <= end,
  like: (cell, value) => new RegExp(value.replace(/%/g, '.*'), 'i').test(cell),
  prefix: (cell, value) => cell.startsWith(value),
};
type Truth = boolean | null;
const and = (parts: Truth[]): Truth => !parts.includes(false) && (parts.includes(null) ? null : true);
const negate = (part: Truth): Truth => (part === null ? null : !part);
const or = (parts: Truth[]): Truth => negate(and(parts.map(negate)));

function compare(cell: Any, operators: Any): Truth[] {
  return keysOf(operators).map(([op, value]) => {
    // Asked for false, it filters nothing.
    if (op === 'isEmpty') return !value || cell === null;
    if (op === 'isNull') return (cell === null) === value;
    return cell === null ? null : (OPERATORS[op]?.(cell, value) ?? null);
  });
}

/** A filter of operator objects. The tests in one item of `_or` are alternatives, and a missing user is one of nulls. */
function sql(row: Any, filter: Any): Truth[] {
  return keysOf(filter).flatMap(([key, value]): Truth[] => {
    if (key === '_and') return [and(value.flatMap((item: Any) => sql(row, item)))];
    if (key === '_or') return [or(value.flatMap((item: Any) => sql(row, item)))];
    if (key === '_not') return [negate(and(sql(row, value)))];
    if (key === 'missing') return [(row === null) === value];
    if (key === 'author' || key === 'assignee') return sql(row[key], value);
    if (key !== 'labels') return compare(row?.[key] ?? null, value);
    return keysOf(value).map(([word, inner]) =>
      word === 'some'
        ? row.labels.some((label: Any) => and(sql(label, inner)))
        : row.labels.every((label: Any) => and(sql(label, inner)) !== false),
    );
  });
}

const FLAT: Tests = {
  state: (row, value) => row.state === value,
  states: (row, values) => values.includes(row.state),
  mood: (row, value) => row.mood?.toLowerCase() === value,
  minNum: (row, value) => row.num >= value,
  maxNum: (row, value) => row.num <= value,
  votesAbove: (row, value) => row.votes !== null && row.votes > value,
  dueAfter: (row, value) => row.dueOn > value,
  dueBefore: (row, value) => row.dueOn < value,
  titles: (row, values) => values.includes(row.title),
  author: (row, value) => row.author.login === value,
  authors: (row, values) => values.includes(row.author.login),
  assignee: (row, value) => row.assignee?.login === value,
  otherThan: (row, value) => row.assignee?.login !== value,
  labels: (row, values) => values.every((value: string) => titles(row).includes(value)),
  anyLabels: (row, values) => values.some((value: string) => titles(row).includes(value)),
  heavierThan: (row, value) => row.labels.some(({ weight }: Any) => weight !== null && weight > value),
  tag: (row, value) => row.tags.includes(value),
  unassigned: (row, value) => !value || row.assignee === null,
  urgent: (row, value) => !value || row.urgent,
  popular: (row, value) => !value || row.votes > 2,
  since: (row, value) => row.seenAt !== null && row.seenAt >= value,
  filterBy: (row, value) => all(FLAT, row, value),
  not: (row, value) => keysOf(value).every(([key, inner]) => !FLAT[key]?.(row, inner)),
  or: (row, value) => keysOf(value).some(([key, inner]) => FLAT[key]?.(row, inner)),
};

const dayOf = (row: Any): string | undefined => row.seenAt?.slice(0, 10);
const RANGES: Tests = {
  num: (row, { range }) => and(compare(row.num, range)),
  votes: (row, value) => and(compare(row.votes, value)),
  seen: (row, value) => and(compare(dayOf(row) ?? null, value)),
  seenOn: (row, value) => dayOf(row) === value,
  due: (row, [low, high]) => `${row.dueOn}T00:00:00.000Z` >= low && `${row.dueOn}T00:00:00.000Z` <= high,
  state: (row, values) => values.includes(row.state),
  labels: (row, value) => row.labels.some((label: Any) => and(sql(label, value))),
  AND: (row, items) => items.every((item: Any) => grouped(row, item)),
  OR: (row, items) => items.some((item: Any) => grouped(row, item)),
};

function expectNoSibling(where: Any) {
  if ((where?.AND || where?.OR) && keysOf(where).length > 1) throw new Error('A group must stand alone.');
}

function grouped(row: Any, where: Any): boolean {
  expectNoSibling(where);
  return all(RANGES, row, where);
}

function unnested(row: Any, where: Any): boolean {
  expectNoSibling(where);
  return where?.OR ? where.OR.some((item: Any) => unnested(row, item)) : !!and(sql(row, where));
}

const operatorsOf = (type: string, more = '') =>
  `input ${type}Ops { eq: ${type} notEq: ${type} in: [${type}!] isNull: Boolean isEmpty: Boolean ${more} }`;
const BOUNDS = (type: string) => `lt: ${type} lte: ${type} gt: ${type} gte: ${type}`;

export interface Shape {
  readonly inputs: string;
  readonly args: string;
  readonly passes: (row: Any, args: Any) => boolean;
  /** A true declaration. It stays true without any of its keys but those in `always`. */
  readonly filters: Record<string, Any>;
  readonly always?: string[];
}

export const SHAPES: Record<string, Shape> = {
  'flat arguments, with a not and an or of other inputs': {
    inputs: `
      input FilterBy { since: DateTime titles: [String!] mood: String tag: String }
      input Negated { author: String assignee: String labels: [String!] state: State }
      input United { authors: [String!] anyLabels: [String!] minNum: Int }`,
    args: `states: [State!] = [OPEN], minNum: Int, maxNum: Int, votesAbove: Int, dueAfter: Date, dueBefore: Date,
      author: String, assignee: String, otherThan: String, labels: [String!], heavierThan: Int, unassigned: Boolean,
      urgent: Boolean = false, popular: Boolean, filterBy: FilterBy, not: Negated, or: United`,
    passes: (row: Any, args: Any) => all(FLAT, row, args),
    always: ['states', 'not', 'or'],
    filters: {
      states: { field: 'state', op: 'in' },
      'min*': { op: 'gte' },
      'max*': { op: 'lte' },
      votesAbove: { field: 'votes', op: 'gt' },
      dueAfter: { field: 'dueOn', op: 'gt' },
      dueBefore: { field: 'dueOn', op: 'lt' },
      author: { field: 'author.login', op: 'eq' },
      assignee: { field: 'assignee.login', op: 'eq' },
      otherThan: { field: 'assignee.login', op: 'ne' },
      labels: { field: 'labels.title', op: 'hasAll' },
      heavierThan: { field: 'labels.weight', op: 'gt' },
      unassigned: { field: 'assignee', op: 'isNull', value: true },
      urgent: { op: 'eq', value: true },
      popular: { field: 'votes', op: 'gt', value: 2 },
      'filterBy.since': { field: 'seenAt', op: 'gte' },
      'filterBy.titles': { field: 'title', op: 'in' },
      'filterBy.mood': { op: 'eq', values: { OPEN: 'open', CLOSED: 'closed', DRAFT: 'draft' } },
      'filterBy.tag': { field: 'tags', op: 'hasAll' },
      not: 'not',
      'Negated.author': { field: 'author.login', op: 'eq' },
      'not.assignee': { field: 'assignee.login', op: 'eq' },
      'not.labels': { field: 'labels.title', op: 'hasAll' },
      or: 'or',
      'or.authors': { field: 'author.login', op: 'in' },
      'or.anyLabels': { field: 'labels.title', op: 'in' },
      'or.minNum': { field: 'num', op: 'gte' },
    },
  },

  'operator objects in SQL, with relations': {
    inputs: `
      input Range { start: Int! end: Int! }
      ${operatorsOf('Int', `${BOUNDS('Int')} between: Range`)} ${operatorsOf('Float', BOUNDS('Float'))}
      ${operatorsOf('String', 'nin: [String!] like: String prefix: String')} ${operatorsOf('State')}
      ${operatorsOf('Boolean')} ${operatorsOf('ID')} ${operatorsOf('Date', BOUNDS('Date'))}
      ${operatorsOf('DateTime', BOUNDS('DateTime'))}
      input UserFilter { login: StringOps age: IntOps missing: Boolean _or: [UserFilter!] }
      input LabelFilter { title: StringOps weight: IntOps _and: [LabelFilter!] _or: [LabelFilter!] }
      input LabelsFilter { some: LabelFilter every: LabelFilter }
      input TicketFilter {
        id: IDOps num: IntOps votes: IntOps price: FloatOps title: StringOps note: StringOps state: StateOps
        mood: StringOps urgent: BooleanOps dueOn: DateOps seenAt: DateTimeOps author: UserFilter assignee: UserFilter
        labels: LabelsFilter _and: [TicketFilter!] _or: [TicketFilter!] _not: TicketFilter
      }
      input Options { filter: TicketFilter }`,
    args: 'options: Options',
    passes: (row: Any, { options }: Any) => !!and(sql(row, options?.filter)),
    filters: {
      'StringOps.eq': { op: 'eq' },
      'StringOps.notEq': { op: 'ne', dropsNulls: true },
      'StringOps.in': { op: 'in' },
      'StringOps.nin': { op: 'notIn', dropsNulls: true },
      'StringOps.like': { op: 'contains', ignoreCase: true, refuse: '[%_]' },
      'StringOps.prefix': { op: 'startsWith' },
      'StringOps.isNull': { op: 'isNull' },
      'IntOps.eq': { op: 'eq' },
      'IntOps.notEq': { op: 'ne', dropsNulls: true },
      'IntOps.lt': { op: 'lt' },
      'IntOps.gte': { op: 'gte' },
      'IntOps.between': { op: 'between' },
      'IntOps.isEmpty': { op: 'isNull', value: true },
      'DateTimeOps.lt': { op: 'lt' },
      'DateTimeOps.gte': { op: 'gte' },
      'DateTimeOps.isNull': { op: 'isNull' },
      'UserFilter.missing': { op: 'isNull' },
      'LabelsFilter.some': 'some',
      'LabelsFilter.every': { op: 'every', dropsNulls: true },
      'TicketFilter._not': { op: 'not', dropsNulls: true },
      'TicketFilter._and': 'and',
      'TicketFilter._or': 'or',
    },
  },

  'suffixes, and ids that switch the rest off': {
    inputs: `input Filter {
      ids: [Int] title: String title_neq: String urgent: Boolean state: State num_lt: Int num_gt: Int votes_lte: Int
      price_gte: Float price_lte: Float due_on_gte: Date due_on_lte: Date
    }`,
    args: 'filter: Filter = { urgent: true }',
    passes: (row: Any, { filter }: Any) =>
      filter.ids
        ? filter.ids.includes(Number(row.id))
        : keysOf(filter).every(([key, value]) => {
            const [, name = '', op = 'eq'] = /^(.*?)(?:_(neq|[lg]te?))?$/.exec(key) ?? [];
            return and(compare(row[name.replace('_on', 'On')], { [op.replace('neq', 'notEq')]: value }));
          }),
    always: ['filter.*'],
    filters: {
      'filter.ids': { field: 'id', op: 'in', alone: true },
      'filter.*': { op: 'eq' },
      'filter.*_neq': { op: 'ne' },
      'filter.*_lte': { op: 'lte' },
    },
  },

  'ranges and days, in groups that allow no sibling': {
    inputs: `
      input IntRange { gte: Int lte: Int }
      input NumFilter { range: IntRange }
      input Ends { start: Int! end: Int! }
      input VotesFilter { between: Ends }
      input Days { gte: Date lte: Date }
      input TextFilter { eq: String prefix: String }
      input LabelWhere { title: TextFilter weight: IntRange }
      input Where {
        num: NumFilter votes: VotesFilter seen: Days seenOn: Date due: [DateTime!] state: [State!]
        labels: LabelWhere AND: [Where!] OR: [Where!]
      }`,
    args: 'where: Where',
    passes: (row: Any, { where }: Any) => grouped(row, where),
    filters: {
      'where.votes.between': { op: 'between' },
      'where.seen.gte': { field: 'seenAt', op: 'gte' },
      'where.seen.lte': { field: 'seenAt', op: 'lte' },
      'where.seenOn': { field: 'seenAt', op: 'eq' },
      'where.due': { field: 'dueOn', op: 'between' },
      'TextFilter.eq': { op: 'eq' },
      'where.labels.title.prefix': { field: 'labels.title', op: 'startsWith' },
      'where.labels.weight.gte': { field: 'labels.weight', op: 'gte' },
      'where.labels.weight.lte': { op: 'lte' },
    },
  },

  'an or whose items hold no further group': {
    inputs: `
      ${operatorsOf('Int', BOUNDS('Int'))} ${operatorsOf('String')} ${operatorsOf('State')}
      input Item { num: IntOps votes: IntOps note: StringOps mood: StateOps }
      input Filters { num: IntOps votes: IntOps note: StringOps mood: StateOps OR: [Item!] }`,
    args: 'where: Filters',
    passes: (row: Any, { where }: Any) => unnested(row, where),
    filters: {
      'where.OR': 'or',
      'IntOps.gt': { op: 'gt' },
      'IntOps.lt': { op: 'lt' },
      'IntOps.isEmpty': { op: 'isNull', value: true },
      'StringOps.eq': { op: 'eq' },
      'StringOps.notEq': { op: 'ne', dropsNulls: true },
      'StringOps.isNull': { op: 'isNull' },
      'StateOps.in': { op: 'in' },
      'StateOps.isEmpty': { op: 'isNull', value: true },
    },
  },
};

/** Runs a shape. Like many servers, it is not to be trusted with null or an empty list, so it fails on them. */
export function serve({ inputs, args, passes }: Shape) {
  const schema = buildSchema(`${TYPES} ${inputs} type Query { tickets(${args}): [Ticket!]! }`);
  const rootValue = {
    tickets(given: Any) {
      if (/null|\[\]/.test(JSON.stringify(given).replace(/"[^"]*"/g, 'text')))
        throw new Error('It got null or [].');
      return TICKETS.filter((row) => passes(row, given));
    },
  };
  function request(query: object) {
    const source = jsonToGraphQLQuery(query);
    const { data, errors } = graphqlSync({ schema, source, rootValue });
    if (errors) throw new Error(`${errors[0]?.message} ${source}`);
    return data;
  }
  return { schema, request };
}
