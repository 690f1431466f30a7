import { isObject, type RawObject } from '../../../walk/objects';
import { fail } from '../../../notation/walk';
import type { View } from '../../format';
import { at, readList, readObject, reading } from '../../input';
import { choose, readSwitch } from '../choose';
import { everyRow, noRow } from '../combine';
import { toView } from '../view';
import { readRule, type QueryBuilderOptions } from './readRule';
import { combine, negate, truth, type Combinator, type Truth } from './truth';

interface QueryBuilderRule {
  readonly id?: string;
  readonly field: string;
  readonly operator: string;
  readonly value?: unknown;
  readonly valueSource?: string;
  readonly muted?: boolean;
  readonly disabled?: boolean;
}

interface QueryBuilderGroup {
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
  return reading(options, () => toView({ filter: readGroup(ruleGroup, true, options)?.yes }, options));
}

function readGroup(input: unknown, isAlone: boolean, options: QueryBuilderOptions): Truth | undefined {
  return readObject(input, undefined, (group) => {
    // The export writes `1 = 1` for a group with nothing in it, and drops that group's `not`.
    const always = truth(everyRow(), noRow());
    if (readSwitch(at(group, 'muted'))) return isAlone ? always : undefined;
    const isNegated = readSwitch(at(group, 'not'));
    const terms = readTerms(group, options);
    if (!terms.length) return always;
    const result = bind(terms, ['or', 'xor', 'and']);
    return isNegated ? negate(result) : result;
  });
}

function readTerms(group: RawObject, options: QueryBuilderOptions): Term[] {
  const isIndependent = group.combinator === undefined;
  let combinator = isIndependent ? 'and' : readCombinator(at(group, 'combinator'));
  const rules = at(group, 'rules') as unknown[];
  return readList(rules, (item, index): Term[] => {
    if (isIndependent && index % 2) {
      combinator = readCombinator(item);
      if (index === rules.length - 1) fail('INVALID_FILTER', 'No rule follows this combinator. Remove it.');
      return [];
    }
    const term =
      isObject(item) && item.rules !== undefined
        ? readGroup(item, rules.length === 1, options)
        : readObject(item, undefined, (rule) =>
            readSwitch(at(rule, 'muted')) ? undefined : readRule(rule, options),
          );
    // A skipped rule takes the combinator before it along.
    return term ? [[combinator, term]] : [];
  }).flat();
}

function readCombinator(word: unknown): Combinator {
  const spelling = typeof word === 'string' ? word.toLowerCase() : word;
  return choose({ and: 'and', or: 'or', xor: 'xor' } as const, spelling, 'a combinator');
}

/** Splits terms at the loosest combinator, and each run between those at the next. */
function bind(terms: readonly Term[], [loosest, ...tighter]: readonly Combinator[]): Truth {
  if (terms.length === 1) return terms[0]![1];
  const runs: Term[][] = [];
  for (const term of terms) {
    if (!runs.length || term[0] === loosest) runs.push([]);
    runs.at(-1)!.push(term);
  }
  return combine(
    loosest!,
    runs.map((run) => bind(run, tighter)),
  );
}
