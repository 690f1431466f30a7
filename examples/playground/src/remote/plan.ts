import { format } from 'plainql';
import { fromQueryBuilder, toListQuery, type List, type ListPage } from 'plainql/filter';
import { finishedRules } from '../explore/rules';
import type { Connection } from './connect';
import { missingAmong, readInputs, type Input } from './inputs';
import { asError } from './Problem';
import { TIME_ZONE } from './times';
import type { Question } from './useAnswer';
import type { ListState } from './work';

/** A list's state, with its columns settled. */
export type Search = ListState & { readonly paths: readonly string[] };

/** Rows with the search that they answer, so that they are never shown under another's columns. */
export interface Result extends ListPage {
  readonly search: Search;
}

interface Plan {
  readonly text?: string;
  readonly question?: Question<Result>;
  /** What the visitor has to do before there can be a query. */
  readonly todo?: string;
  readonly error?: Error;
}

/** What an application does with a list: from the state of its UI to a query, and from the answer to rows. */
export function plan(
  search: Search,
  list: List,
  inputs: readonly Input[],
  request: Connection['request'],
): Plan {
  const { declaration, typed, rules, paths, total, sort, page, turns } = search;
  const missing = missingAmong(inputs, typed).map(({ label }) => label);
  if (missing.length) return { todo: `Fill in ${new Intl.ListFormat('en').format(missing)}` };
  if (!paths.length) return { todo: 'Pick a column' };
  try {
    const { parentArgs, args, ...searchAndParams } = readInputs(inputs, typed, declaration);
    const options = { ...list, parentArgs, args, paths, total, timeZone: TIME_ZONE };
    const { filter } = fromQueryBuilder(finishedRules(rules), options);
    const view = { ...searchAndParams, filter, sort, page: turns.at(-1)?.page ?? page };
    const { query, unpack } = toListQuery(view, options);
    return {
      text: format(query, { width: 60 }),
      question: async (signal) => ({ ...(await request(query, unpack, signal)), search }),
    };
  } catch (error) {
    return { error: asError(error) };
  }
}
