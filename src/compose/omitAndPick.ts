import { expand, fragmentOf } from '../tree/fragments';
import { isScalars, NEEDS_SCHEMA, type Scalars } from '../tree/scalars';
import { mapSelections, withChildren } from '../tree/traverse';
import type { Selection, Tree } from '../tree/types';
import { mapItems } from '../walk/copy';
import { walkUnder, type Cursor } from '../walk/Cursor';
import type { Limits } from '../walk/limits';
import { edit } from './edit';

/**
 * Removes fields by path, wherever an alias or a fragment puts them. In a path, `*` is any one field and `**` any
 * number of them.
 *
 * @example
 * omit({ query: { author: { name: true, 'x: email': true } } }, ['author.email']);
 * // { query: { author: { name: true } } }
 */
export function omit(query: object, paths: readonly string[], limits?: Limits): Record<string, unknown> {
  return sift(query, paths, false, limits);
}

/**
 * Keeps only the fields on the given paths, and all that is under their ends. Paths are those of `omit`.
 *
 * @example
 * pick({ query: { author: { name: true, email: true }, stats: { users: true } } }, ['author.name']);
 * // { query: { author: { name: true } } }
 */
export function pick(query: object, paths: readonly string[], limits?: Limits): Record<string, unknown> {
  return sift(query, paths, true, limits);
}

/** What remains of a path: a step and the rest, or nothing at its end. */
type Rest = { readonly step: string; readonly next: Rest } | undefined;

function sift(
  query: object,
  paths: unknown,
  keepsMatches: boolean,
  limits?: Limits,
): Record<string, unknown> {
  const start = walkUnder('paths', {}, (cursor) =>
    Array.isArray(paths)
      ? mapItems(cursor, paths, (path) => readPath(cursor, path))
      : cursor.refuse(
          'INVALID_OPTION',
          paths,
          'is not a list of paths. Give an array, such as ["author.email"].',
        ),
  );

  function siftSelections(
    cursor: Cursor,
    selections: readonly Selection[],
    rests: readonly Rest[],
    fragments: Tree['fragments'],
  ): readonly Selection[] {
    if (!rests.length) return keepsMatches ? [] : selections;
    return mapSelections(cursor, selections, (selection) => {
      if (selection.kind === 'inline')
        return withChildren(selection, (children) => siftSelections(cursor, children, rests, fragments));
      if (selection.kind === 'spread') {
        // A use that changes is inlined, which leaves the fragment's other uses alone.
        const before = fragmentOf(cursor, selection, fragments).selections;
        const after = siftSelections(cursor, before, rests, fragments);
        if (after === before) return selection;
        return after.length ? { ...expand(cursor, selection, fragments), selections: after } : undefined;
      }
      const left = [...new Set(rests.flatMap((rest) => advance(rest, selection.name)))];
      if (left.includes(undefined)) return keepsMatches ? selection : undefined;
      if (isScalars(selection)) return siftScalars(cursor, selection, rests, keepsMatches);
      if (!selection.selections) return keepsMatches ? undefined : selection;
      return withChildren(selection, (children) => siftSelections(cursor, children, left, fragments));
    });
  }

  return edit(query, limits, (cursor, selections, fragments) =>
    siftSelections(cursor, selections, start, fragments),
  );
}

/** What becomes of `__scalars` where paths end in names that it may stand for. */
function siftScalars(
  cursor: Cursor,
  scalars: Scalars,
  rests: readonly Rest[],
  keepsMatches: boolean,
): Scalars | undefined {
  const names = rests
    .map((rest) => (rest!.step === '**' ? rest!.next! : rest!))
    .filter(({ step, next }) => !next && !scalars.except.includes(step))
    .map(({ step }) => step);
  if (!keepsMatches) return names.length ? { ...scalars, except: [...scalars.except, ...names] } : scalars;
  if (names.length) cursor.fail('UNSUPPORTED', NEEDS_SCHEMA);
  return undefined;
}

function readPath(cursor: Cursor, path: unknown): Rest {
  const steps = typeof path === 'string' ? path.split('.') : [''];
  if (!steps.every((step) => /^([_A-Za-z]\w*|\*\*?)$/.test(step))) {
    cursor.refuse(
      'INVALID_TEXT',
      path,
      'is not a path of field names. Write it like "author.email" or "**.password".',
    );
  }
  return steps.reduceRight<Rest>(
    (next, step) => (step === '**' && next?.step === '**' ? next : { step, next }),
    undefined,
  );
}

/** What may remain of a path below a field. */
function advance(rest: Rest, name: string): Rest[] {
  const { step, next } = rest!;
  if (step === '**') return next ? [rest, ...advance(next, name)] : [undefined];
  return step === '*' || step === name ? [next] : [];
}
