import type { View } from 'plainql/filter';
import { prepareRuleGroup, type RuleGroupType } from 'react-querybuilder';
import type { Declaration } from './declaration';
import type { Typed } from './inputs';

/** All that the visitor has set up for one server. It outlasts a connection, and holds nothing of the header. */
export interface Work {
  readonly url: string;
  /** The list that is shown. */
  readonly path?: string;
  readonly lists: ReadonlyMap<string, ListState>;
}

export interface ListState extends Pick<View, 'sort' | 'page'> {
  readonly declarationText: string;
  /** The last that the text gave, which holds while the text has a fault. */
  readonly declaration: Declaration;
  readonly typed: Typed;
  readonly rules: RuleGroupType;
  /** The columns that were added to those that the page offers. */
  readonly added: readonly string[];
  /** The columns to show, once the visitor has changed them. */
  readonly paths?: readonly string[];
  readonly total: boolean;
  /** The pages that "Next" has led to. A cursor cannot be counted back from, so "Previous" drops the last. */
  readonly turns: readonly Turn[];
}

/** A page after the first, and how many rows come before it. */
export interface Turn {
  readonly page: View['page'];
  readonly skipped: number;
}

const UNTOUCHED: ListState = {
  declarationText: '',
  declaration: {},
  typed: {},
  rules: prepareRuleGroup({ combinator: 'and', rules: [] }),
  added: [],
  total: true,
  page: { limit: 10 },
  turns: [],
};

/** The work so far, unless that was on another server. */
export function workOn(url: string, last: Work | undefined): Work {
  return last?.url === url ? last : { url, lists: new Map() };
}

export function stateOf(work: Work, path: string): ListState {
  return work.lists.get(path) ?? UNTOUCHED;
}

export function withChange(work: Work, path: string, change: Partial<ListState>): Work {
  return { ...work, lists: new Map(work.lists).set(path, { ...stateOf(work, path), ...change }) };
}
