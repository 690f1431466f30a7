// The corrections that come from what a family of servers does. See corrections.mjs for their form.
import { show } from './show.mjs';

const COLUMN_PARTS = ['columnsOf', 'toDataGridColumns', 'toAgGridColumns'];

export const FAMILY_CORRECTIONS = [
  {
    name: 'a cursor that would lose nulls is refused',
    explains: ({ tree }) => /(pg_graphql|Hasura).* loses rows after a cursor/.test(tree.message ?? ''),
  },
  {
    name: "The Graph refuses a sort by an enum or a to-one's id",
    explains({ part, input, release, tree }) {
      if (!isAbout(input, /the.?graph/i)) return false;
      // The list's options may have made an enum of another column.
      if (/\{enum: /.test(show(input)) && /cannot express a sort by/.test(tree.message ?? '')) return true;
      if (tree.message)
        return /cannot express a sort by (\w+\.id|(\w+\.)?(status|stage))\. /.test(tree.message);
      const withoutThoseSorts = (text) =>
        text?.replace(
          /(\{(?:path|field|colId): "(?:\w+\.id|(?:\w+\.)?(?:status|stage))".*?sortable: )\w+/g,
          '$1',
        );
      return COLUMN_PARTS.includes(part) && withoutThoseSorts(release.text) === withoutThoseSorts(tree.text);
    },
  },
  {
    name: 'The Graph is sent no key that it would misread',
    explains: ({ input, release }) =>
      isAbout(input, /the.?graph/i) &&
      /\b(amount_in(_in|_not_in)?|fee_not(_not|_in|_not_in)?): /.test(queryOf(release)),
  },
  {
    name: "The Graph's aggregations are lists",
    explains: ({ part, release, tree }) =>
      part === 'withSchema.lists' && release.text === tree.text?.replace(/(, )?"volumes"/, ''),
  },
  {
    name: 'Hasura is sent no control character in a list',
    explains: ({ input, release, tree }) =>
      isAbout(input, /hasura/i) &&
      /\b_(n?in|contains): \[[^\]]*\\\\(n|r|t|u00[01])/.test(queryOf(release)) &&
      (!!tree.text || /cannot express (not )?has(Any|All)/.test(tree.message)),
  },
  {
    name: 'a key is never null, and a proven one goes first',
    explains: ({ part, tree }) => part === 'withSchema.list' && /source: "uniqueKey\b/.test(tree.text ?? ''),
  },
  {
    name: 'Hasura may hide a to-one with !',
    explains({ part, input, release, tree }) {
      if (!isAbout(input, /hasura/i) || !tree.text) return false;
      if (part === 'withSchema.list') return tree.text.includes('and has one,required,mayBeHidden"');
      // The row that may be missing is asked for by a negation of the relation, or its nulls are placed.
      const countIn = (outcome) => queryOf(outcome).match(/_not: \{|_?nulls_?(first|last)/gi)?.length ?? 0;
      return (
        release.text !== undefined &&
        /"\w+\.\w+|"isNull"/.test(show(input[0])) &&
        countIn(tree) > countIn(release)
      );
    },
  },
  {
    name: 'an unknown scalar with the operators of text is text',
    explains: ({ part, tree }) =>
      part === 'withSchema.list' &&
      /fields: "[\w.]+ was \\"ID!?\\", and is \\"String!?\\""/.test(tree.text ?? ''),
  },
  {
    name: 'a rule that depends on what an unknown scalar holds is refused',
    explains: ({ tree }) => /since the schema does not say what its scalar/.test(tree.message ?? ''),
  },
  {
    name: 'PostGraphile offers only isNull for an unknown scalar',
    explains({ part, input, release, tree }) {
      const withoutThose = (text) =>
        text?.replace(/(type: "ID", (array: true, )?operators: )\[[^\]]*\]/g, '$1');
      return (
        part === 'columnsOf' &&
        isAbout(input, /postgraphile/i) &&
        withoutThose(release.text) === withoutThose(tree.text)
      );
    },
  },
];

/** Whether the name of an input's dialect or schema matches. */
function isAbout(input, family) {
  return input.some((target) =>
    family.test(target?.schema ?? (typeof target?.dialect === 'string' ? target.dialect : '')),
  );
}

function queryOf({ text = '' }) {
  return /"query \{(?:[^"\\]|\\.)*"/.exec(text)?.[0] ?? '';
}
