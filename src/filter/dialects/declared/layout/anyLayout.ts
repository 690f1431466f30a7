import { QueryError } from '../../../../walk/QueryError';
import type { GivenArgs, Layout } from '../../../list/Layout';
import { signsOfPageInfo } from '../../../list/rootLayout';
import { nodeAt } from '../../../list/selection';
import type { Source } from '../../../server/Source';
import { joinArgs } from '../../../write/joinArgs';
import { isGiven, joinGiven, readOtherArgs, withRequiredArgs } from './givenArgs';
import { expectParents, parentNames, placeParents, readParents } from './parents';
import { expectWholeRelations, selectRelatedSigns } from './relatedPages';
import { expectOneStart, reviewPage } from './reviewPage';

/** The layout of a list that is nested, or whose arguments share their inputs. */
export function anyLayout(source: Source, options: GivenArgs): Layout {
  const { name, paging, sorting } = source;
  const otherArgs = readOtherArgs(source, options.args ?? {});
  const parents = readParents(source, options.parentArgs ?? {});
  // A program may sort by something that is no column, such as relevance.
  const sortInArgs = sorting?.at.find((keys) => isGiven(otherArgs, keys));
  const ownerAt = parentNames(source);
  const pageAt = paging?.isOnParent ? ownerAt : [...ownerAt, name];
  return {
    otherArgs,
    isSortedByArgs: sortInArgs !== undefined,
    ownerAt,
    pageAt,
    signs: source.signs ?? signsOfPageInfo(source),
    placeField(operation, { filter, sort, page }) {
      if (sortInArgs && Object.keys(sort).length)
        throw new QueryError('CONFLICT', 'The view has a sort too. Take one of them out.', [
          'args',
          ...sortInArgs,
        ]);
      expectOneStart(source, page);
      const [ownPage, parentPage] = paging?.isOnParent ? [{}, page] : [page, {}];
      const field = nodeAt(placeParents(operation, parents, parentPage), [name]);
      const args = withRequiredArgs(source, joinGiven(otherArgs, joinArgs(filter, sort, ownPage), ['args']));
      if (Object.keys(args).length) field.__args = args;
      return field;
    },
    placeCounter(operation, filter) {
      if (!Object.keys(operation).length) placeParents(operation, parents, {});
      return joinGiven(otherArgs, filter, ['args']);
    },
    selectChecks: selectRelatedSigns,
    check(data, selection) {
      expectParents(data, parents);
      if (selection) expectWholeRelations(data, [...ownerAt, name, ...source.rows], selection);
    },
    review: (answer, asked, page) => reviewPage(source, answer, asked, page),
  };
}
