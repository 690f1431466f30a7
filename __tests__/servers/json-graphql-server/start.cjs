// json-graphql-server, which makes its schema from the rows themselves.
const { createServer } = require('node:http');
const express = require('express');
const { jsonGraphqlExpress } = require('json-graphql-server/node');
const { listen, serve } = require('../harness.cjs');

serve(async (tables) => {
  const app = express().use('/graphql', jsonGraphqlExpress(tables));
  return { url: await listen(createServer(app)) };
});
