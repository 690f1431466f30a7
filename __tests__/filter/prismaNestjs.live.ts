import { liveSuite } from '../support/liveSuite';
import { PRISMA } from '../support/live/prisma';

liveSuite('prisma-nestjs', {
  ...PRISMA,
  totals: [],
  cursors: [],
  refuses: [],
  refusedAtMost: 0.05,
});
