import type { Filter, Rule } from '../../../filter';
import type { Inquiry } from '../Inquiry';
import { factsOf } from '../rows';
import type { Edge } from './Edge';
import { edgesOf } from './edgesOf';
import type { Probe } from './probe';
import { BOUNDS, EVERY_ROW, isText, NO_ROW, type Nest, type Slot } from './Slot';
import { record, tryProbes, type EdgeResult } from './tryEdge';

const MAX_SLOTS = 6;

/** The slots inside a relation with which it is tried: those that are least likely to be wrong themselves. */
export function slotsToTry({ inside }: Nest): Slot[] {
  const usable = inside.filter(
    (slot) => !slot.facts.fields && !slot.dropsNulls && !(isText(slot) && BOUNDS.includes(slot.op)),
  );
  const rankOf = (slot: Slot): number =>
    Number(isText(slot) || slot.facts.type === 'DateTime') * 2 +
    Number(!['eq', 'gte', 'lte'].includes(slot.op));
  return usable.sort((a, b) => rankOf(a) - rankOf(b)).slice(0, MAX_SLOTS);
}

/** Tries whether the rules on a relation are about some, every or none of its rows, as it is declared. */
export async function checkRelation(inquiry: Inquiry, nest: Nest, field: string): Promise<void> {
  const { sample, ledger, pager } = inquiry;
  const claim = ledger.claim(nest.key);
  const rules: { slot: Slot; rule: Rule }[] = [];
  for (const slot of slotsToTry(nest).filter(
    ({ key }) => !nest.parts.length || !ledger.claim(key).isRefuted,
  )) {
    const failure = await sample.need([slot.field]);
    if (failure) claim.explain(`${slot.field} cannot be read. ${failure.message}`);
    const [usual] = failure ? [] : edgesOf(slot, { values: sample.valuesOf(slot.field), alikeColumns: [] });
    for (const { filter } of usual?.tries.slice(0, 4) ?? [])
      if ('field' in filter) rules.push({ slot, rule: filter });
  }
  if (!rules.length) return;

  const isMany = factsOf(pager.list.fields, field).type === 'many';
  const quantified = (op: Nest['op'], ...parts: Rule[]): Filter => {
    const inner = parts.map((rule) => ({ ...rule, field: rule.field.slice(field.length + 1) }));
    return isMany ? { field, op: op as Rule['op'], value: { and: inner } } : { and: parts };
  };
  const against = (rival: (rule: Rule) => Filter): Probe[] =>
    rules.map(({ slot, rule }) => ({
      filter: quantified(nest.op, rule),
      rival: rival(rule),
      slots: [slot],
      nests: [nest],
    }));
  const edges: [Omit<Edge, 'tries'>, Probe[]][] = [
    [{ rival: 'no filter', weight: 'needed' }, against(() => EVERY_ROW)],
    [{ rival: 'a filter that finds nothing', weight: 'needed' }, against(() => NO_ROW)],
  ];
  if (isMany) {
    for (const op of (['some', 'every', 'none'] as const).filter((other) => other !== nest.op))
      edges.unshift([{ rival: op, weight: 'needed' }, against((rule) => quantified(op, rule))]);
    const [hasRows, lacksRows] = [quantified('some'), quantified('none')];
    const otherwise = (rule: Rule): Filter =>
      nest.op === 'some'
        ? { or: [quantified('some', rule), lacksRows] }
        : { and: [quantified(nest.op, rule), hasRows] };
    edges.push([
      { rival: 'a filter that is wrong where there is no related row', weight: 'optional' },
      against(otherwise),
    ]);
  }
  if (isMany && nest.op === 'some') {
    const pairs = rules.flatMap((a) => rules.filter((b) => a.slot !== b.slot).map((b) => [a, b] as const));
    const probes = pairs.map(([a, b]): Probe => {
      const rival = { and: [quantified('some', a.rule), quantified('some', b.rule)] };
      return { filter: quantified('some', a.rule, b.rule), rival, slots: [a.slot, b.slot], nests: [nest] };
    });
    edges.push([{ rival: 'a filter whose rules different rows may meet', weight: 'optional' }, probes]);
  }
  for (const [edge, probes] of edges)
    if (!claim.isRefuted) record(claim, edge, await tryTwice(inquiry, probes));
}

/** The fault may lie with the rule inside, so another rule gets a chance to clear the relation. */
async function tryTwice(inquiry: Inquiry, probes: readonly Probe[]): Promise<EdgeResult> {
  const first = await tryProbes(inquiry, probes);
  if (first.kind !== 'wrong' || !first.probe.slots[0]?.parts.length) return first;
  const keys = first.probe.slots.map(({ key }) => key);
  const second = await tryProbes(
    inquiry,
    probes.filter(({ slots }) => slots.every(({ key }) => !keys.includes(key))),
  );
  // With no other rule to ask, both are refuted, unless the answer is just that of a rival of the relation.
  const isRuleAtFault = second.kind === 'told' || (second.kind !== 'wrong' && !first.wrong.isRival);
  if (isRuleAtFault)
    for (const key of keys) inquiry.ledger.claim(key).refute(first.wrong.message, first.wrong.example);
  return second.kind === 'told' ? second : first;
}
