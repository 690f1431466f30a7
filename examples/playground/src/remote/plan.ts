import { format } from 'plainql';
import { fromQueryBuilder, toListQuery, type List, type ListPage, type View } from 'plainql/filter';
import type { RuleGroupType } from 'react-querybuilder';
import type { Connection } from './connect';
import { asError } from './Problem';
import type { Question } from './useAnswer';

/** A day in a rule is the visitor's day. */
export const TIME_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

/** A page after the first, and how many rows come before it. */
export interface Turn {
  readonly page: View['page'];
  readonly skipped: number;
}

export interface ListState extends Pick<View, 'sort' | 'page'> {
  readonly rules: RuleGroupType;
  readonly paths: readonly string[];
  readonly total: boolean;
  /** The pages that "Next" has led to. A cursor cannot be counted back from, so "Previous" drops the last. */
  readonly turns: readonly Turn[];
}

/** Rows with the state that they answer, so that they are never shown under another's columns. */
export interface Result extends ListPage {
  readonly state: ListState;
}

interface Plan {
  readonly text?: string;
  readonly question?: Question<Result>;
  readonly error?: Error;
}

/** What an application does with a list: from the state of its UI to a query, and from the answer to rows. */
export function plan(state: ListState, list: List, request: Connection['request']): Plan {
  const { rules, paths, total, sort, page, turns } = state;
  if (!paths.length) return {};
  const options = { ...list, paths, total, timeZone: TIME_ZONE };
  try {
    const { filter } = fromQueryBuilder(rules, options);
    const { query, unpack } = toListQuery({ filter, sort, page: turns.at(-1)?.page ?? page }, options);
    return {
      text: format(query, { width: 60 }),
      question: async (signal) => ({ ...(await request(query, unpack, signal)), state }),
    };
  } catch (error) {
    return { error: asError(error) };
  }
}
