import { isVariable } from '../notation/isVariable';
import type { VariableType } from '../notation/markers';
import type { Options } from '../notation/options';
import type { Variable } from '../notation/variable';
import { walkUnder } from '../walk/Cursor';
import { substitute } from './substitute';
import { keyOf } from './traverse';
import type { Definition, Tree } from './types';
import { usageOf } from './usage';

/**
 * Keeps a variable's value when the selection that held it has been removed. Without `tide`,
 *
 *     tide (port: variable('ID', 7, 'port'))  boats (port: variable('ID', undefined, 'port'))
 *
 * would ask for the boats of all ports. So it becomes `boats (port: variable('ID', 7, 'port'))`.
 *
 * @param after has the roots of `before`, in their order.
 */
export function keepSharedMarkers(before: Tree, after: Tree, options: Options): Tree {
  const fragments = new Map(after.fragments);

  function isSpreadElsewhere(name: string, root: Definition): boolean {
    return after.roots.some(
      (other) => other !== root && usageOf(other, after.fragments, options).fragments.has(name),
    );
  }

  const roots = after.roots.map((root, index) => {
    const declaring = declaringMarkers(before.roots[index]!, before.fragments, options);
    if (!declaring.size) return root;
    const usage = usageOf(root, after.fragments, options);

    return walkUnder(keyOf(root), options, (cursor) => {
      const restore = (definition: Definition): Definition =>
        substitute(cursor, definition, (marker) => {
          const lost = declaring.get(sharedName(marker));
          if (!lost || usage.markers.has(lost)) return marker;
          // Without a value, the lost marker has nothing that this one lacks.
          if (isVariable(marker) && !('value' in lost)) return marker;
          if (definition === root || !isSpreadElsewhere(definition.name!, root)) return lost;
          const message = `The field that declares $${lost.name} is removed, and the fragment ${definition.name} cannot take that over, since another operation spreads it. Split the operations.`;
          return cursor.fail('CONFLICT', message);
        });
      for (const name of usage.fragments.keys()) fragments.set(name, restore(fragments.get(name)!));
      return restore(root);
    });
  });
  return { roots, fragments };
}

/** The first marker of each name, unless `__variables` declares that name. */
function declaringMarkers(
  root: Definition,
  fragments: Tree['fragments'],
  options: Options,
): Map<string | undefined, Variable> {
  const declaring = new Map<string | undefined, Variable>();
  for (const marker of usageOf(root, fragments, options).markers.keys()) {
    const { name } = marker;
    if (name && !declaring.has(name) && !root.variables?.has(name)) declaring.set(name, marker);
  }
  return declaring;
}

/** The name of the variable that a marker shares. One that has a value of its own shares none. */
function sharedName(marker: VariableType | Variable): string | undefined {
  if (!isVariable(marker)) return marker.value;
  return 'value' in marker ? undefined : marker.name;
}
