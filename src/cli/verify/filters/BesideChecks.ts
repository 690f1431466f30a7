import type { Inquiry } from '../Inquiry';
import { pairsOf } from './pairs';
import type { Probe, Wrong } from './probe';
import type { Proven, RuleChecks } from './RuleChecks';
import { NO_ROW, ruleOf, type Slot } from './Slot';
import { record, tryProbes, type EdgeResult } from './tryEdge';

const BESIDE = { rival: 'a filter that works only alone', weight: 'optional' } as const;
const EQUAL_BOUNDS = { rival: 'a bound that fails beside an equal one', weight: 'rare' } as const;

/**
 * Tries each rule beside another. If two fail together, either may be at fault, so neither is blamed until it has had its
 * chance beside a rule that is known to work in company.
 */
export class BesideChecks {
  private readonly sociable = new Set<Slot>();
  private readonly suspects = new Map<Slot, { probe: Probe; wrong: Wrong }>();

  constructor(
    private readonly inquiry: Inquiry,
    private readonly rules: RuleChecks,
  ) {}

  /** Gives whether the slot is done with. Until the last call, a later slot may still be its partner. */
  async check(slot: Slot, isLastCall: boolean): Promise<boolean> {
    const claim = this.inquiry.ledger.claim(slot.key);
    if (claim.isRefuted || this.sociable.has(slot)) return true;
    const result = await tryProbes(this.inquiry, this.probesFor(slot));
    if (result.kind === 'told') {
      for (const one of result.probe.slots) this.accept(one);
      return true;
    }
    if (result.kind === 'wrong' && result.probe.slots.some((one) => this.sociable.has(one))) {
      record(claim, BESIDE, result);
      return true;
    }
    if (result.kind === 'wrong') for (const one of result.probe.slots) this.suspects.set(one, result);
    if (isLastCall) this.settle(slot, result);
    return isLastCall;
  }

  /** A lower and an upper bound on one column may overwrite each other, or make an empty range. */
  async checkEqualBounds(slot: Slot): Promise<void> {
    const proven = this.rules.proven();
    const upper = proven.find((other) => other.slot.field === slot.field && other.slot.op === 'lte')?.slot;
    if (slot.op !== 'gte' || !upper || upper.value !== undefined) return;
    const probes = proven.flatMap(({ slot: own, filter }): Probe[] => {
      if (own !== slot || !('value' in filter)) return [];
      const both = { and: [filter, ruleOf(upper, filter.value)] };
      return [{ filter: both, rival: NO_ROW, slots: [slot, upper] }];
    });
    record(this.inquiry.ledger.claim(slot.key), EQUAL_BOUNDS, await tryProbes(this.inquiry, probes));
  }

  private accept(slot: Slot): void {
    this.sociable.add(slot);
    this.inquiry.ledger.claim(slot.key).ruleOut(BESIDE.rival);
  }

  /** With no third rule to ask, the one whose rows came is taken to have switched the other off. */
  private settle(slot: Slot, result: EdgeResult): void {
    const { sample, ledger } = this.inquiry;
    const claim = ledger.claim(slot.key);
    const suspicion = this.suspects.get(slot);
    if (!suspicion) {
      if (this.rules.proven().some((other) => other.slot !== slot)) record(claim, BESIDE, result);
      return;
    }
    const { probe, wrong } = suspicion;
    const parts = 'and' in probe.filter ? probe.filter.and : [];
    const isObeyed = parts.map((part) => wrong.rows?.every((row) => sample.meets(row, part)));
    const own = probe.slots.indexOf(slot);
    const other = probe.slots[1 - own] as Slot;
    const isOtherAtFault = !this.sociable.has(other) && isObeyed[1 - own] && !isObeyed[own];
    if (isOtherAtFault)
      claim.leave(BESIDE.rival, `It could be tried only beside ${other.key}, which switches it off.`);
    else record(claim, BESIDE, { kind: 'wrong', ...suspicion });
  }

  private *probesFor(slot: Slot): Generator<Probe> {
    const proven = this.rules.proven();
    const own = proven.filter((one) => one.slot === slot);
    const failedWith = this.suspects.get(slot)?.probe.slots ?? [];
    const others = proven.filter((one) => one.slot !== slot && !failedWith.includes(one.slot));
    const isTrusted = (one: Proven): boolean => this.sociable.has(one.slot);
    const isFresh = (one: Proven): boolean => !isTrusted(one) && !this.suspects.has(one.slot);
    const isSuspect = (one: Proven): boolean => !isTrusted(one) && !isFresh(one);
    for (const isPartner of [isTrusted, isFresh, isSuspect])
      for (const [a, b] of pairsOf(this.inquiry, own, others.filter(isPartner)))
        yield { filter: { and: [a.filter, b.filter] }, rival: a.filter, slots: [a.slot, b.slot] };
  }
}
