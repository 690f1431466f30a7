import { parse, validate } from 'graphql';
import * as plainql from 'plainql';
import workloads from '../../bench/workloads.cjs';
import { github } from '../support/github';

const { EnumType, VariableType, jsonToGraphQLQuery } = plainql;
const actor = { __name: 'Who', __typeName: 'Actor', login: true, 'small: avatarUrl(size: 32)': true };
const faults = (query, options?) => validate(github, parse(jsonToGraphQLQuery(query, options))).map(String);

test.each<[string, object]>([
  ['a page of issues', workloads(plainql).page],
  [
    'a search through a union, with fragments and directives',
    {
      'query Search($text: String!, $bodies: Boolean = false)': {
        search: {
          __args: {
            query: new VariableType('text'),
            type: new EnumType('ISSUE'),
            first: 10,
            after: undefined,
          },
          nodes: {
            __typename: true,
            __on: ['Issue', 'PullRequest'].map((__typeName) => ({
              __typeName,
              body: { __directives: { include: { if: '$bodies' } } },
              author: { __all_on: [actor] },
            })),
          },
        },
      },
    },
  ],
  [
    'commits since a date',
    {
      query: {
        repository: {
          __args: { owner: 'graphql', name: 'graphql-js' },
          object: {
            __args: { expression: 'HEAD' },
            '... on Commit': {
              history: { __args: { since: new Date(0), first: 5 }, nodes: [{ oid: 'a1' }] },
            },
          },
        },
      },
    },
  ],
  [
    'a mutation with a user’s text',
    {
      mutation: {
        createIssue: {
          __args: { input: { repositoryId: 'R', title: '"}) { x } #', body: '"""\n😀\\', labelIds: ['a'] } },
          issue: { number: true },
        },
      },
    },
  ],
])('%s is valid on GitHub’s schema', (_, query) => {
  expect(faults(query)).toEqual([]);
  expect(faults(query, { pretty: true })).toEqual([]);
});

test('the schema does reject a wrong query', () => {
  expect(faults({ query: { viewer: { logon: true } } })).toEqual([expect.stringContaining('logon')]);
});
