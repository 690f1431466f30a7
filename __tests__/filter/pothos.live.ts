import { CURSOR_AT_NULL, NULLS } from '../support/live/refusals';
import { liveSuite } from '../support/liveSuite';
import { PRISMA } from '../support/live/prisma';

// Pothos drops a test for a null array, without which a rule on an array cannot be negated.
const NULL_ARRAY = /cannot express .*(isNull|not has).* on (\w+\.)*(tags|sizes|stages|batches)\b/;

liveSuite('pothos', {
  ...PRISMA,
  // Nothing in this schema shows which column is the key.
  listOptions: (table) => ({ ...PRISMA.listOptions(), uniqueKey: [table === 'payments' ? 'id' : 'num'] }),
  totals: ['customers'],
  cursors: ['customers'],
  refuses: [NULLS, CURSOR_AT_NULL, NULL_ARRAY],
  refusedAtMost: 0.4,
});
