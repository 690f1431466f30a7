import type { Filter, Operator } from '../../../filter';
import { sureOrder } from '../order';
import type { Value } from '../rows';
import type { Edge, Try } from './Edge';
import {
  BOUNDS,
  EVERY_ROW,
  isNegative,
  isText,
  NO_ROW,
  ruleOf,
  ruleWith,
  takesList,
  type Slot,
} from './Slot';
import { textEdges, usualText } from './textEdges';

/** The values that the rows have in a slot's column, and the other columns that an argument could be mistaken for. */
export interface Material {
  readonly values: readonly Value[];
  readonly alikeColumns: readonly string[];
}

const MAX_TRIES = 12;
const MAX_ENUM_VALUES = 8;
const NUMBERS = ['Int', 'Float', 'BigInt', 'Decimal'];

const STRICTNESS: Partial<Record<Operator, Operator>> = { lt: 'lte', lte: 'lt', gt: 'gte', gte: 'gt' };

/** The edges at which a slot's rule is tried. The first two show that it filters at all. */
export function edgesOf(slot: Slot, { values, alikeColumns }: Material): Edge[] {
  const operands = operandsOf(slot, values);
  const against = (rival: (operand: unknown) => Filter): Try[] =>
    operands.map((operand) => ({ filter: ruleOf(slot, operand), rival: rival(operand) }));
  const onOther = (field: string) => (operand: unknown) => ruleOf({ ...slot, field }, operand);
  return [
    { rival: 'no filter', weight: 'needed', tries: against(() => EVERY_ROW) },
    { rival: 'a filter that finds nothing', weight: 'needed', tries: against(() => NO_ROW) },
    ...boundEdges(slot, against),
    ...nullEdges(slot, against),
    ...(slot.value === undefined ? valueEdges(slot, values) : []),
    ...alikeColumns.map((field): Edge => ({
      rival: `a filter on ${field}`,
      weight: 'optional',
      tries: against(onOther(field)),
    })),
  ];
}

/** The values with which a rule is usually tried. Most edges share them, and so share requests. */
function operandsOf(slot: Slot, values: readonly Value[]): unknown[] {
  if (slot.value !== undefined) return [slot.value];
  if (slot.op === 'isNull') return [true, false];
  if (!BOUNDS.includes(slot.op)) {
    const usual = (isText(slot) ? usualText(slot, values) : values).slice(0, MAX_TRIES);
    return takesList(slot)
      ? [...(slot.op === 'hasAll' ? [] : pairsOf(usual)), ...usual.map((one) => [one])]
      : usual;
  }
  const sorted = values.filter((value) => String(value).trim() === String(value) && value !== '');
  sorted.sort((a, b) => sureOrder(slot.facts.type, a, b) ?? (a < b ? -1 : 1));
  // Near its end, a bound finds few rows.
  if (slot.op.startsWith('g')) sorted.reverse();
  const shares = [0.25, 0, 0.5, 0.1, 0.75, 1, 0.4, 0.6];
  const bounds = [
    ...new Set(shares.flatMap((share) => sorted[Math.round(share * (sorted.length - 1))] ?? [])),
  ];
  if (slot.op !== 'between') return withDays(slot, bounds);
  const ranges = bounds.map((low) => [low, sorted[sorted.indexOf(low) + 2] ?? sorted.at(-1)]);
  return [...ranges, ...bounds.map((bound) => [bound, bound])];
}

/** An argument that takes days refuses any instant but a midnight. */
function withDays({ facts }: Slot, bounds: readonly Value[]): Value[] {
  if (facts.type !== 'DateTime') return [...bounds];
  return [...bounds, ...bounds.map((bound) => String(bound).slice(0, 10))];
}

function boundEdges(slot: Slot, against: (rival: (operand: unknown) => Filter) => Try[]): Edge[] {
  const { op, facts } = slot;
  const other = STRICTNESS[op];
  if (other) {
    const asOther = (rival: Operator): Edge => ({
      rival,
      weight: 'needed',
      tries: against((operand) => ruleOf(slot, operand, rival)),
    });
    return op.endsWith('e') ? [asOther(other), asOther('eq')] : [asOther(other), asOther('ne')];
  }
  if (op !== 'between' || facts.isArray) return [];
  const range = (lower: Operator, upper: Operator) => (operand: unknown) => {
    const [low, high] = operand as Value[];
    return { and: [ruleOf(slot, low, lower), ruleOf(slot, high, upper)] };
  };
  const equalBounds = against(() => NO_ROW).filter(({ filter }) => {
    const [low, high] = (filter as { value: Value[] }).value;
    return low === high;
  });
  return [
    { rival: 'a range without its start', weight: 'needed', tries: against(range('gt', 'lte')) },
    { rival: 'a range without its end', weight: 'needed', tries: against(range('gte', 'lt')) },
    { rival: 'a range that cannot have equal bounds', weight: 'optional', tries: equalBounds },
  ];
}

