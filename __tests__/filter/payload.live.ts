import { NULLS } from '../support/live/refusals';
import { POSTGRES_ONLY } from '../support/live/tables';
import { liveSuite } from '../support/liveSuite';

const TEXT =
  /express (not )?(lte?|gte?|between|contains|startsWith|endsWith|eq with ignoreCase).* on (title|note|name|sku)\b|on (title|note|name|sku), which needs (not )?eq with ignoreCase/;
const TO_MANY = /a rule on the relation (items|orders)/;
// The message names only the column. That the row's own can be filtered has a test of its own.
const BEHIND_TO_ONE =
  /a rule on the relation (customer|order)|express [\w ]+ on (num|name|age|title|note|total|quantity|paid|status|placedAt)\b/;
const PART_OF_A_PAGE = /cannot start a page at offset \d+. Give a multiple of the limit/;

const roots = { customers: 'Customers', orders: 'Orders', items: 'Items' };

liveSuite('payload', {
  roots,
  // Its only number is a double, and its only date an instant.
  lacks: [...POSTGRES_ONLY, 'orders.dueOn', 'orders.serial', 'orders.price'],
  adds: ({ num }) => ({ id: num }),
  totals: Object.keys(roots),
  cursors: [],
  lacksEveryday: ['customer.name', 'customer.age'],
  refuses: [NULLS, TEXT, TO_MANY, BEHIND_TO_ONE, PART_OF_A_PAGE],
  refusedAtMost: 0.65,
  awkward: { Members: 'members', Shares: 'shares' },
});
