import { describe } from '../../walk/describe';
import { fail, refuse } from '../walk';
import { signature } from './signature';
import type { Definition, InlineFragment, Spread, Tree } from './types';

export function addFragment(fragments: Map<string, Definition>, fragment: Definition): void {
  const known = fragments.get(fragment.name!);
  const content = ({ typeName, directives, selections }: Definition): string =>
    signature([typeName, directives, selections]);
  if (!known) fragments.set(fragment.name!, fragment);
  else if (content(known) !== content(fragment))
    refuse('CONFLICT', fragment.name, 'a unique fragment name. Rename it');
}

export function fragmentOf({ name }: Spread, fragments: Tree['fragments']): Definition {
  return (
    fragments.get(name) ??
    fail(
      'MISSING_FRAGMENT',
      `The fragment ${describe(name)} is not defined. Add it, or use a fragment object.`,
    )
  );
}

/** A spread as the inline fragment that it stands for. */
export function expand(spread: Spread, fragments: Tree['fragments']): InlineFragment {
  const { typeName, directives, selections } = fragmentOf(spread, fragments);
  if (directives.length) {
    fail(
      'UNSUPPORTED',
      `An inline fragment has no place for the directives that define ${describe(spread.name)}. Move them to its spreads.`,
    );
  }
  return { kind: 'inline', typeName, directives: spread.directives, selections };
}

/** A fragment object that was read on its own, as the definition that it is. Anything else stays as it is. */
export function asDefinition(root: Definition): Definition {
  const { __name: name, __typeName: typeName } = root.head ?? {};
  if (typeof name !== 'string' || typeof typeName !== 'string') return root;
  return { type: 'fragment', name, typeName, directives: [], selections: root.selections };
}
