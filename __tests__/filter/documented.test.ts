import fc from 'fast-check';
import { buildSchema, graphqlSync } from 'graphql';
import { jsonToGraphQLQuery } from 'plainql';
import * as filters from 'plainql/filter';
import { documentedServers } from '../support/documentedServers';
import { holds } from '../support/property';
import { fields, makeRows, randomFilter, ZONE } from '../support/shop';

const { orders } = makeRows();

test.each<[string, string, RegExp | undefined]>([
  ['hasura', 'customer.name', undefined],
  ['prisma', 'customer.name', undefined],
  ['theGraph', 'customer.name', /eq with ignoreCase|none, every|as deep as|there is no (items|orders)/],
  ['pgGraphql', 'placedAt', /the relation/],
])(
  '%s: random filters fit the documented schema, and mean there what they mean here',
  (name, sortKey, refuses) => {
    const { sdl, passes } = documentedServers[name];
    const schema = buildSchema(sdl.replace('): Connection', '): [Order!]!'));
    const options = { dialect: filters[name], fields, timeZone: ZONE };
    const rootValue = { orders: (args) => orders.filter((row) => passes(args, row)) };

    holds(
      randomFilter,
      (filter) => {
        let __args;
        try {
          __args = filters.toArgs(
            { filter, sort: [{ field: sortKey, direction: 'asc' }], page: { limit: 30, offset: 0 } },
            options,
          );
        } catch (error) {
          if (!refuses?.test(error.message)) throw error;
          fc.pre(false);
        }
        const source = jsonToGraphQLQuery({ query: { orders: { __args, num: true } } });
        const expected = orders
          .filter((row) => filters.matches(filter, row, options))
          .map(({ num }) => ({ num }));
        expect(graphqlSync({ schema, source, rootValue })).toEqual({ data: { orders: expected } });
      },
      500,
    );
  },
);
