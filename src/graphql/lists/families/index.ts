import type { Family } from '../Family';
import { hasura } from './hasura';
import { keystone } from './keystone';
import { pgGraphql } from './pgGraphql';
import { postgraphile } from './postgraphile';
import { prisma } from './prisma';
import { strapi } from './strapi';
import { theGraph } from './theGraph';

/** The first that recognises a field has it, so Keystone, which is built on Prisma, comes before Prisma. */
export const FAMILIES: readonly Family[] = [
  hasura,
  postgraphile,
  keystone,
  prisma,
  strapi,
  theGraph,
  pgGraphql,
];
