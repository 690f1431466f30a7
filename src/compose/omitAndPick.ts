import { mapItems } from '../notation/objects';
import { expand, fragmentOf } from '../notation/tree/fragments';
import { isScalars, NEEDS_SCHEMA, type Scalars } from '../notation/tree/scalars';
import { mapSelections, pass, withChildren } from '../notation/tree/traverse';
import type { Limits, Selection, Tree } from '../notation/tree/types';
import { fail, refuse } from '../notation/walk';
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
  const start = pass({}, 'paths', () =>
    Array.isArray(paths) ? mapItems(paths, readPath) : refuse('INVALID_OPTION', paths, 'a list of paths'),
  );

  function under(
    selections: readonly Selection[],
    rests: readonly Rest[],
    fragments: Tree['fragments'],
  ): readonly Selection[] {
    if (!rests.length) return keepsMatches ? [] : selections;
    return mapSelections(selections, (selection) => {
      if (selection.kind === 'inline')
        return withChildren(selection, (children) => under(children, rests, fragments));
      if (selection.kind === 'spread') {
        // A use that changes is inlined, which leaves the fragment's other uses alone.
        const before = fragmentOf(selection, fragments).selections;
        const after = under(before, rests, fragments);
        return after === before
          ? selection
          : after.length
            ? { ...expand(selection, fragments), selections: after }
            : undefined;
      }
      const left = [...new Set(rests.flatMap((rest) => advance(rest, selection.name)))];
      if (left.includes(undefined)) return keepsMatches ? selection : undefined;
      if (isScalars(selection)) return siftScalars(selection, rests, keepsMatches);
      if (!selection.selections) return keepsMatches ? undefined : selection;
      return withChildren(selection, (children) => under(children, left, fragments));
    });
  }

  return edit(query, limits, (selections, fragments) => under(selections, start, fragments));
}

/** What becomes of `__scalars` where paths end in names that it may stand for. */
function siftScalars(scalars: Scalars, rests: readonly Rest[], keepsMatches: boolean): Scalars | undefined {
  const names = rests
    .map((rest) => (rest!.step === '**' ? rest!.next! : rest!))
    .filter(({ step, next }) => !next && !scalars.except.includes(step))
    .map(({ step }) => step);
  if (!keepsMatches) return names.length ? { ...scalars, except: [...scalars.except, ...names] } : scalars;
  if (names.length) fail('UNSUPPORTED', NEEDS_SCHEMA);
  return undefined;
}

function readPath(path: unknown): Rest {
  const steps = typeof path === 'string' ? path.split('.') : [''];
  if (!steps.every((step) => /^([_A-Za-z]\w*|\*\*?)$/.test(step))) {
    refuse('INVALID_TEXT', path, 'a path of field names. Write it like "author.email" or "**.password"');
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
