import type { Filter, View } from '../../../filter';
import type { Inquiry } from '../Inquiry';
import type { Example } from '../Ledger';
import { sureOrder } from '../order';
import { isValue, pathsOf, valuesAt, type Row } from '../rows';
import { Failure } from '../server/Connection';
import type { Question, Walk } from '../server/Pager';
import { withOnly } from './declaredSlots';
import type { Try } from './Edge';
import { BOUNDS, isText, type Nest, type Slot } from './Slot';

/** A filter to send, with the slots and the nests that it is to use. */
export interface Probe extends Try {
  readonly slots: readonly Slot[];
  readonly nests?: readonly Nest[];
}

export type Outcome =
  /** The answer is right, and the rival's would have been another. */
  | { readonly kind: 'told' }
  /** Nothing in the answer is wrong, but too little of it came to tell. */
  | { readonly kind: 'untold' }
  | { readonly kind: 'failed'; readonly failure: Failure }
  | Wrong;

export interface Wrong {
  /** A `gap` is a row that is missing from its place in an answer too long to fetch. It may yet come later. */
  readonly kind: 'wrong' | 'gap';
  readonly message: string;
  readonly example: Example;
  /** Whether the answer is just what the rival would give. */
  readonly isRival: boolean;
  /** The rows that came, unless the server failed. */
  readonly rows?: readonly Row[];
}

/** Whether the rows can tell a probe's filter from its rival. */
export function canTell(inquiry: Inquiry, probe: Probe): boolean {
  return witnessesOf(inquiry, probe).length > 0;
}

/** Why a probe cannot be sent as it is meant, if it cannot. */
function refusalOf({ pager }: Inquiry, question: Question, probe: Probe): Failure | undefined {
  const args = pager.argsOf(question);
  if (args instanceof Failure) return args;
  const text = JSON.stringify(args);
  const unused = [...probe.slots, ...(probe.nests ?? []).slice(0, 1)].find(
    ({ argument }) => argument !== undefined && !text.includes(`"${argument}":`),
  );
  return unused && new Failure('refused', `No filter that was tried is sent in ${unused.key}.`);
}

export function questionOf(
  { pager, sample }: Inquiry,
  { filter, slots, nests = [] }: Omit<Probe, 'rival'>,
): Question {
  const list = withOnly(
    pager.list,
    [...slots, ...nests].flatMap(({ parts }) => parts),
  );
  return { view: { filter }, paths: [...new Set([...sample.key, ...pathsOf(filter, list.fields)])], list };
}

/** Sends a probe, and reads as many pages of the answer as it takes to judge it. */
export async function send(inquiry: Inquiry, probe: Probe): Promise<Outcome> {
  const { pager, sample } = inquiry;
  const question = questionOf(inquiry, probe);
  const refusal = refusalOf(inquiry, question, probe);
  if (refusal) return { kind: 'failed', failure: refusal };

  let outcome: Outcome = { kind: 'untold' };
  for await (const step of pager.walk(question, sample.maxPages)) {
    if (step instanceof Failure) return failed(inquiry, probe, step);
    const { verdict, lost, isPastSample } = judge(inquiry, probe, step);
    if (lost && step.isWhole && !(await sample.isCurrent(lost, pathsOf(probe.filter, pager.list.fields))))
      return { kind: 'untold' };
    outcome = verdict;
    if (outcome.kind === 'told' || outcome.kind === 'wrong' || isPastSample) break;
  }
  return outcome;
}

/** An error is held against a filter only while the list still answers without one. */
async function failed(
  { pager, sample }: Inquiry,
  { filter, isMadeUp }: Probe,
  failure: Failure,
): Promise<Outcome> {
  if (failure.kind !== 'rejected') return { kind: 'failed', failure };
  const paths = [...sample.key, ...pathsOf(filter, pager.list.fields)];
  // One row that the server cannot send would fail every filter that finds it.
  const readsAll = sample.isWhole && !isMadeUp;
  const control = await pager.all({ view: {}, paths, isFresh: true }, readsAll ? sample.maxPages : 1);
  if (control instanceof Failure || (readsAll && !control.isWhole))
    return { kind: 'failed', failure: new Failure('unanswered', failure.message) };
  if (isMadeUp) return { kind: 'failed', failure };
  const message = `The server fails on it. ${failure.message}`;
  return { kind: 'wrong', message, example: { view: { filter } }, isRival: false };
}

