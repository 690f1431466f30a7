import type { Inquiry } from '../Inquiry';
import { factsOf, plainColumnsOf } from '../rows';
import { Failure } from '../server/Connection';
import { isSure, questionOf } from './probe';
import type { Proven } from './RuleChecks';

/** A text that no row is likely to have. */
const NONSENSE = 'qzxjvkwqzxjv';
const MAX_WORDS = 4;
const [NO_SEARCH, NOTHING, ALONE] = [
  'no search',
  'a search that finds nothing',
  'a search that works only alone',
];

/** Which rows a search finds is the server's own affair. It must only find some and not others, and leave the rules in force. */
export async function checkSearch(inquiry: Inquiry, key: string, proven: readonly Proven[]): Promise<void> {
  const { pager, sample, ledger } = inquiry;
  const claim = ledger.claim(key);
  const idsFor = async (search: string | undefined): Promise<string[] | Failure> => {
    const walk = await pager.all({ view: { search }, paths: sample.key }, 1);
    return walk instanceof Failure ? walk : walk.rows.map((row) => sample.idOf(row));
  };
  const [all, none] = [await idsFor(undefined), await idsFor(NONSENSE)];
  if (all instanceof Failure) return claim.explain(all.message);
  if (none instanceof Failure) return claim.explain(none.message);
  if (none.join() === all.join())
    return claim.refute('The server gave the same rows as with no search.', { view: { search: NONSENSE } });
  claim.ruleOut(NO_SEARCH);

  claim.leave(NOTHING, 'It found no row by a word of the rows.');
  for (const search of await wordsOf(inquiry)) {
    const found = await idsFor(search);
    if (found instanceof Failure || !found.length) continue;
    claim.ruleOut(NOTHING);
    return checkBesideRule(inquiry, key, search, found, proven);
  }
}

/** A word from each of the first columns of text. */
async function wordsOf({ pager, sample }: Inquiry): Promise<string[]> {
  const { fields } = pager.list;
  const isName = (name: string): number => Number(/title|name/i.test(name));
  const columns = plainColumnsOf(fields).filter((name) => factsOf(fields, name).type === 'String');
  const words: string[] = [];
  for (const name of columns.sort((a, b) => isName(b) - isName(a)).slice(0, MAX_WORDS)) {
    if (await sample.need([name])) continue;
    words.push(...(/\p{L}{3,}/u.exec(sample.valuesOf(name).join(' ')) ?? []));
  }
  return words;
}

async function checkBesideRule(
  inquiry: Inquiry,
  key: string,
  search: string,
  found: readonly string[],
  proven: readonly Proven[],
): Promise<void> {
  const { pager, sample, ledger } = inquiry;
  const rows = sample.rows.filter((row) => found.includes(sample.idOf(row)));
  for (const { slot, filter } of proven) {
    const question = questionOf(inquiry, { filter, slots: [slot] });
    const beside = { ...question, view: { filter, search } };
    if (rows.every((row) => sample.rowsOf(filter).has(row)) || !pager.canWrite(beside)) continue;
    const walk = await pager.all(beside, 1);
    if (walk instanceof Failure) return ledger.claim(key).leave(ALONE, walk.message);
    const stray = walk.rows.find(
      (row) => sample.meets(row, filter) === false && isSure({ filter, slots: [slot] }, row),
    );
    if (stray)
      ledger.claim(key).refute('Beside it, the server gave a row that does not match the rule.', {
        view: beside.view,
        row: stray,
      });
    return;
  }
}
