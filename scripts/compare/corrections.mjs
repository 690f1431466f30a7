// The results that the working tree changes on purpose. Each is in the changelog, and explains as little as it can.
// The list is emptied at a release.

export const CORRECTIONS = [
  {
    name: 'undefined in a list is left out',
    // The result must be what the release gives for the same list without that item, but for the commas that stay.
    async explains({ tree, releaseOn }) {
      const expected = await releaseOn({ dropsUndefinedItems: true });
      if (tree.text === undefined || expected.text === undefined)
        return expected.code === tree.code && !!tree.code;
      return withoutGaps(tree.text) === withoutGaps(expected.text);
    },
  },
  {
    name: 'unsafeRawText prints any EnumType',
    explains: ({ input, release, tree }) =>
      input.some((argument) => argument?.unsafeRawText) &&
      release.code === 'INVALID_TEXT' &&
      /^(.*: )?\[object \w+\] is not one token/s.test(release.message) &&
      tree.crash === undefined,
  },
];

/** Closes the gaps in lists, and drops the ids of a manifest, which are the hashes of text with gaps. */
function withoutGaps(text) {
  return text
    .replace(/id: "[\da-f]{64}"/g, '')
    .replace(/(?<=\[|, )undefined(?=, |\])/g, '')
    .replace(/(?<=\[|, )(, )+/g, '')
    .replace(/, \]/g, ']');
}