function judge(
  inquiry: Inquiry,
  probe: Probe,
  { rows, isWhole }: Walk,
): { verdict: Outcome; lost?: Row; isPastSample: boolean } {
  const { sample, pager } = inquiry;
  const paths = pathsOf(probe.filter, pager.list.fields);
  const known = new Map(sample.rowsWith(paths).map((row) => [sample.idOf(row), row]));
  const came = new Set(rows.map((row) => sample.idOf(row)));
  const hasCome = (row: Row): boolean => came.has(sample.idOf(row));
  const expected = sample.rowsOf(probe.filter);

  const { passed, isPastSample } = isWhole
    ? { passed: sample.rows, isPastSample: true }
    : passedBy(inquiry, rows);
  const decided = new Set([...passed, ...sample.rows.filter(hasCome)]);
  const witnesses = witnessesOf(inquiry, probe).filter((row) => decided.has(row));
  const wrong = (kind: Wrong['kind'], message: string, row: Row): Wrong => {
    const rival = sample.rowsOf(probe.rival);
    const isRival =
      witnesses.length > 0 &&
      judgeable(inquiry, probe).every((one) => !decided.has(one) || hasCome(one) === rival.has(one));
    const view: View = { filter: probe.filter };
    return { kind, message, example: { view, row: sample.outline(row, paths) }, isRival, rows };
  };

  // A row that has changed since it was sampled proves nothing.
  const stray = rows.find(
    (row) =>
      sample.meets(row, probe.filter) === false &&
      isSure(probe, row) &&
      !expected.has(known.get(sample.idOf(row)) ?? row),
  );
  if (stray)
    return { verdict: wrong('wrong', 'The server gave a row that does not match.', stray), isPastSample };
  const lost = passed.find((row) => expected.has(row) && !hasCome(row) && isSure(probe, row));
  if (lost)
    return {
      verdict: wrong(isWhole ? 'wrong' : 'gap', 'The server left out a row that matches.', lost),
      lost,
      isPastSample,
    };
  const isTold = witnesses.some((row) => hasCome(row) === expected.has(row));
  return { verdict: { kind: isTold ? 'told' : 'untold' }, isPastSample };
}

/** The sampled rows that an unfinished answer has gone past, if it keeps their order. */
function passedBy({ sample }: Inquiry, rows: readonly Row[]): { passed: Row[]; isPastSample: boolean } {
  const places = new Map(sample.rows.map((row, index) => [sample.idOf(row), index]));
  const found = rows.map((row) => places.get(sample.idOf(row)) ?? sample.rows.length);
  const isInOrder = found.every((place, index) => place >= (found[index - 1] ?? 0));
  const last = found.at(-1) ?? 0;
  const isPastSample = !sample.isWhole && last === sample.rows.length;
  return {
    passed: isInOrder && found[0] !== sample.rows.length ? sample.rows.slice(0, last) : [],
    isPastSample,
  };
}

/** The rows on which a filter and its rival disagree. */
function witnessesOf(inquiry: Inquiry, probe: Probe): Row[] {
  const [expected, rival] = [inquiry.sample.rowsOf(probe.filter), inquiry.sample.rowsOf(probe.rival)];
  return judgeable(inquiry, probe, (row) => expected.has(row) !== rival.has(row));
}

function judgeable(
  { sample, pager }: Inquiry,
  probe: Probe,
  isWanted: (row: Row) => boolean = () => true,
): Row[] {
  const paths = pathsOf({ and: [probe.filter, probe.rival] }, pager.list.fields);
  return sample
    .rowsWith(paths)
    .filter((row) => isWanted(row) && isSure(probe, row) && sample.meets(row, probe.filter) !== undefined);
}

/** Whether every server that is as declared must agree with `matches` on a row. The order of text is its own. */
export function isSure({ filter, slots }: Pick<Probe, 'filter' | 'slots'>, row: Row): boolean {
  return slots.every((slot) => {
    const cells = valuesAt(row, slot.field.split('.'));
    if (slot.dropsNulls && cells.includes(null)) return false;
    if (!isText(slot) || !BOUNDS.includes(slot.op)) return true;
    const bounds = valuesIn(filter, slot.field);
    return cells
      .filter(isValue)
      .every((cell) => bounds.every((bound) => sureOrder('String', cell, bound) !== undefined));
  });
}

function valuesIn(filter: Filter, field: string): string[] {
  if ('field' in filter) return filter.field === field ? [filter.value].flat().map(String) : [];
  if ('not' in filter) return valuesIn(filter.not, field);
  return ('and' in filter ? filter.and : filter.or).flatMap((part) => valuesIn(part, field));
}
