import { HASURA, KEYSTONE, PRISMA, THE_GRAPH } from '../filter/lists/schemas';
import { folder } from './plainql';

const KEYLESS = HASURA.replace('boats_by_pk(id: uuid!): boats', '');

test.each([
  ['no sort', HASURA, 'mine', /^plainql: Warning: mine cannot be sorted, so its rows may repeat/],
  ['one sort key', PRISMA, 'drafts', /^plainql: Warning: drafts takes only one sort key/],
  ['no key', KEYLESS, 'boats', /cannot be sorted by hull, masts, .* --unique-key boats=COLUMN/],
  ['a key from the user', KEYLESS, 'boats --unique-key boats=id', /^$/],
  ['a key', HASURA, 'boats,berths', /^$/],
  ['only its key to sort by', KEYSTONE, 'posts', /^$/],
  ['one sort key, to which the server adds the id', THE_GRAPH, 'pools', /^$/],
  ['no pages', HASURA.replace(/(mine\(where: boats_exp).*?\)/, '$1)'), 'mine', /^$/],
])('what plainql lists says of ties in a list with %s', async (_, sdl, only, warning) => {
  expect(await folder({}).run(`lists --only ${only}`, sdl)).toEqual({
    status: 0,
    stdout: expect.stringContaining('export const'),
    stderr: expect.stringMatching(warning),
  });
});
