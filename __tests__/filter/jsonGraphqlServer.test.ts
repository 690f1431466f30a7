import { declaredSuite } from '../support/declared/declaredSuite';
import { OWN_NAMES, PRODUCTS } from '../support/declared/products';

const structure = {
  scalars: { Date: 'DateTime' },
  sortText: { arg: 'sortField', directionArg: 'sortOrder', asc: 'asc', desc: 'desc' },
  total: '_allProductsMeta.count',
};

declaredSuite('json-graphql-server', {
  path: 'allProducts',
  stored: PRODUCTS.map((product, index) => ({ id: index + 1, ...product })),
  columns: OWN_NAMES,
  declaration: {
    ...structure,
    filters: {
      'filter.*': { op: 'eq' },
      'filter.*_neq': { op: 'ne' },
      'filter.ids': { field: 'id', op: 'in', alone: true },
      'filter.q': 'search',
    },
    // A null upsets the order of the other rows.
    sorts: { note: null, price: null },
    firstPage: 0,
  },
  answersAtLeast: 200,
  naive: {
    ...structure,
    filters: {
      'filter.ids': { field: 'id', op: 'in' },
      'filter.price_lt': { field: 'price', op: 'lt' },
    },
    sorts: { note: null, price: null, listedAt: 'listed_at' },
    firstPage: 1,
  },
  traps: ['filter.ids', 'filter.price_lt', 'sorts.listedAt', 'firstPage'],
});
