import type { Inquiry } from '../Inquiry';
import { Failure } from '../server/Connection';
import { withSource, type Subject } from '../server/Pager';

const RIVAL = 'the other number';

/** Finds the number of the first page. If it is not as declared, the other checks go on with the true one. */
export async function checkFirstPage({ pager, sample, ledger }: Inquiry): Promise<void> {
  const { list } = pager;
  const { paging = {} } = list.source;
  const claim = ledger.claim('firstPage');
  const limit = Math.max(paging.sizes?.[0] ?? 0, 2);
  const startingAt = (firstPage: number | undefined): Subject =>
    withSource(list, { paging: { ...paging, firstPage } });

  const pages: string[][] = [];
  for (const number of [0, 1, 2, undefined]) {
    const answer = await pager.page({
      view: { page: { limit } },
      paths: sample.key,
      list: startingAt(number),
    });
    if (answer instanceof Failure && answer.kind === 'unanswered') return claim.leave(RIVAL, answer.message);
    pages.push(answer instanceof Failure ? [] : answer.rows.map((row) => sample.idOf(row)));
  }
  const first = firstPageOf(pages);
  if (first === undefined) return claim.leave(RIVAL);
  if (first === paging.firstPage) return claim.ruleOut(RIVAL);
  claim.refute(`The first page has the number ${first}.`, { view: { page: { limit } } });
  pager.list = startingAt(first);
}

/** A server that counts from 1 may answer page 0 with an error, with no rows, with its first page, its last, or all rows. */
function firstPageOf([zero = [], one = [], two = [], unnumbered = []]: readonly string[][]):
  number | undefined {
  if (!zero.length) return one.length ? 1 : undefined;
  if (!one.length) return 0;
  if (zero[0] === one[0]) return two[0] === one[0] ? undefined : 1;
  return unnumbered[0] === one[0] ? 1 : 0;
}
