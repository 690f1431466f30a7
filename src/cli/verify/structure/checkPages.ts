import type { Sort } from '../../../filter';
import type { Inquiry } from '../Inquiry';
import { Failure } from '../server/Connection';

const PAGES = 5;
const RIVAL = 'pages that repeat or lose rows';

/**
 * Reads a list in small pages, which must give each row once. Under `paging` it does so in the server's own order, and
 * under `uniqueKey` by a column on which rows tie.
 */
export async function checkPages(
  inquiry: Inquiry,
  key: 'paging' | 'uniqueKey',
  sort: readonly Sort[] = [],
): Promise<void> {
  const { pager, sample, ledger } = inquiry;
  const claim = ledger.claim(key);
  const size = sizeFor(inquiry);
  const view = { ...(sort.length > 0 && { sort }), page: { limit: size } };
  const question = { view, paths: sample.key };
  if (!sample.hasKey) return claim.explain('No column tells the rows apart. Name one in "uniqueKey".');
  if (size === undefined || sample.rows.length <= size)
    return claim.explain('The rows do not fill two pages.');

  const first = await pager.page(question);
  if (!(first instanceof Failure) && first.count > size + 1)
    return claim.refute(`The server gave ${first.count} rows for a page of ${size}.`, { view });
  const walk = await pager.all(question, PAGES + 1, size);
  if (walk instanceof Failure) return claim.explain(walk.message);
  const ids = walk.rows.map((row) => sample.idOf(row));
  const lost = walk.isWhole ? sample.rows.find((row) => !ids.includes(sample.idOf(row))) : undefined;
  const row = walk.repeated ?? lost;
  if (row) {
    // A row that is added or removed on the way moves the others, so the fault must come again.
    const again = await pager.all({ ...question, isFresh: true }, PAGES + 1, size);
    const isLost =
      !(again instanceof Failure) &&
      again.isWhole &&
      again.rows.length < sample.rows.length &&
      (await sample.isCurrent(row, []));
    if (again instanceof Failure || !(again.repeated || isLost))
      return claim.explain('The rows changed between the pages.');
    claim.refute(walk.repeated ? 'A row came on two pages.' : 'A row came on no page.', {
      view,
      row: sample.outline(row),
    });
    if (key === 'paging') pager.trustsPages = false;
    return;
  }
  const isAsSampled =
    sort.length > 0 ||
    ids.every((id, index) => id === sample.idOf(sample.rows[index] ?? {}) || index >= sample.rows.length);
  if (ids.length > size && (walk.isWhole || isAsSampled)) claim.ruleOut(RIVAL);
  else
    claim.explain(
      ids.length > size ? 'The server gives its rows in no fixed order.' : 'No second page came.',
    );
}

/** A size at which a few pages hold all rows if they are few, and that the list takes. */
function sizeFor({ pager, sample }: Inquiry): number | undefined {
  const wanted = Math.min(Math.ceil(sample.rows.length / PAGES), Math.max(pager.fullSize - 1, 1));
  return [wanted, pager.list.source.paging?.sizes?.[0], pager.size].find(
    (limit) => limit && pager.canWrite({ view: { page: { limit } }, paths: sample.key }),
  );
}
