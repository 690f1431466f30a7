import type { Fields, Filter } from '../../../filter';
import type { Inquiry } from '../Inquiry';
import { factsOf, pathsOf, plainColumnsOf } from '../rows';
import type { Edge } from './Edge';
import { edgesOf } from './edgesOf';
import type { Wrong } from './probe';
import { ruleOf, type Slot } from './Slot';
import { record, tryProbes } from './tryEdge';

/** A rule that the server has answered rightly on its own. */
export interface Proven {
  readonly slot: Slot;
  readonly filter: Filter;
}

const MAX_ALIKE_COLUMNS = 4;
const USUAL_EDGES = 2;

/** Tries each rule on its own, and remembers the filters that came out right, to be joined with others. */
export class RuleChecks {
  private readonly edges = new Map<Slot, Edge[]>();
  private readonly tried = new Set<Edge>();
  private readonly filters = new Map<Slot, Filter[]>();
  private readonly finished = new Set<Slot>();

  /** `fields` are those that any of the list's rules is about. */
  constructor(
    private readonly inquiry: Inquiry,
    private readonly fields: readonly string[],
  ) {}

  /** One request finds most false rules, so every key gets that before any gets more. */
  async glance(slot: Slot): Promise<void> {
    await this.tryEdges(slot, (_, index) => index < USUAL_EDGES);
  }

  async examine(slot: Slot): Promise<void> {
    await this.tryEdges(slot, ({ weight }) => weight !== 'rare');
    this.finished.add(slot);
  }

  async tryRareEdges(slot: Slot): Promise<void> {
    if (this.finished.has(slot)) await this.tryEdges(slot, () => true);
  }

  /** The filters of the slots that have been examined and still stand.  */
  proven(): Proven[] {
    return [...this.finished]
      .filter((slot) => !this.inquiry.ledger.claim(slot.key).isRefuted)
      .flatMap((slot) => (this.filters.get(slot) ?? []).map((filter) => ({ slot, filter })));
  }

  private async tryEdges(slot: Slot, isDue: (edge: Edge, index: number) => boolean): Promise<void> {
    const claim = this.inquiry.ledger.claim(slot.key);
    if (claim.isRefuted) return;
    for (const [index, edge] of (await this.edgesFor(slot)).entries()) {
      if (claim.isRefuted || this.tried.has(edge) || !isDue(edge, index)) continue;
      this.tried.add(edge);
      const known = this.filters.get(slot) ?? [];
      const isKnown = (filter: Filter): boolean =>
        known.some((other) => JSON.stringify(other) === JSON.stringify(filter));
      // What has been asked before costs no request.
      const tries = [...edge.tries].sort((a, b) => Number(isKnown(b.filter)) - Number(isKnown(a.filter)));
      const result = await tryProbes(
        this.inquiry,
        tries.map((one) => ({ ...one, slots: [slot] })),
      );
      if (slot.isOfType && !known.length && result.kind === 'wrong' && !result.wrong.rows)
        return this.passOver(slot, result.wrong);
      record(claim, edge, result);
      // An argument on which the server hangs must not use up the patience that the others need.
      if (result.kind === 'open' && result.hasFailed) return this.giveUp(slot, edge, result.reason);
      if (result.kind === 'told' && !isKnown(result.probe.filter))
        this.filters.set(slot, [...known, result.probe.filter]);
      if (result.kind !== 'moot' || index >= USUAL_EDGES) continue;
      // A rule that cannot be sent with its own rows' values has not been tried.
      claim.leave(edge.rival, result.failure.message);
    }
  }

  /** A schema may offer a type of operators on a column that the server cannot filter at all. That gives no wrong rows. */
  private passOver(slot: Slot, { message, example }: Wrong): void {
    const advice = `If it has no filter on ${slot.field}, declare that argument as null.`;
    this.inquiry.ledger.claim(slot.key).refuteUnlessHeld(`${message} ${advice}`, example);
    this.edges.set(slot, []);
  }

  private giveUp(slot: Slot, { weight }: Edge, reason: string): void {
    if (weight !== 'rare')
      this.inquiry.ledger.claim(slot.key).leave(`a wrong filter on ${slot.field}`, reason);
    this.edges.set(slot, []);
    this.filters.delete(slot);
  }

  private async edgesFor(slot: Slot): Promise<Edge[]> {
    const { sample, pager, ledger } = this.inquiry;
    const known = this.edges.get(slot);
    if (known) return known;
    const failure = await sample.need(pathsOfSlot(slot, pager.list.fields));
    if (failure)
      ledger.claim(slot.key).leave('no filter', `${slot.field} cannot be read. ${failure.message}`);
    const edges = failure
      ? []
      : edgesOf(slot, { values: sample.valuesOf(slot.field), alikeColumns: this.alikeColumns(slot) });
    this.edges.set(slot, edges);
    return edges;
  }

  /** Only a declaration can name the wrong column. */
  private alikeColumns({ field, facts, parts }: Slot): string[] {
    const { fields } = this.inquiry.pager.list;
    if (!parts.length || facts.isArray || facts.type === 'Enum') return [];
    return plainColumnsOf(fields)
      .filter(
        (name) => name !== field && this.fields.includes(name) && factsOf(fields, name).type === facts.type,
      )
      .slice(0, MAX_ALIKE_COLUMNS);
  }
}

export function pathsOfSlot(slot: Slot, fields: Fields): string[] {
  return slot.facts.fields ? pathsOf(ruleOf(slot, slot.value), fields) : [slot.field];
}
