import type { ConfigEntry } from '../lists/readConfig';
import { BesideChecks } from './filters/BesideChecks';
import { checkGroup } from './filters/checkGroup';
import { checkRelation, slotsToTry } from './filters/checkRelation';
import { checkSearch } from './filters/checkSearch';
import { declaredSlots } from './filters/declaredSlots';
import { familySlots } from './filters/familySlots';
import { pathsOfSlot, RuleChecks } from './filters/RuleChecks';
import type { Nest, Slot, Slots } from './filters/Slot';
import type { Inquiry } from './Inquiry';
import { Ledger, type Finding } from './Ledger';
import { factsOf } from './rows';
import { Stop, type Connection } from './server/Connection';
import { Pager, type Subject } from './server/Pager';
import { Sample } from './server/Sample';
import { checkFirstPage } from './structure/checkFirstPage';
import { checkPages } from './structure/checkPages';
import { checkPageSizes } from './structure/checkPageSizes';
import { checkSeveralKeys, checkSort } from './structure/checkSorts';
import { checkTotal } from './structure/checkTotal';
import { sortColumnsOf, type SortColumn } from './structure/sortColumns';

export interface Report {
  readonly findings: readonly Finding[];
  /** Why not even the rows could be read, if they could not. */
  readonly failure?: string;
}

/** How many requests must be left for a step to go on, so that those after it get their turn. */
const LEFT_AFTER = { glances: 130, sorts: 100, firstRules: 60 };

/** Asks a server whether a list is as its declaration, or its family, says. */
export async function verifyList(list: Subject, entry: ConfigEntry, connection: Connection): Promise<Report> {
  const verification = new Verification(list, entry, connection);
  const { ledger, sample } = verification.inquiry;
  try {
    const failure = await verification.readRows();
    if (failure) return { findings: ledger.findings(`The rows cannot be read. ${failure}`), failure };
    if (!sample.rows.length) return { findings: ledger.findings('The list has no rows.') };
    await verification.check();
    return { findings: ledger.findings(undefined) };
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    return {
      findings: ledger.findings(error.message),
      ...(!sample.rows.length && { failure: error.message }),
    };
  }
}

/** The order of the checks. There may be too few requests for all, so those that are likeliest to find a fault go first. */
class Verification {
  readonly inquiry: Inquiry;
  private readonly slots: Slots;
  private readonly sorts: SortColumn[];
  private readonly rules: RuleChecks;
  private readonly beside: BesideChecks;
  /** The keys that have one check each. */
  private readonly singles = new Set<string>();
  /** The first slot of each kind, and the others. */
  private readonly leading: Slot[];
  private readonly following: Slot[];
  private readonly checkedNests = new Set<Nest>();
  private readonly soundSorts: SortColumn[] = [];
  /** The slots that wait for a rule to stand beside. */
  private readonly lonely = new Set<Slot>();

  constructor(
    list: Subject,
    private readonly entry: ConfigEntry,
    private readonly connection: Connection,
  ) {
    const { filters } = list.source;
    this.slots = filters ? declaredSlots(list, filters) : familySlots(list);
    this.sorts = sortColumnsOf(list, entry);
    const { rules, nests } = this.slots;
    const declaredFirst = byTurns(rules, ({ facts }) => facts.type).sort(
      (a, b) => Number(this.isDeclared(b)) - Number(this.isDeclared(a)),
    );
    this.leading = firstOfEach(declaredFirst, ({ kind }) => kind);
    this.following = declaredFirst.filter((slot) => !this.leading.includes(slot));

    const fields = [...rules, ...nests.flatMap(slotsToTry)].flatMap((slot) => pathsOfSlot(slot, list.fields));
    const wanted = [...new Set([...fields, ...this.sorts.map(({ field }) => field)])];
    const pager = new Pager(list, connection);
    this.inquiry = { pager, sample: new Sample(pager, wanted), ledger: new Ledger() };
    this.rules = new RuleChecks(this.inquiry, wanted);
    this.beside = new BesideChecks(this.inquiry, this.rules);
    this.openClaims(list);
  }

