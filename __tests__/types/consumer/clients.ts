import type { ApolloClient } from '@apollo/client';
import type { Client } from '@urql/core';
import { t, typed, variable } from 'plainql';
import { toDocument } from 'plainql/graphql';
import { same } from './same.js';
import type { Schema } from './schema.js';

declare const apollo: ApolloClient;
declare const urql: Client;

type Data = { boat: { name: string } | null };

export const checked = toDocument(
  typed<Schema>()({ query: { boat: { __args: { id: variable('ID!') }, name: true } } }),
);
export const sampled = toDocument({
  query: { __variables: { id: 'ID!' }, boat: t.nullable({ name: t.string }) },
});

export const answers = [
  (await apollo.query({ query: checked, variables: { id: 1 } })).data,
  (await apollo.query({ query: sampled, variables: { id: 1 } })).data,
  (await urql.query(checked, { id: 1 })).data,
  (await urql.query(sampled, { id: 1 })).data,
] as const;

same<typeof answers, readonly [Data | undefined, Data | undefined, Data | undefined, Data | undefined]>(true);

// error: 'boolean' is not assignable to type 'string | number'
await apollo.query({ query: checked, variables: { id: true } });
// error: 'variables' is missing
await apollo.query({ query: checked });
// error: 'boolean' is not assignable to type 'string | number'
await urql.query(sampled, { id: true });
// error: 'id' is missing
await urql.query(checked, {});
