import { doTypesOverlap, type GraphQLCompositeType, type GraphQLSchema } from 'graphql';
import type { Options } from '../../notation/options';
import { fragmentOf } from '../../tree/fragments';
import { keepSharedMarkers } from '../../tree/keepSharedMarkers';
import { isScalars, type Scalars } from '../../tree/scalars';
import { keyOf, mapSelections, withChildren } from '../../tree/traverse';
import type { Definition, Field, Selection, Spread, Tree } from '../../tree/types';
import { usageOf, withoutUnused } from '../../tree/usage';
import { walkUnder, type Cursor } from '../../walk/Cursor';
import { childOf, conditionOf, fieldOf, rootOf, type Parent } from '../lookUp';
import { expandScalars } from '../scalars';

interface Pruner {
  readonly cursor: Cursor;
  readonly schema: GraphQLSchema;
  readonly fragments: Tree['fragments'];
  /** The fragments that are done. A fragment names its own type, so it is the same wherever it is spread. */
  readonly pruned: Map<string, Definition>;
}

/**
 * Removes the selections that a schema lacks, and what is then empty or unused.
 *
 * @param bareType is the type of a bare selection.
 */
export function pruneTree(schema: GraphQLSchema, tree: Tree, bareType: Parent, options: Options): Tree {
  const { fragments } = tree;
  const pruned = new Map<string, Definition>();
  const pruneRoot = (root: Definition): Definition => {
    // This refuses a missing or cyclic fragment.
    usageOf(root, fragments, options);
    const type = root.type === 'selection' ? bareType : rootOf(schema, root);
    const selections = walkUnder(keyOf(root), options, (cursor) =>
      pruneSelections({ cursor, schema, fragments, pruned }, root.selections, type),
    );
    return { ...root, selections };
  };
  // Where there are only fragments, another document may spread any of them.
  const isOfFragments = tree.roots[0]?.type === 'fragment';
  const all = isOfFragments ? [...fragments.values()].filter(({ isObject }) => !isObject) : tree.roots;
  const after = { roots: all.map(pruneRoot), fragments: pruned };
  const { roots, fragments: kept } = keepSharedMarkers({ roots: all, fragments }, after, options);
  const left = roots.filter(({ selections }) => selections.length);
  // If nothing is left, the empty operations stay, so that whoever sends one is told that it selects nothing.
  return withoutUnused({ roots: left.length ? left : roots.map(emptied), fragments: kept }, options);
}

/** Without its directives, an empty definition uses no variable. */
function emptied(root: Definition): Definition {
  return { ...root, directives: [] };
}

function pruneSelections(
  pruner: Pruner,
  selections: readonly Selection[],
  parent: Parent,
): readonly Selection[] {
  if (!parent) return [];
  return mapSelections(pruner.cursor, selections, (selection) => {
    if (isScalars(selection)) return pruneScalars(pruner, selection, parent);
    if (selection.kind === 'field') return pruneField(pruner, selection, parent);
    if (selection.kind === 'spread') return pruneSpread(pruner, selection, parent);
    const type = narrow(pruner.schema, parent, selection.typeName);
    return withChildren(selection, (children) => pruneSelections(pruner, children, type));
  });
}

function pruneField(pruner: Pruner, field: Field, parent: GraphQLCompositeType): Selection | undefined {
  const known = fieldOf(pruner.schema, parent, field.name);
  const child = childOf(known);
  if (!child) return known && field;
  return field.selections && withChildren(field, (children) => pruneSelections(pruner, children, child));
}

function pruneSpread(pruner: Pruner, spread: Spread, parent: GraphQLCompositeType): Spread | undefined {
  const { cursor, schema, fragments, pruned } = pruner;
  const fragment = fragmentOf(cursor, spread, fragments);
  const type = narrow(schema, parent, fragment.typeName);
  if (!type) return undefined;
  const done = pruned.get(spread.name) ?? {
    ...fragment,
    selections: pruneSelections(pruner, fragment.selections, type),
  };
  pruned.set(spread.name, done);
  return done.selections.length ? spread : undefined;
}

function pruneScalars({ schema }: Pruner, scalars: Scalars, parent: Parent): Scalars | undefined {
  if (!expandScalars([scalars], parent).length) return undefined;
  return { ...scalars, except: scalars.except.filter((name) => fieldOf(schema, parent, name)) };
}

/** The type of a fragment, unless the schema lacks it, or no object of the parent's type can have it. */
function narrow(schema: GraphQLSchema, parent: GraphQLCompositeType, typeName: string | undefined): Parent {
  const type = conditionOf(schema, parent, typeName);
  return type && doTypesOverlap(schema, type, parent) ? type : undefined;
}
