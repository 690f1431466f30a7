import { declaredSuite } from '../support/declared/declaredSuite';
import { OWN_NAMES } from '../support/declared/products';

// The server trims a text, and takes an empty one for no filter. SQLite folds the case of ASCII only.
const TRIMMED = '^\\s|\\s$|^$';
const CASELESS = { ignoreCase: true, refuse: `${TRIMMED}|[^ -~]` };

const structure = {
  sortText: { arg: 'orderBy', asc: '{}', desc: '-{}', separator: ',' },
  sorts: { id: null, note: null, active: null, status: null },
  uniqueKey: ['num'],
};

declaredSuite('graphene-django', {
  path: 'products',
  columns: OWN_NAMES,
  declaration: {
    ...structure,
    filters: {
      name: { op: 'eq', refuse: TRIMMED },
      name_Icontains: { field: 'name', op: 'contains', ...CASELESS },
      title: { field: 'name', op: 'startsWith', ...CASELESS },
      note: { op: 'eq', refuse: TRIMMED },
      '*_Isnull': { op: 'isNull' },
      price_Lt: { field: 'price', op: 'lt' },
      price_Gte: { field: 'price', op: 'gte' },
      stock: { op: 'eq' },
      active: { op: 'eq' },
      status: { op: 'eq', values: { LIVE: 'live', DRAFT: 'draft', GONE: 'gone' } },
    },
    pageSizes: [1, 100],
  },
  answersAtLeast: 200,
  naive: {
    ...structure,
    filters: {
      name: { op: 'eq' },
      name_Icontains: { field: 'name', op: 'contains', ignoreCase: true },
      name_Contains: { field: 'name', op: 'contains', refuse: TRIMMED },
      title: { field: 'name', op: 'eq', refuse: TRIMMED },
      note: { op: 'eq', refuse: '^\\s|\\s$' },
      status: { op: 'eq' },
    },
    pageSizes: [1, 120],
  },
  traps: ['name', 'name_Icontains', 'name_Contains', 'title', 'note', 'status', 'pageSizes'],
});
