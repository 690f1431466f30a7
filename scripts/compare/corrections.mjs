import { FAMILY_CORRECTIONS } from './familyCorrections.mjs';
import { LIST_CORRECTIONS } from './listCorrections.mjs';

/**
 * The results that the working tree changes on purpose. Each is in the changelog, and explains as little as it can.
 * The list is emptied at a release.
 *
 * A correction is `{ name, explains }`. `explains` is given `{ part, input, release, tree }`: the part's name, the
 * list of its arguments, and both outcomes. An outcome is `{ text }`, `{ code, path, message }` or `{ crash }`.
 * In the part `toListQuery`, `sources()` also gives the list's source in both builds.
 */
export const CORRECTIONS = [
  ...FAMILY_CORRECTIONS,
  ...LIST_CORRECTIONS,
  {
    name: 'A request is made although a variable() stands in a field that disappears',
    explains: ({ part, release, tree }) =>
      /^(toRequest|toDocument|toVariables|persist|format|client\.)/.test(part) &&
      /A variable\(\) cannot be text/.test(release.message) &&
      !tree.crash &&
      tree.code !== 'INVALID_VALUE',
  },
  {
    name: 'react-querybuilder has rules for arrays',
    explains({ part, release, tree }) {
      if (part !== 'toQueryBuilderFields' || !release.text || !tree.text) return false;
      const fieldsIn = ({ text }) =>
        text.match(/\{name: "[^"]+", label: "[^"]+", operators: .*?isFound: \w+\}/g) ?? [];
      const nameOf = (field) => field.split('"')[1];
      const arrays = fieldsIn(tree)
        .filter((field) => /label: "(has|does not have)/.test(field))
        .map(nameOf);
      const others = (outcome) =>
        fieldsIn(outcome)
          .filter((field) => !arrays.includes(nameOf(field)))
          .join();
      return arrays.length > 0 && others(release) === others(tree);
    },
  },
  {
    name: 'a dialect without eq has it as two bounds, so a grid offers "is empty"',
    explains({ part, input: [, , target], release, tree }) {
      const withoutIt = ({ text }) => text?.replace(/(, )?\{value: "isEmpty"\}|"blank", /g, '');
      return (
        /Columns$/.test(part) && !!target.derived?.includes('noEq') && withoutIt(release) === withoutIt(tree)
      );
    },
  },
  {
    name: 'MUI counts an array without items as empty',
    explains: ({ part, input: [models], tree }) =>
      part === 'fromDataGrid' &&
      /"is(Not)?Empty"/.test(JSON.stringify(models, (_, value) => (typeof value === 'bigint' ? 0 : value))) &&
      /has any items|"hasAny"/.test(tree.message ?? tree.text),
  },
];
