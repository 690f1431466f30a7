import type { Family } from '../Family';
import { keysOfLookUps, lookUpsOf } from '../lookUps';
import { directus } from './directus';
import { postgraphile } from './postgraphile';
import { strapi } from './strapi';
import { theGraph } from './theGraph';

/**
 * What is assumed of a server that a user's dialect vouches for. It may imitate a family without being recognised as
 * one, so it has those of the families' conventions that can do no harm elsewhere.
 */
export const unknownFamily = /* @__PURE__ */ ((): Omit<
  Family,
  'dialect' | 'sortArguments' | 'pageArguments'
> => ({
  recognises: () => true,
  wrapping: strapi.wrapping,
  twinSuffix: directus.twinSuffix,
  operatorSuffix: postgraphile.operatorSuffix,
  relationSuffix: theGraph.relationSuffix,
  foreignKeySuffix: theGraph.foreignKeySuffix,
  provenKeys: (list) => keysOfLookUps(lookUpsOf(list)),
  totals: ['totalCount', 'totalDocs', 'total'],
}))();