  /** Gives the reason if that fails. */
  async readRows(): Promise<string | undefined> {
    await this.single('firstPage', () => checkFirstPage(this.inquiry));
    return (await this.inquiry.sample.load())?.message;
  }

  async check(): Promise<void> {
    const { inquiry, leading, following } = this;
    await this.single('pageSizes', () => checkPageSizes(inquiry));
    await this.single('paging', () => checkPages(inquiry, 'paging'));
    const direct = leading.filter((slot) => !this.relationsAround(slot).length);
    await this.while(LEFT_AFTER.glances, direct, (slot) => this.rules.glance(slot));

    const leadingSorts = firstOfEach(this.sorts, ({ isDeclared, field, type }) =>
      isDeclared ? field : type,
    );
    const laterSorts = await this.while(LEFT_AFTER.sorts, leadingSorts, (column) => this.sort(column));
    await this.checkTies();

    const laterRules = await this.while(LEFT_AFTER.firstRules, leading, (slot) => this.rule(slot));
    await this.settleRules();
    await this.single('total', () => checkTotal(inquiry, this.rules.proven()));
    const { fields, source } = inquiry.pager.list;
    const search = source.filters?.search?.key;
    if (search) await this.single(search, () => checkSearch(inquiry, search, this.rules.proven()));
    const leadingNests = firstOfEach(this.slots.nests, (nest) =>
      this.isDeclared(nest) ? nest.key : [nest.op, nest.field && factsOf(fields, nest.field).type].join(),
    );
    for (const nest of leadingNests) await this.nest(nest);

    for (const slot of laterRules) await this.rule(slot);
    for (const column of this.sorts)
      if (laterSorts.includes(column) || !leadingSorts.includes(column)) await this.sort(column);
    await this.settleRules();
    for (const slot of leading) await this.rareEdges(slot);
    for (const nest of this.slots.nests) await this.nest(nest);
    for (const slot of following) await this.rule(slot);
    await this.settleRules();
    for (const slot of following) await this.rareEdges(slot);
  }

  /** Every key gets a verdict, even if no request is left for it. */
  private openClaims({ source }: Subject): void {
    const { ledger, pager, sample } = this.inquiry;
    for (const [key, meaning] of Object.entries(this.entry.filters ?? {})) {
      if (meaning !== null) ledger.claim(key);
      if (meaning === 'param')
        ledger.claim(key).explain('A param belongs to no column, so no row can show what it does.');
    }
    const leadingKeys = new Set(this.leading.map(({ key }) => key));
    for (const slot of this.slots.rules)
      if (this.leading.includes(slot) || !leadingKeys.has(slot.key)) ledger.claim(slot.key).begin(slot);
    for (const nest of firstOfEach(this.slots.nests, ({ key }) => key)) ledger.claim(nest.key).begin(nest);
    for (const column of firstOfEach(this.sorts, ({ key }) => key)) ledger.claim(column.key).begin(column);

    const takes = (view: object): boolean => pager.canWrite({ view, paths: sample.key });
    const limit = source.paging?.sizes?.[1] ?? 1;
    const hasPages = takes({ page: { limit, offset: limit } }) || takes({ page: { limit, after: 'cursor' } });
    const twoKeys = this.sorts.slice(0, 2).map(({ field }) => ({ field, direction: 'asc' }));
    const singles = {
      sorts: twoKeys.length > 1 && takes({ sort: twoKeys }),
      firstPage: source.paging?.firstPage !== undefined,
      pageSizes: !!source.paging?.sizes,
      paging: hasPages,
      uniqueKey: hasPages && this.sorts.length > 0,
      total: !!source.total,
      ...(source.filters?.search?.key && { [source.filters.search.key]: true }),
    };
    for (const [key, isThere] of Object.entries(singles)) {
      if (!isThere) continue;
      this.singles.add(key);
      ledger.claim(key).begin(key);
    }
  }

  private isDeclared({ key }: Slot | Nest): boolean {
    return Object.hasOwn(this.entry.filters ?? {}, key);
  }

