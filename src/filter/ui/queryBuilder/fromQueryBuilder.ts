import type { Cursor } from '../../../walk/Cursor';
import { isObject, type RawObject } from '../../../walk/objects';
import { everyRow, noRow } from '../../meaning/combine';
import type { View } from '../../meaning/format';
import { at, readList, readObject, reading, type Context } from '../../meaning/reading';
import { choose, readSwitch } from '../choose';
import { toView } from '../view';
import { readRule, type QueryBuilderOptions } from './readRule';
import { combine, negate, truth, type Combinator, type Truth } from './truth';

/** A rule of react-querybuilder. */
export interface QueryBuilderRule {
  readonly id?: string;
  readonly field: string;
  readonly operator: string;
  readonly value?: unknown;
  readonly valueSource?: string;
  readonly muted?: boolean;
  readonly disabled?: boolean;
}

/** A query of react-querybuilder, or a group inside one. */
export interface QueryBuilderGroup {
  readonly id?: string;
  /** Without it, combinators stand between the rules. */
  readonly combinator?: string;
  readonly rules: readonly (QueryBuilderGroup | QueryBuilderRule | string | undefined)[];
  readonly not?: boolean;
  readonly muted?: boolean;
  readonly disabled?: boolean;
}

/** A rule or a group, with the combinator before it. */
type Term = readonly [Combinator, Truth];

/**
 * Reads a query of react-querybuilder. It selects the rows that the query's SQL export does, so a null passes
 * neither a comparison nor its negation.
 *
 * @throws {QueryError} for a bad rule, and for one that compares with anything but a value.
 * @example
 * fromQueryBuilder(
 *   { combinator: 'and', not: true, rules: [{ field: 'total', operator: '<', value: '50' }] },
 *   { fields: { total: 'Float' } },
 * );
 * // { filter: { field: 'total', op: 'gte', value: 50 } }
 */
export function fromQueryBuilder(ruleGroup: QueryBuilderGroup, options: QueryBuilderOptions): View {
  return reading(options, (context) => toView(context, { filter: readGroup(context, ruleGroup, true)?.yes }));
}

function readGroup(
  context: Context<QueryBuilderOptions>,
  input: unknown,
  isAlone: boolean,
): Truth | undefined {
  const { cursor } = context;
  return readObject(cursor, input, undefined, (group) => {
    // The export writes `1 = 1` for a group with nothing in it, and drops that group's `not`.
    const always = truth(everyRow(), noRow());
    if (readSwitch(cursor, at(cursor, group, 'muted'))) return isAlone ? always : undefined;
    const isNegated = readSwitch(cursor, at(cursor, group, 'not'));
    const terms = readTerms(context, group);
    if (!terms.length) return always;
    const result = bind(cursor, terms, ['or', 'xor', 'and']);
    return isNegated ? negate(result) : result;
  });
}

function readTerms(context: Context<QueryBuilderOptions>, group: RawObject): Term[] {
  const { cursor } = context;
  const isIndependent = group.combinator === undefined;
  let combinator = isIndependent ? 'and' : readCombinator(cursor, at(cursor, group, 'combinator'));
  const rules = at(cursor, group, 'rules') as unknown[];
  return readList(cursor, rules, (item, index): Term[] => {
    if (isIndependent && index % 2) {
      combinator = readCombinator(cursor, item);
      if (index === rules.length - 1)
        cursor.fail('INVALID_FILTER', 'No rule follows this combinator. Remove it.');
      return [];
    }
    const term =
      isObject(item) && item.rules !== undefined
        ? readGroup(context, item, rules.length === 1)
        : readObject(cursor, item, undefined, (rule) =>
            readSwitch(cursor, at(cursor, rule, 'muted')) ? undefined : readRule(context, rule),
          );
    // A skipped rule takes the combinator before it along.
    return term ? [[combinator, term]] : [];
  }).flat();
}

function readCombinator(cursor: Cursor, word: unknown): Combinator {
  const spelling = typeof word === 'string' ? word.toLowerCase() : word;
  return choose(cursor, { and: 'and', or: 'or', xor: 'xor' } as const, spelling, 'a combinator');
}

/** Splits terms at the loosest combinator, and each run between those at the next. */
function bind(
  cursor: Cursor,
  terms: readonly Term[],
  [loosest = 'and', ...tighter]: readonly Combinator[],
): Truth {
  const [first] = terms;
  if (first && terms.length === 1) return first[1];
  const starts = terms.flatMap(([combinator], index) =>
    index === 0 || combinator === loosest ? [index] : [],
  );
  const runs = starts.map((start, index) => terms.slice(start, starts[index + 1]));
  return combine(
    cursor,
    loosest,
    runs.map((run) => bind(cursor, run, tighter)),
  );
}
