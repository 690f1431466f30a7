import { checkText } from '../notation/checkText';
import { BRANCH, DEFINITION_START, FRAGMENT, LEAF, OPERATION, shapeOf } from '../notation/keyForms';
import { refuse, walk, type Fragment } from '../notation/walk';

/** The shape that the first thing after a key adds to it. If that fits, so does whatever follows it. */
const ADDED: Record<string, string> = { ':': ':n', '(': 'p', '@': '@n', '{': '' };

/** Prints a key that is more than a name, followed by `rest`, the text of its value. The two must fit together. */
export function printKeyForm(key: string, rest: string, isDefinition: boolean): string {
  const fragmentName = isDefinition && DEFINITION_START.exec(key)?.[1];
  const form = !rest.endsWith('}') ? LEAF : fragmentName ? FRAGMENT : isDefinition ? OPERATION : BRANCH;
  const shape = shapeOf(key) + (rest && (ADDED[rest.trim()[0]!] ?? 'N'));
  const text = (
    checkText(key, form.test(shape), 'one selection that fits its value. Split it') + rest
  ).trim();
  if (fragmentName) defineFragment(fragmentName, text).done = true;
  return text;
}

export function defineFragment(name: string, text: string): Fragment {
  const fragments = (walk.fragments ??= new Map<string, Fragment>());
  const fragment = fragments.get(name) ?? { text };
  if (fragment.text !== text) refuse('CONFLICT', name, 'a unique fragment name. Rename it');
  fragments.set(name, fragment);
  return fragment;
}
