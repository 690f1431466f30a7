import { checkText } from '../notation/checkText';
import { BRANCH, DEFINITION_START, FRAGMENT, LEAF, OPERATION, shapeOf } from '../notation/keyForms';
import { refuse, walk, type Fragment } from '../notation/walk';

/** Prints a key that is more than a name, followed by `rest`, the text of its value. The two must fit together. */
export function printKeyForm(key: string, rest: string, isDefinition: boolean): string {
  const fragmentName = isDefinition && DEFINITION_START.exec(key)?.[1];
  const form = !rest.endsWith('}') ? LEAF : fragmentName ? FRAGMENT : isDefinition ? OPERATION : BRANCH;
  // The first thing after the key adds to its shape. If that fits, so does whatever follows it.
  const shape =
    shapeOf(key) + (rest && ({ ':': ':n', '(': 'p', '@': '@n', '{': '' }[rest.trim()[0]!] ?? 'N'));
  const text = (
    checkText(key, form.test(shape), 'one selection that fits its value. Split it') + rest
  ).trim();
  if (fragmentName) defineFragment(fragmentName, text).done = true;
  return text;
}

export function defineFragment(name: string, text: string): Fragment {
  const fragment = ((walk.fragments ??= Object.create(null) as Record<string, Fragment>)[name] ??= { text });
  if (fragment.text !== text) refuse('CONFLICT', name, 'a unique fragment name. Rename it');
  return fragment;
}
