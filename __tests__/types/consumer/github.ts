import { EnumType, typed, variable, type Result, type Variables } from 'plainql';
import type { Schema } from './github.schema.js';
import { same } from './same.js';

export const query = typed<Schema>()({
  query: {
    node: {
      __args: { id: variable('ID!') },
      __typename: true,
      id: true,
      __on: {
        __typeName: 'Repository',
        issues: {
          __args: { first: 5, states: new EnumType('OPEN'), orderBy: variable('IssueOrder!') },
          nodes: { state: true },
        },
      },
    },
  },
});

type Node = NonNullable<Result<typeof query>['node']>;

export function states(node: Node) {
  if (node.__typename === 'Repository') return node.issues.nodes;
  // error: have no overlap
  if (node.__typename === 'Repository') return null;
  return node.__typename === 'User' ? node.id : null;
}

same<ReturnType<typeof states>, string | ({ state: 'OPEN' | 'CLOSED' } | null)[] | null>(true);
same<Variables<typeof query>['orderBy']['direction'], 'ASC' | 'DESC'>(true);
