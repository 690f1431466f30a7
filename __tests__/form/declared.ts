import { withSchema } from 'plainql/graphql';

/** A list of no family: flat arguments, one sort key and cursors. */
export const issues = withSchema(`
  scalar DateTime
  enum State { OPEN CLOSED }
  enum Scope { MINE ALL }
  enum IssueSort { CREATED_AT_ASC CREATED_AT_DESC WEIGHT_DESC }
  input Near { lat: Float!, lon: Float! }
  type Issue { id: ID!, title: String!, state: State!, weight: Int, createdAt: DateTime! }
  type PageInfo { hasNextPage: Boolean!, endCursor: String }
  type IssueConnection { nodes: [Issue!]!, pageInfo: PageInfo! }
  type Query {
    issues(
      states: [State!], since: DateTime, weights: [Int!], titled: String, text: String
      archived: Boolean, scopes: [Scope!], near: Near, sort: IssueSort, first: Int, after: String
    ): IssueConnection!
  }`).list('issues', {
  filters: {
    states: { field: 'state', op: 'in' },
    since: { field: 'createdAt', op: 'gte' },
    weights: { field: 'weight', op: 'in' },
    titled: { field: 'title', op: 'contains', ignoreCase: true },
    text: 'search',
    archived: 'param',
    scopes: 'param',
    near: 'param',
  },
});
