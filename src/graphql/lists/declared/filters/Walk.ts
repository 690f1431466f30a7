import type { GraphQLInputObjectType, GraphQLSchema } from 'graphql';
import { isRelation } from '../../../../filter/meaning/fields';
import type { Argument } from '../../../../filter/server/DeclaredFilters';
import type { Keys } from '../../../../filter/server/Structure';
import type { InputReader } from '../../InputReader';
import { compareEntries, type Entry } from './entries';
import type { Findings } from './Findings';
import type { InputKey } from './inputKeys';
import { startPattern, textOfPattern, type Pattern } from './patterns';
import type { Row, Subject } from './Subject';
import type { Trust } from './trust';

/** One walk through the arguments of a list: what it is given, and what it has found so far. */
export interface Walk {
  readonly schema: GraphQLSchema;
  readonly entries: readonly Entry[];
  /** The entries whose keys start with an input type, by that. */
  readonly byType: ReadonlyMap<string, readonly Entry[]>;
  /** The arguments that sort and page. */
  readonly taken: readonly Keys[];
  readonly inputs: InputReader;
  /** The field's own arguments, and then the input of each group and relation that has been met. */
  readonly positions: Position[];
  /** The index of each of those, by a text that tells them apart. */
  readonly indexes: Map<string, number>;
  readonly searches: Argument[];
  readonly params: Map<string, Argument>;
  /** The entries that have found an argument, even if one that goes before them took it. */
  readonly used: Set<Entry>;
  /** Why an entry did not fit, in the first place where it did not. */
  readonly misfits: Map<Entry, string>;
}

/** An input object as it stands in one place, or the field's own arguments. */
export interface Position {
  readonly type: GraphQLInputObjectType | undefined;
  readonly keys: readonly InputKey[];
  /** The keys that lead here from the group or relation that holds it, or from the field. */
  readonly at: Keys;
  readonly subject: Subject;
  readonly patterns: readonly Pattern[];
  readonly trust: Trust;
  /** The types around it. */
  readonly outer: readonly GraphQLInputObjectType[];
  /** How many keys of `at` lead to an object that takes only one rule. */
  readonly oneRuleAt?: number;
  /** The row from which the subject's path starts, and how many relations lead to that. */
  readonly origin: Row;
  readonly depth: number;
  /** Whether no group or relation is around it. */
  readonly isRoot: boolean;
}

/** One key of a position. */
export interface Step {
  readonly walk: Walk;
  readonly position: Position;
  readonly key: InputKey;
  readonly at: Keys;
  /** The patterns that go on inside it. */
  readonly onward: readonly Pattern[];
  readonly findings: Findings;
}

export function startWalk(given: Pick<Walk, 'schema' | 'entries' | 'taken' | 'inputs'>): Walk {
  const byType = new Map<string, Entry[]>();
  for (const entry of given.entries)
    if (entry.type) byType.set(entry.type, [...(byType.get(entry.type) ?? []), entry]);
  return {
    ...given,
    byType,
    positions: [],
    indexes: new Map(),
    searches: [],
    params: new Map(),
    used: new Set(),
    misfits: new Map(),
  };
}

/** The patterns that have led to a position, and those that start at its type. The one that goes first comes first. */
export function patternsAt({ byType }: Walk, { type, patterns, subject, trust }: Position): Pattern[] {
  const holds = ({ meaning }: Entry): boolean =>
    trust !== 'paths' && (trust !== 'named fields' || meaning.kind !== 'rule' || !!meaning.rule.field);
  const own = (type && byType.get(type.name)?.filter(holds)) ?? [];
  const all = [...patterns, ...own.map((entry) => startPattern(entry, subject))];
  const distinct = new Map(all.map((pattern) => [textOfPattern(pattern), pattern]));
  return [...distinct.values()].sort((a, b) => compareEntries(a.entry, b.entry));
}

export function isBehindRelation({ subject }: Position): boolean {
  return subject.steps.some(isRelation);
}
