import { refuseFragmentClash } from '../notation/nodes';
import type { Options } from '../notation/options';
import type { Cursor } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { ownValue } from '../walk/objects';
import { createSignature } from './signature';
import type { Definition, InlineFragment, Spread, Tree } from './types';

/** Adds a definition, unless an equal one of its name is there. A different one is refused. */
export function addFragment(
  cursor: Cursor,
  options: Options,
  fragments: Map<string, Definition>,
  fragment: Definition,
): void {
  const name = fragment.name!;
  const known = fragments.get(name);
  const signature = createSignature(cursor, options);
  const contentOf = ({ typeName, directives, selections }: Definition): string =>
    signature({ typeName, directives, selections });
  if (!known) fragments.set(name, fragment);
  else if (contentOf(known) !== contentOf(fragment)) refuseFragmentClash(cursor, name);
}

export function fragmentOf(cursor: Cursor, { name }: Spread, fragments: Tree['fragments']): Definition {
  const fragment = fragments.get(name);
  if (fragment) return fragment;
  cursor.fail(
    'MISSING_FRAGMENT',
    `The fragment ${describe(name)} is not defined. Add it, or use a fragment object.`,
  );
}

/** A spread as the inline fragment that it stands for. */
export function expand(cursor: Cursor, spread: Spread, fragments: Tree['fragments']): InlineFragment {
  const { typeName, directives, selections } = fragmentOf(cursor, spread, fragments);
  if (directives.length) {
    cursor.fail(
      'UNSUPPORTED',
      `An inline fragment has no place for the directives that define ${describe(spread.name)}. Move them to its spreads.`,
    );
  }
  return { kind: 'inline', typeName, directives: spread.directives, selections };
}

/** A fragment object that was read on its own, as the definition that it is. Anything else stays as it is. */
export function asDefinition(root: Definition): Definition {
  const name = ownValue(root.head, '__name');
  const typeName = ownValue(root.head, '__typeName');
  if (typeof name !== 'string' || typeof typeName !== 'string') return root;
  return { type: 'fragment', name, typeName, directives: [], selections: root.selections };
}
