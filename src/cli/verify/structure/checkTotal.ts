import type { View } from '../../../filter';
import type { Inquiry } from '../Inquiry';
import { questionOf } from '../filters/probe';
import type { Proven } from '../filters/RuleChecks';
import { Failure } from '../server/Connection';
import type { Answer, Question } from '../server/Pager';

const MAX_PAGES = 15;
const OF_PAGE = 'the number of rows on one page';
const CAPPED = 'a count that stops at a limit';
const UNFILTERED = 'a count that ignores the filter';

/** Compares the total with the rows that come, for the whole list and for a filter. */
export async function checkTotal(inquiry: Inquiry, proven: readonly Proven[]): Promise<void> {
  const { sample, ledger } = inquiry;
  const claim = ledger.claim('total');
  claim.leave(OF_PAGE);
  await compareTotal(inquiry, { view: {}, paths: sample.key }, CAPPED);

  const sizeOf = ({ filter }: Proven): number => sample.rowsOf(filter).size;
  const narrowing = proven.filter((rule) => sizeOf(rule) > 0 && sizeOf(rule) < sample.rows.length);
  // A filter that finds few rows is cheap, and one that finds several also shows the count of a page.
  narrowing.sort((a, b) => Number(sizeOf(a) < 3) - Number(sizeOf(b) < 3) || sizeOf(a) - sizeOf(b));
  // A count over a join may count a row once for each related row.
  const rules = [false, true].flatMap(
    (isRelated) => narrowing.find(({ slot }) => slot.field.includes('.') === isRelated) ?? [],
  );
  if (!rules.length) claim.mention(UNFILTERED);
  for (const { slot, filter } of rules)
    if (!claim.isRefuted)
      await compareTotal(inquiry, questionOf(inquiry, { filter, slots: [slot] }), UNFILTERED);
}

async function compareTotal(inquiry: Inquiry, question: Question, rival: string): Promise<void> {
  const { pager, ledger } = inquiry;
  const claim = ledger.claim('total');
  const first = await measure(inquiry, question);
  // Rows may come and go between the requests, so a difference must come again.
  const result =
    !(first instanceof Failure) && first.fault
      ? await measure(inquiry, { ...question, isFresh: true })
      : first;
  if (result instanceof Failure) {
    const isOwnFault =
      result.kind === 'rejected' &&
      !((await pager.all({ ...question, isFresh: true }, 1)) instanceof Failure);
    return isOwnFault
      ? claim.refute(`The server fails on it. ${result.message}`, { view: question.view })
      : claim.leave(rival, result.message);
  }
  const { fault, isExact, exceedsPage, view } = result;
  if (fault) return claim.refute(fault, { view });
  if (exceedsPage) claim.ruleOut(OF_PAGE);
  if (isExact) claim.ruleOut(rival);
  else claim.leave(rival, 'The list has too many rows to count. Narrow it with "args".');
}

interface Measure {
  readonly view: View;
  readonly fault?: string;
  readonly isExact?: boolean;
  readonly exceedsPage?: boolean;
}

async function measure({ pager, sample }: Inquiry, question: Question): Promise<Measure | Failure> {
  const takes = (page: View['page']): boolean =>
    pager.canWrite({ ...question, view: { ...question.view, page } });
  const limit =
    [1, pager.list.source.paging?.sizes?.[0]].find((size) => size && takes({ limit: size })) ?? pager.size;
  const view = { ...question.view, page: { limit } };
  const answer = await pager.page({ ...question, view, total: true });
  if (answer instanceof Failure) return answer;
  const { total } = answer;
  if (total === undefined) return new Failure('refused', 'The server gave no total.');
  // A list without pages gives all its rows, which are then the page.
  const exceedsPage = total > answer.count || limit === undefined;

  const isLong = total > MAX_PAGES * (pager.size ?? Infinity);
  if (isLong && limit && pager.trustsPages) {
    // The last page shows where the rows end, without those before it.
    const offset = total - 1 - ((total - 1) % limit);
    const pageAt = (start: number): Promise<Answer | Failure> =>
      pager.page({ ...question, view: { ...question.view, page: { limit, offset: start } } });
    const [last, beyond] = [await pageAt(offset), await pageAt(offset + limit)];
    if (last instanceof Failure) return { view, exceedsPage };
    const more =
      beyond instanceof Failure || JSON.stringify(beyond.rows) === JSON.stringify(last.rows)
        ? 0
        : beyond.rows.length;
    const fault =
      more || offset + last.rows.length > total ? `The total is ${total}, but more rows follow.` : undefined;
    // Many servers give no rows past some depth, however many there are.
    return { view, fault, exceedsPage, isExact: offset + last.rows.length === total };
  }
  const walk = await pager.all(question, isLong ? 1 : MAX_PAGES + 1);
  if (walk instanceof Failure) return new Failure('unanswered', walk.message);
  const count = walk.repeated ? 0 : walk.rows.length;
  const isFromSample = !question.view.filter && !question.isFresh && sample.rows.length > count;
  const least = isFromSample ? sample.rows.length : count;
  const isWrong = walk.isWhole ? total !== count : total < least;
  const fault = `The total is ${total}, but ${walk.isWhole ? '' : 'at least '}${least} rows came.`;
  return {
    view,
    fault: isWrong ? fault : undefined,
    exceedsPage,
    isExact: walk.isWhole || (limit === undefined && total === count),
  };
}
