import { prisma } from 'plainql/filter';
import { liveSuite } from '../support/liveSuite';
import { PRISMA } from '../support/live/prisma';

liveSuite('typegraphql-prisma', {
  ...PRISMA,
  totals: Object.keys(PRISMA.roots),
  cursors: [],
  refuses: [],
  refusedAtMost: 0.05,
  byHand: {
    dialect: prisma,
    select: (__args) => ({ orders: { __args, num: true } }),
    rowsOf: (data) => data.orders,
  },
});
