/**
 * The results that the working tree changes on purpose. Each is in the changelog, and explains as little as it can.
 * The list is emptied at a release.
 *
 * A correction is `{ name, explains }`. `explains` is given `{ part, input, release, tree }`: the part's name, the
 * list of its arguments, and both outcomes. An outcome is `{ text }`, `{ code, path, message }` or `{ crash }`.
 */
export const CORRECTIONS = [];
