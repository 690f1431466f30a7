import { refusal } from '../../support/refusal';
import { open } from '../lists/schemas';

const { print } = open(
  `enum Direction { AscNullsFirst AscNullsLast DescNullsFirst DescNullsLast } input IntFilter { eq: Int }
  type Boat { id: Int! crew: Int } input BoatFilter { id: IntFilter } input BoatOrderBy { id: Direction crew: Direction }
  type BoatConnection { edges: [BoatEdge!]! pageInfo: PageInfo! } type BoatEdge { node: Boat! }
  type PageInfo { hasNextPage: Boolean! endCursor: String }
  type Query { boatCollection(filter: BoatFilter, orderBy: [BoatOrderBy!], first: Int, after: String): BoatConnection }`,
  'boatCollection',
);
const printAfter = (key: object) => print({ sort: [{ field: 'crew', ...key }], page: { after: 'x' } });

test.each([{ direction: 'asc' }, { direction: 'desc', nulls: 'last' }])(
  'a cursor would never reach the nulls of %j, and is refused',
  (key) => {
    expect(refusal(() => printAfter(key)).message).toMatch(/loses rows .* or put the nulls first/);
  },
);

test.each([{ direction: 'desc' }, { direction: 'asc', nulls: 'first' }, { field: 'id', direction: 'asc' }])(
  'a cursor serves for %j',
  (key) => {
    expect(printAfter(key)).toContain('after: "x"');
  },
);
