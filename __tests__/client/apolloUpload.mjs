// Run by upload.test.ts, with the address of its server.
import { ApolloClient, InMemoryCache } from '@apollo/client';
import UploadHttpLink from 'apollo-upload-client/UploadHttpLink.mjs';
import { variable } from 'plainql';
import { toDocument, toVariables } from 'plainql/graphql';

const type = 'text/plain';
const __args = {
  file: variable('Upload!', new File(['a'], 'a.txt', { type })),
  entry: variable('Entry', { note: 'c', scans: [new Blob(['b'], { type })] }),
};
const attach = { mutation: { attach: { __args } } };

const link = new UploadHttpLink({ uri: process.argv[2] });
const client = new ApolloClient({ link, cache: new InMemoryCache() });
const { data } = await client.mutate({ mutation: toDocument(attach), variables: toVariables(attach) });
console.log(JSON.stringify(data));
