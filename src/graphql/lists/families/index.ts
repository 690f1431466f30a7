import type { Family } from '../Family';
import { directus } from './directus';
import { hasura } from './hasura';
import { keystone } from './keystone';
import { nestjsQuery } from './nestjsQuery';
import { payload } from './payload';
import { pgGraphql } from './pgGraphql';
import { postgraphile } from './postgraphile';
import { prisma } from './prisma';
import { strapi } from './strapi';
import { subsquid } from './subsquid';
import { theGraph } from './theGraph';

/** The first that recognises a field has it, so Payload and Keystone, which also have `equals`, come before Prisma. */
export const FAMILIES: readonly Family[] = [
  hasura,
  postgraphile,
  payload,
  keystone,
  prisma,
  strapi,
  theGraph,
  pgGraphql,
  directus,
  nestjsQuery,
  subsquid,
];
