import { liveSuite } from '../support/liveSuite';
import { LONG_FLOAT } from '../support/live/refusals';
import { PRISMA } from '../support/live/prisma';

liveSuite('prisma-nestjs', {
  ...PRISMA,
  totals: [],
  cursors: [],
  counts: { can: ['select', 'sort'] },
  refuses: [LONG_FLOAT],
  refusedAtMost: 0.05,
});