function nullEdges(slot: Slot, against: (rival: (operand: unknown) => Filter) => Try[]): Edge[] {
  if (!slot.facts.mayBeNull || slot.dropsNulls || slot.op === 'isNull' || slot.facts.type === 'many')
    return [];
  const isNull = ruleOf(slot, true, 'isNull');
  if (isNegative(slot)) {
    const tries = against((operand) => ({ and: [ruleOf(slot, operand), { not: isNull }] }));
    return [{ rival: 'a filter that drops nulls', weight: 'needed', tries }];
  }
  const tries = against((operand) => ({ or: [ruleOf(slot, operand), isNull] }));
  return [{ rival: 'a filter that keeps nulls', weight: 'optional', tries }];
}

/** The edges that need values of their own. A flag has none. */
function valueEdges(slot: Slot, values: readonly Value[]): Edge[] {
  const { op, facts } = slot;
  if (op === 'isNull') return [...bothWays(slot), ...emptyAsNull(slot, values)];
  if (facts.type === 'Boolean' && !facts.isArray) return bothWays(slot);
  return [
    ...(takesList(slot) ? listEdges(slot, values) : []),
    ...(isText(slot) && !BOUNDS.includes(op) ? textEdges(slot, values.map(String)) : []),
    ...(facts.type === 'Enum' ? enumEdges(slot, values) : []),
    ...(NUMBERS.includes(facts.type) || facts.type.startsWith('Date') ? orderedEdges(slot, values) : []),
  ];
}

function bothWays(slot: Slot): Edge[] {
  return [true, false].map((value) => ({
    rival: `a filter that ignores ${value}`,
    weight: 'needed',
    tries: [{ filter: ruleWith(slot, value), rival: EVERY_ROW }],
  }));
}

function emptyAsNull(slot: Slot, values: readonly Value[]): Edge[] {
  if (!values.includes('')) return [];
  const filter = ruleOf(slot, true);
  const tries = [{ filter, rival: { or: [filter, ruleOf(slot, '', 'eq')] } }];
  return [{ rival: 'a filter that takes empty text for null', weight: 'optional', tries }];
}

function listEdges(slot: Slot, values: readonly Value[]): Edge[] {
  const usual = (isText(slot) ? usualText(slot, values) : values).slice(0, MAX_TRIES);
  const edge = (rival: string, meaning: (pair: Value[]) => Filter): Edge => ({
    rival,
    weight: 'needed',
    tries: pairsOf(usual).map((pair) => ({ filter: ruleOf(slot, pair), rival: meaning(pair) })),
  });
  const edges = [
    edge('a filter that reads only its first value', (pair) => ruleOf(slot, pair.slice(0, 1))),
    edge('a filter that reads only its last value', (pair) => ruleOf(slot, pair.slice(1))),
  ];
  if (slot.op === 'hasAll') return [edge('hasAny', (pair) => ruleOf(slot, pair, 'hasAny')), ...edges];
  return slot.op === 'hasAny' ? [edge('hasAll', (pair) => ruleOf(slot, pair, 'hasAll')), ...edges] : edges;
}

/** Any one value may be spelt otherwise, or may switch the filter off. */
function enumEdges(slot: Slot, values: readonly Value[]): Edge[] {
  const all = [...new Set([...values, ...(slot.facts.values ?? [])])];
  return all.slice(0, 3 * MAX_ENUM_VALUES).map((value, index) => ({
    rival: `a filter that fails on ${value}`,
    weight: index < MAX_ENUM_VALUES ? 'optional' : 'rare',
    tries: [NO_ROW, EVERY_ROW].map((rival) => ({ filter: ruleWith(slot, value), rival })),
  }));
}

function orderedEdges(slot: Slot, values: readonly Value[]): Edge[] {
  const { op, facts } = slot;
  const tryOf = (value: Value, rival: Filter): Try => ({ filter: ruleWith(slot, value), rival });
  const edges: Edge[] = [];
  if (op === 'eq')
    for (const rival of ['gte', 'lte'] as const) {
      const tries = values.slice(0, MAX_TRIES).map((value) => tryOf(value, ruleOf(slot, value, rival)));
      edges.push({ rival, weight: 'needed', tries });
    }
  if (NUMBERS.includes(facts.type)) {
    const zero = [EVERY_ROW, NO_ROW].map((rival) => ({ ...tryOf(0, rival), isMadeUp: !values.includes(0) }));
    edges.push({ rival: 'a filter that ignores 0', weight: 'optional', tries: zero });
    const fractions = values.filter((value) => !Number.isInteger(Number(value))).slice(0, MAX_TRIES);
    const tries = fractions.map((value) => tryOf(value, ruleWith(slot, Math.trunc(Number(value)))));
    if (tries.length) edges.push({ rival: 'a filter on whole numbers', weight: 'rare', tries });
  }
  if (facts.type === 'DateTime') {
    const tries = values
      .slice(0, 4 * MAX_TRIES)
      .map((value) => tryOf(value, ruleWith(slot, String(value).slice(0, 10))));
    edges.push({ rival: 'a filter on whole days', weight: 'optional', tries });
  }
  return edges;
}

/** Neighbours first, and then the first value with each other one. */
function pairsOf(values: readonly Value[]): Value[][] {
  const [first, ...others] = values;
  if (first === undefined) return [];
  const neighbours = others.map((value, index) => [values[index] as Value, value]);
  return [...neighbours, ...others.map((value) => [value, first])];
}
