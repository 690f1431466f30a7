// The corrections that hold for the lists of any family. See corrections.mjs for their form.
import { show } from './show.mjs';

const SORT_ARGUMENT =
  /(orderBy|order_by|sorting|sort): (\[[^\]]*\]|\\"[^"]*\\"|\{[^}]*\}|\w+)(, orderDirection: \w+)?(, )?/g;
const COUNT_COLUMN =
  /\{(path|field|colId|name): "[\w.]*_count\.\w+".*?(?=\{(path|field|colId|name): "[\w.]+", (type|field|headerName|label)|$)/g;

export const LIST_CORRECTIONS = [
  {
    name: 'rows without a proven key are sorted by more columns, and go on by offset',
    explains({ part, release, tree, sources }) {
      if (part !== 'toListQuery' || !release.text) return false;
      const [before, after] = sources();
      if (!after.mayTie && String(before.uniqueKey) === String(after.uniqueKey)) return false;
      const rest = (outcome) =>
        queryOf(outcome)
          ?.replace(SORT_ARGUMENT, '')
          .replace(/ \(\)|, (?=\))| endCursor/g, '');
      return !!tree.text && queryOf(release) !== queryOf(tree) && rest(release) === rest(tree);
    },
  },
  {
    name: 'a page with a cursor and no rows is not the last',
    explains: ({ part, release, tree }) =>
      part === 'toListQuery' &&
      queryOf(release) === queryOf(tree) &&
      /page: \{rows: \[\](, total: \d+)?, next: \{[^}]*after: /.test(tree.text ?? ''),
  },
  {
    name: 'a page that is followed by another needs a cursor',
    explains: ({ part, release, tree }) =>
      part === 'toListQuery' &&
      queryOf(release) === queryOf(tree) &&
      /endCursor/.test(queryOf(tree) ?? '') &&
      /nextText: undefined/.test(release.text) &&
      /page: "INVALID_VALUE"/.test(tree.text),
  },
  {
    name: 'a numbered page is not asked for one row more',
    explains({ part, input: [, , target], release, tree }) {
      const [before, after] = [release, tree].map(queryOf);
      const lessOne = (text) =>
        text.replace(/\b(limit|perPage|take|first): (\d+)/, (_, name, size) => `${name}: ${size - 1}`);
      const isNumbered = /payload|numbered|wholePages/i.test(show(target));
      return part === 'toListQuery' && isNumbered && !!before && lessOne(before) === after;
    },
  },
  {
    name: "Prisma's _count is a count: it sorts, and is never null",
    explains({ input, release, tree }) {
      if (/_count\.\w/.test(show(input[0]))) return true;
      const others = ({ text }) => text?.replace(COUNT_COLUMN, '');
      return (
        /_count\.\w/.test(show(input[1]) + release.text) &&
        (others(release) === others(tree) || (!!queryOf(tree) && queryOf(release) === queryOf(tree)))
      );
    },
  },
];

function queryOf({ text = '' }) {
  return /"query \{(?:[^"\\]|\\.)*"/.exec(text)?.[0];
}
