import { prisma } from 'plainql/filter';
import { liveSuite } from '../support/liveSuite';
import { LONG_FLOAT } from '../support/live/refusals';
import { PRISMA } from '../support/live/prisma';

liveSuite('typegraphql-prisma', {
  ...PRISMA,
  totals: Object.keys(PRISMA.roots),
  cursors: [],
  counts: { can: ['select', 'sort'] },
  refuses: [LONG_FLOAT],
  refusedAtMost: 0.05,
  byHand: {
    dialect: prisma,
    select: (__args) => ({ orders: { __args, num: true } }),
    rowsOf: (data) => data.orders,
  },
});
