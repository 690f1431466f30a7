// Sends a query object, and then a saved filter, to a GraphQL server on 127.0.0.1: npm start
import { readFileSync } from 'node:fs';
import { EnumType, format } from 'plainql';
import { hasura, toArgs } from 'plainql/filter';
import { startServer } from './server.mjs';

const server = await startServer();

async function show(__args) {
  const query = format(
    { query: { boats: { __args, name: true, length: true, pin: true } } },
    { ignoreFields: ['pin'] },
  );
  const response = await fetch(server.url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query }),
  });
  console.log(`Query:\n${query}\n\nAnswer:\n${JSON.stringify(await response.json(), null, 2)}\n`);
}

try {
  await show({ where: { rig: { _eq: new EnumType('KETCH') } } });

  const saved = readFileSync(new URL('saved-filter.json', import.meta.url), 'utf8');
  const fields = { rig: { enum: ['KETCH', 'SLOOP', 'YAWL'], required: true }, length: 'Float' };
  console.log(`Saved filter:\n${saved}`);
  await show(toArgs(JSON.parse(saved), { dialect: hasura, fields }));
} finally {
  server.stop();
}
