import type { Filter } from '../../../filter';
import type { Inquiry } from '../Inquiry';
import { pairsOf } from './pairs';
import type { Probe } from './probe';
import type { Proven } from './RuleChecks';
import { EVERY_ROW, NO_ROW, ruleOf, type Nest } from './Slot';
import { record, tryProbes } from './tryEdge';

/** A filter made of three rules, and what a wrong meaning would make of it. */
interface Shape {
  readonly rival: string;
  readonly weight: 'needed' | 'optional';
  /** How many of the rules it uses. */
  readonly size: 1 | 2 | 3;
  readonly make: (a: Filter, b: Filter, c: Filter) => readonly [filter: Filter, rival: Filter];
}

const and = (...parts: Filter[]): Filter => ({ and: parts });
const or = (...parts: Filter[]): Filter => ({ or: parts });
const not = (part: Filter): Filter => ({ not: part });

const SHAPES: Record<string, readonly Shape[]> = {
  and: [
    {
      rival: 'a group that reads only its first item',
      weight: 'needed',
      size: 2,
      make: (a, b) => [and(a, b), a],
    },
    {
      rival: 'a group that reads only its last item',
      weight: 'needed',
      size: 2,
      make: (a, b) => [and(a, b), b],
    },
    { rival: 'a group that finds nothing', weight: 'needed', size: 2, make: (a, b) => [and(a, b), NO_ROW] },
    {
      rival: 'a group that cannot hold an or',
      weight: 'optional',
      size: 3,
      make: (a, b, c) => [and(or(a, b), or(a, c)), or(a, b)],
    },
  ],
  or: [
    {
      rival: 'a group that reads only its first item',
      weight: 'needed',
      size: 2,
      make: (a, b) => [or(a, b), a],
    },
    {
      rival: 'a group that reads only its last item',
      weight: 'needed',
      size: 2,
      make: (a, b) => [or(a, b), b],
    },
    { rival: 'no filter', weight: 'needed', size: 2, make: (a, b) => [or(a, b), EVERY_ROW] },
    {
      rival: 'a group that takes the rules of an item as alternatives',
      weight: 'optional',
      size: 3,
      make: (a, b, c) => [or(and(a, b), c), or(a, b, c)],
    },
    {
      rival: 'a group that switches off the rule beside it',
      weight: 'optional',
      size: 3,
      make: (a, b, c) => [and(or(a, b), c), or(a, b)],
    },
    {
      rival: 'a group that the rule beside it switches off',
      weight: 'optional',
      size: 3,
      make: (a, b, c) => [and(or(a, b), c), c],
    },
  ],
  not: [
    { rival: 'no filter', weight: 'needed', size: 1, make: (a) => [not(a), EVERY_ROW] },
    { rival: 'a filter that finds nothing', weight: 'needed', size: 1, make: (a) => [not(a), NO_ROW] },
    {
      rival: 'a group that negates its rules one by one',
      weight: 'optional',
      size: 2,
      make: (a, b) => [not(and(a, b)), not(or(a, b))],
    },
    {
      rival: 'a group that switches off the rule beside it',
      weight: 'optional',
      size: 2,
      make: (a, b) => [and(not(a), b), not(a)],
    },
  ],
};

const MAX_PROBES = 150;

/** Tries a group with rules that have held on their own. `others` are the list's other groups, which it may need inside. */
export async function checkGroup(
  inquiry: Inquiry,
  group: Nest,
  others: readonly Nest[],
  proven: readonly Proven[],
): Promise<void> {
  const claim = inquiry.ledger.claim(group.key);
  const rules = proven.filter(({ slot }) => !slot.dropsNulls && !slot.field.includes('.'));
  if (!rules.length) return claim.explain('No rule has held that could stand in it.');
  const helpers = others.filter(({ key }) => !inquiry.ledger.claim(key).isRefuted);
  const pairs = pairsOf(inquiry, rules, rules);
  // An `and` is needed only where two rules want one argument.
  if (group.op === 'and') pairs.unshift(...rules.flatMap((rule) => twinsOf(inquiry, rule, rules)));

  for (const shape of SHAPES[group.op] ?? []) {
    const nests = shape.weight === 'needed' ? [group] : [group, ...helpers];
    const probes = operandsOf(shape, rules, pairs).map((operands): Probe => {
      const [a, b = a, c = a] = operands.map(({ filter }) => filter) as [Filter, ...Filter[]];
      const [filter, rival] = shape.make(a, b, c);
      return { filter, rival, slots: operands.map(({ slot }) => slot), nests };
    });
    if (!claim.isRefuted) record(claim, shape, await tryProbes(inquiry, probes));
  }
  if (group.op === 'not' && !claim.isRefuted) await checkNulls(inquiry, group, rules);
}

async function checkNulls(inquiry: Inquiry, group: Nest, rules: readonly Proven[]): Promise<void> {
  const nullable = rules.filter(({ slot }) => slot.facts.mayBeNull && slot.op !== 'isNull');
  const probes = nullable.map(({ slot, filter }): Probe => {
    const rival = not(or(filter, ruleOf(slot, true, 'isNull')));
    return { filter: not(filter), rival, slots: [slot], nests: [group] };
  });
  const edge = { rival: 'a group that drops nulls', weight: 'needed' } as const;
  if (probes.length) record(inquiry.ledger.claim(group.key), edge, await tryProbes(inquiry, probes));
}

function twinsOf(inquiry: Inquiry, rule: Proven, rules: readonly Proven[]): [Proven, Proven][] {
  return pairsOf(
    inquiry,
    [rule],
    rules.filter(({ slot }) => slot === rule.slot),
  );
}

function operandsOf(
  { size }: Shape,
  rules: readonly Proven[],
  pairs: readonly [Proven, Proven][],
): Proven[][] {
  if (size === 1) return rules.slice(0, MAX_PROBES).map((rule) => [rule]);
  if (size === 2) return pairs.slice(0, 2 * MAX_PROBES);
  return pairs.slice(0, MAX_PROBES).flatMap((pair, index) => {
    const rest = rules.filter(({ slot }) => pair.every((rule) => rule.slot.field !== slot.field));
    const third = rest[index % rest.length];
    return third ? [[...pair, third]] : [];
  });
}
