import type { Inquiry } from '../Inquiry';
import { Failure } from '../server/Connection';

/** Asks for a page of the least size and for one of the greatest. */
export async function checkPageSizes({ pager, sample, ledger }: Inquiry): Promise<void> {
  const claim = ledger.claim('pageSizes');
  for (const limit of new Set(pager.list.source.paging?.sizes)) {
    const view = { page: { limit } };
    const rival = `a server that does not give pages of ${limit}`;
    const answer = await pager.page({ view, paths: sample.key });
    if (answer instanceof Failure) {
      if (answer.kind === 'rejected')
        return claim.refute(`The server fails on a page of ${limit}. ${answer.message}`, { view });
      claim.leave(rival, answer.message);
      continue;
    }
    // Where nothing else tells of a next page, one more row is asked for, though never more than the greatest size.
    const most = limit === pager.list.source.paging?.sizes?.[1] || !limit ? limit : limit + 1;
    if (answer.count > most || answer.count < Math.min(limit, sample.rows.length))
      return claim.refute(`The server gave ${answer.count} rows for a page of ${limit}.`, { view });
    if (answer.count >= limit) claim.ruleOut(rival);
    else claim.leave(rival, `The list has fewer than ${limit} rows.`);
  }
}
