import { withConnections } from '../support/live/awkwardSuite';
import { CURSOR_AT_NULL, LONG_FLOAT, NULLS } from '../support/live/refusals';
import { liveSuite } from '../support/liveSuite';
import { PRISMA } from '../support/live/prisma';

// Pothos drops a test for a null array, without which a rule on an array cannot be negated.
const NULL_ARRAY = /cannot express .*(isNull|not has).* on (\w+\.)*(tags|sizes|stages|batches)\b/;

liveSuite('pothos', {
  ...PRISMA,
  // Nothing in this schema shows which column is the key.
  listOptions: (table) => ({ ...PRISMA.listOptions(), uniqueKey: [table === 'payments' ? 'id' : 'num'] }),
  totals: ['items'],
  cursors: ['items'],
  refuses: [NULLS, CURSOR_AT_NULL, LONG_FLOAT, NULL_ARRAY, /items cannot start a page at offset/],
  refusedAtMost: 0.5,
  awkward: withConnections(PRISMA.awkward),
  // It has no input for unique keys, so its `id` cannot be told from one.
  hiddenKeys: { visits: ['code'] },
});
