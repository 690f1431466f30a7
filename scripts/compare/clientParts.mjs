// What the client sends. A `fetch` of its own records each request, so nothing reaches a network.
import { drawQuery, drawRequestOptions } from './queries.mjs';
import { withReserved } from './selections.mjs';

function recordingClient(library, answer) {
  const bodies = [];
  async function fetch(url, { body }) {
    bodies.push(body);
    return Response.json({ data: answer(bodies.length) });
  }
  return { bodies, client: library.createClient({ url: '/graphql', fetch }) };
}

/** A query with a connection beside its other fields, at `page.boats`. */
function drawPaged(draw) {
  const { variable } = draw.library;
  const count = () => draw.pick([2, 2, null, variable('Int', 2), variable('Int'), variable('Int = 3')]);
  const cursor = () => draw.pick(['a', null, variable('String', 'a'), variable('Cursor')]);
  const __args = draw.someOf(40, { first: count, last: count, after: cursor, before: cursor });
  const pageInfo = draw.someOf(30, {
    pageInfo: () => draw.pick([{ endCursor: true }, { 'more: hasNextPage': true }]),
  });
  const boats = withReserved(draw, { nodes: { id: true }, ...pageInfo }, { __args });
  const page = draw.pick([
    { boats },
    { '... on Port': { boats } },
    { __all_on: [{ __name: 'Page', __typeName: 'Port', boats }] },
  ]);
  const query = drawQuery(draw, { hasMarkers: true, type: 'query', bare: 0 });
  const entries = Object.entries(Object(query)).map(([key, value]) => {
    const isOperation = /^\W*(query|$)/.test(key) && typeof value === 'object' && value !== null;
    return [key, isOperation ? Object.assign(value, { page }) : value];
  });
  return [Object.fromEntries(entries), drawRequestOptions(draw, query)];
}

export const clientParts = {
  'client.request': {
    draw(draw) {
      const query = drawQuery(draw, { hasMarkers: true });
      return [query, drawRequestOptions(draw, query)];
    },
    async run(library, ...input) {
      const { bodies, client } = recordingClient(library, () => ({}));
      await client.request(...input);
      return bodies;
    },
  },
  'client.paginate': {
    draw: drawPaged,
    async run(library, query, options) {
      const { bodies, client } = recordingClient(library, (count) => {
        const [hasMore, cursor] = [count < 2, `cursor ${count}`];
        const pageInfo = {
          hasNextPage: hasMore,
          hasPreviousPage: hasMore,
          startCursor: cursor,
          endCursor: cursor,
        };
        return { page: { boats: { pageInfo } } };
      });
      const pages = [];
      for await (const page of client.paginate(query, 'page.boats', options)) pages.push(page);
      return [bodies, pages.length];
    },
  },
};
