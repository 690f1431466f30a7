// The results that the working tree changes on purpose. Each is in the changelog, and explains as little as it can.
// The lists are emptied at a release.
import { show } from './show.mjs';

// For each of these, the generator can also write the input in a way that the release reads rightly. The tree's
// result must be the release's result for that spelling.
export const UNDEFINED_ITEMS = 'undefined is left out of a list';
export const INHERITED_KEYS = 'inherited reserved keys are read';
export const MARKER_SUBCLASSES = "a subclass of 2.3.0's marker is a marker";

/** The corrections that have no such spelling. Each is given the input and both outcomes. */
export const OTHER_CORRECTIONS = [
  {
    name: 'unsafeRawText prints a name or a marker that is no string',
    // The release's message starts with the value, which is in quotes if it is a string.
    explains: ({ input, release, tree }) =>
      input.some((argument) => argument?.unsafeRawText) &&
      release.code === 'INVALID_TEXT' &&
      /: (\[object \w+\]|[\w.+-]+) is not .* or set unsafeRawText\.$/.test(release.message) &&
      tree.crash === undefined,
  },
  {
    name: 'a bad option, such as a limit that is no number, is refused first',
    // The release refused the input too, or `validate` listed its faults.
    explains: ({ release, tree }) =>
      (release.code !== undefined || release.text?.startsWith('[{code: ')) &&
      tree.code === 'INVALID_OPTION' &&
      / is not valid for (maxDepth|maxNodes|undefinedArgs|ignoreFields|ignoreArgs)\b/.test(tree.message),
  },
  {
    name: 'what a key spells counts towards the limits',
    explains: ({ input: [query, options], tree }) =>
      ((tree.code === 'TOO_DEEP' && options?.maxDepth > 0) ||
        (tree.code === 'TOO_LARGE' && options?.maxNodes > 0)) &&
      /[(@](?:[^"\\]|\\.)*": /.test(show(query).replace(/new \w+\(/g, '')),
  },
  {
    name: 'a raw key of white space gets one more space in a request',
    explains: ({ input, release, tree }) =>
      input.some((argument) => argument?.unsafeRawText) &&
      /[{ ]" ?": /.test(show(input[0])) &&
      release.text !== undefined &&
      release.text.replace(/ +\{/g, ' {') === tree.text?.replace(/ +\{/g, ' {'),
  },
  {
    name: 'merge refuses one directive with different arguments on two operations',
    explains: ({ release, tree }) =>
      tree.code === 'CONFLICT' &&
      tree.path.length === 3 &&
      tree.path[1] === '__directives' &&
      // The release wrote a repeated directive as a list, or went on to another fault.
      (release.text?.includes('__directives: [') ?? true),
  },
  {
    name: 'merge takes a directive whose arguments are all undefined for the one without any',
    explains: ({ input, release, tree }) => {
      const repeated = /\{(query|mutation): \{[^{}]*(\{[^{}]*\}, )?__directives: \[/;
      return (
        /: \{\w+: undefined\}/.test(input.map(show).join()) &&
        repeated.test(release.text ?? '') &&
        tree.text !== undefined &&
        !repeated.test(tree.text)
      );
    },
  },
  {
    name: 'omit and pick keep the value of a shared variable',
    // The request has the same text, and a named marker holds a value that none of its name held.
    explains: ({ input: [, paths], release, tree }) =>
      Array.isArray(paths) &&
      release.text !== undefined &&
      release.text.split('", variables: ')[0] === tree.text?.split('", variables: ')[0] &&
      (tree.text.match(/name: \\"\w+\\", value: /g) ?? []).some((held) => !release.text.includes(held)),
  },
  {
    name: 'a fraction or a huge number has a meaning on a whole-number field',
    // The tree goes on to a result, or to the next fault of the input.
    explains: ({ release, tree }) =>
      release.code === 'INVALID_VALUE' &&
      /: "?-?\d[\d.e+-]*"? is not valid for [\w.]+, which takes a whole number/.test(release.message) &&
      tree.crash === undefined,
  },
  {
    name: 'Prisma sorts by a nullable column with { sort }',
    explains: ({ input, release, tree }) =>
      input[1]?.dialect === 'prisma' &&
      release.text !== undefined &&
      release.text ===
        tree.text?.replace(/\b(note|line1|createdAt|name|label): \{sort: ([^}]+)\}/g, '$1: $2'),
  },
  {
    name: "a reader turns the days of a DateTime into instants of the user's zone",
    explains: ({ input, release, tree }) =>
      (input[1]?.timeZone ?? 'UTC') !== 'UTC' &&
      DAY_OF_DATE_TIME.test(release.text ?? '') &&
      !DAY_OF_DATE_TIME.test(tree.text ?? release.text) &&
      (followsColumns(input) || rulesBesideTimes(release.text) === rulesBesideTimes(tree.text)),
  },
  {
    name: "MUI's quick filter searches only the given columns",
    // The one column that the generator gives is a date, in which no word is found.
    explains: ({ input, release, tree }) =>
      followsColumns(input) && release.text !== undefined && tree.text?.startsWith('{filter: {or: []}'),
  },
  {
    name: 'a reader takes a time that the clocks skip or repeat',
    explains: ({ input, release, tree }) =>
      input[1]?.dialect === undefined &&
      /^(rules|filterModel)\b.* is not one moment in /.test(release.message ?? '') &&
      tree.crash === undefined,
  },
];

const DAY_OF_DATE_TIME = /createdAt", op: "\w+", value: (\[[^\]]*)?"\d{4}-\d\d-\d\d"/;

function rulesBesideTimes(text) {
  return String(text.match(/\{field: "(?![\w.]*createdAt")[^{}]*\}/g));
}

function followsColumns([models, options]) {
  return options?.columns && !options.quickFilterFields && models?.filterModel?.quickFilterValues?.length > 0;
}

/**
 * A result without the traces of `undefined` in lists: the items themselves, their commas in text, and the ids of a
 * manifest, which are hashes of that text.
 */
export function withoutGaps(text) {
  return text
    .replace(/id: "[\da-f]{64}"/g, '')
    .replace(/(?<=\[|, )(undefined|\{__undefined: true\})(?=, |\])/g, '')
    .replace(/(?<=\[|, )(, )+/g, '')
    .replace(/, \]/g, ']');
}
