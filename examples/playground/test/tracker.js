import { answerBy } from './localServers.js';

// A server of no known family, with flat arguments and lists at several depths.

export const SDL = `
  scalar DateTime
  enum State { OPEN CLOSED }
  input Owner { login: String! }
  type Label { name: String! }
  type Comment { body: String! }
  type Issue {
    number: Int!, title: String!, state: State!, updatedAt: DateTime!, author: User, comments: [Comment!]!
  }
  type User { login: String! }
  type PageInfo { hasNextPage: Boolean!, endCursor: String }
  type IssueConnection { nodes: [Issue!]!, pageInfo: PageInfo!, totalCount: Int! }
  type Repository {
    issues(
      first: Int, after: String, states: [State!], since: DateTime, createdBy: String, query: String, archived: Boolean
    ): IssueConnection!
    issue(number: Int!): Issue
  }
  type Query {
    repository(owner: String!, name: String!): Repository
    labels(of: [Owner!]!): [Label!]!
  }`;

export const issues = Array.from({ length: 30 }, (_, index) => ({
  number: index + 1,
  title: ['Torn sail', 'Leaking hatch', 'Loose cleat'][index % 3],
  state: index % 2 ? 'CLOSED' : 'OPEN',
  updatedAt: `2026-03-${String(index + 1).padStart(2, '0')}T09:30:00.123456Z`,
  author: { login: index % 5 ? 'tern' : 'skua' },
  comments: [{ body: `About ${index + 1}` }],
  isArchived: index >= 24,
}));

const repository = {
  issues({ first, after = 0, states, since = '', createdBy, query = '', archived = false }) {
    const found = issues.filter(
      ({ state, updatedAt, author, title, isArchived }) =>
        (states?.includes(state) ?? true) &&
        updatedAt >= since &&
        author.login === (createdBy ?? author.login) &&
        title.includes(query) &&
        isArchived === archived,
    );
    const end = Number(after) + first;
    const pageInfo = { hasNextPage: end < found.length, endCursor: String(end) };
    return { nodes: found.slice(Number(after), end), pageInfo, totalCount: found.length };
  },
  issue: ({ number }) => issues[number - 1],
};

export function answerAsTracker(sdl = SDL) {
  return answerBy(sdl, {
    repository: ({ owner, name }) => (owner === 'sea gull' && name === 'boat' ? repository : null),
    labels: ({ of }) => of.map(({ login }) => ({ name: `Label of ${login}` })),
  });
}

export const DECLARATIONS = `// From plainql lists --draft.
{
  "repository.issues": {
    "filters": {
      "states": { "field": "state", "op": "in" },
      "since": { "field": "updatedAt", "op": "gte" },
      "createdBy": { "field": "author.login", "op": "eq" },
      "query": "search", /* in titles */
      "archived": "param",
    },
    "parentArgs": { "repository": { "owner": "sea gull", "name": "boat" } }
  },
  "labels": { "args": { "of": [{ "login": "tern" }] } }
}`;