  private relationsAround(slot: Slot): Nest[] {
    return this.slots.nests.filter(({ inside }) => inside.includes(slot));
  }

  private async single(key: string, check: () => Promise<void>): Promise<void> {
    if (!this.singles.has(key)) return;
    await check();
    this.inquiry.ledger.claim(key).end(key);
  }

  /** Checks items while more than `least` requests are left, and gives the rest. */
  private async while<T>(
    least: number,
    items: readonly T[],
    check: (item: T) => Promise<void>,
  ): Promise<T[]> {
    for (const [index, item] of items.entries()) {
      if (this.connection.requestsLeft <= least) return items.slice(index);
      await check(item);
    }
    return [];
  }

  private async rule(slot: Slot): Promise<void> {
    // A relation that is not as declared would make every rule inside it look false.
    for (const relation of this.relationsAround(slot)) {
      await this.nest(relation);
      if (this.inquiry.ledger.claim(relation.key).isRefuted)
        return this.inquiry.ledger
          .claim(slot.key)
          .explain(`It stands inside ${relation.key}, which is refuted.`);
    }
    await this.rules.examine(slot);
    if (await this.beside.check(slot, false)) this.inquiry.ledger.claim(slot.key).end(slot);
    else this.lonely.add(slot);
  }

  private async settleRules(): Promise<void> {
    for (const slot of this.lonely) {
      await this.beside.check(slot, true);
      this.inquiry.ledger.claim(slot.key).end(slot);
      this.lonely.delete(slot);
    }
  }

  private async rareEdges(slot: Slot): Promise<void> {
    await this.beside.checkEqualBounds(slot);
    await this.rules.tryRareEdges(slot);
  }

  private async nest(nest: Nest): Promise<void> {
    if (this.checkedNests.has(nest)) return;
    this.checkedNests.add(nest);
    const others = this.slots.nests.filter((other) => other !== nest && other.field === undefined);
    if (nest.field === undefined) await checkGroup(this.inquiry, nest, others, this.rules.proven());
    else await checkRelation(this.inquiry, nest, nest.field);
    this.inquiry.ledger.claim(nest.key).end(nest);
  }

  private async sort(column: SortColumn): Promise<void> {
    if (await checkSort(this.inquiry, column)) this.soundSorts.push(column);
    this.inquiry.ledger.claim(column.key).end(column);
  }

  /** Several keys, and pages, can only go wrong where rows tie. */
  private async checkTies(): Promise<void> {
    const { inquiry } = this;
    const countOf = ({ field }: SortColumn): number => inquiry.sample.valuesOf(field).length;
    const [tying, ...others] = [...this.soundSorts].sort((a, b) => countOf(a) - countOf(b));
    const other = others.reverse().find(({ type }) => !['ID', 'UUID', 'Enum'].includes(type)) ?? others[0];
    const hasTies = tying && countOf(tying) < inquiry.sample.rows.length;
    for (const key of ['sorts', 'uniqueKey'] as const)
      await this.single(key, async () => {
        if (hasTies && key === 'uniqueKey')
          await checkPages(inquiry, key, [{ field: tying.field, direction: 'asc' }]);
        else if (hasTies && other) await checkSeveralKeys(inquiry, tying, other);
        else inquiry.ledger.claim(key).explain('No sort has held on which rows tie.');
      });
  }
}

function firstOfEach<T>(items: readonly T[], kindOf: (item: T) => string): T[] {
  const firsts = new Map<string, T>();
  for (const item of items) if (!firsts.has(kindOf(item))) firsts.set(kindOf(item), item);
  return [...firsts.values()];
}

/** The first item of each kind, then the second of each, and so on. */
function byTurns<T>(items: readonly T[], kindOf: (item: T) => string): T[] {
  const counts = new Map<string, number>();
  const turns = items.map((item) => {
    const turn = counts.get(kindOf(item)) ?? 0;
    counts.set(kindOf(item), turn + 1);
    return { item, turn };
  });
  return turns.sort((a, b) => a.turn - b.turn).map(({ item }) => item);
}
