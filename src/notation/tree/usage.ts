import { NAME } from '../keyForms';
import { EnumType, VariableType } from '../markers';
import { isObject } from '../../walk/objects';
import { describe } from '../../walk/describe';
import type { Path } from '../../walk/QueryError';
import { isVariable, type Variable } from '../variable';
import { currentPath, enter, fail, leave, visit } from '../walk';
import { fragmentOf } from './fragments';
import { isScalars } from './scalars';
import { labelOf, pass, under } from './traverse';
import type { Definition, Directive, Limits, Selection, Tree } from './types';

/** What a definition needs, through its fragments too. Markers and undeclared variables come with the path of their first use. */
export interface Usage {
  readonly variables: Map<string, Path>;
  readonly markers: Map<Variable, Path>;
  readonly fragments: Map<string, Definition>;
  /** Where it first has `__scalars`, and so needs a schema. */
  scalars?: Path;
}

/** Finds what a definition needs, and refuses a missing or cyclic fragment. */
export function usageOf(
  root: Definition,
  fragments: Tree['fragments'],
  options: Limits & { unsafeRawText?: boolean },
): Usage {
  const usage: Usage = { variables: new Map(), markers: new Map(), fragments: new Map() };
  const isRaw = options.unsafeRawText === true;
  const open = new Set<string>();

  function definition({ directives: list, selections: children }: Definition): void {
    directives(list);
    selections(children);
  }

  function selections(list: readonly Selection[]): void {
    enter(list);
    for (const item of list) {
      visit(labelOf(item));
      if (item.directives.length) directives(item.directives);
      if (item.kind === 'spread') {
        spread(item.name, fragmentOf(item, fragments));
        continue;
      }
      if (item.kind === 'field') {
        if (isScalars(item)) usage.scalars ??= currentPath();
        if (isRaw) [item.key, item.name].forEach(rawText);
        if (item.args) under('__args', () => value(item.args));
      }
      if (item.selections) selections(item.selections);
    }
    leave();
  }

  function directives(list: readonly Directive[]): void {
    for (const { name, args } of list) under('__directives', () => under(name, () => value(args)));
  }

  function spread(name: string, fragment: Definition): void {
    if (open.has(name)) fail('CYCLE', `The fragment ${describe(name)} spreads itself. Break the cycle.`);
    if (usage.fragments.has(name)) return;
    open.add(name);
    usage.fragments.set(name, fragment);
    definition(fragment);
    open.delete(name);
  }

  function value(item: unknown): void {
    if (!isObject(item)) return;
    if (item instanceof EnumType) return isRaw ? rawText(item.value) : undefined;
    if (item instanceof VariableType) return useVariable(item.value);
    if (isVariable(item)) return void (usage.markers.has(item) || usage.markers.set(item, currentPath()));
    enter(item);
    for (const key of Array.isArray(item) ? item.keys() : Object.keys(item)) {
      visit(key);
      value(item[key]);
    }
    leave();
  }

  function useVariable(name: string): void {
    if (!usage.variables.has(name)) usage.variables.set(name, root.variables?.has(name) ? [] : currentPath());
  }

  /** Raw text is not understood, so whatever in it looks like a declared variable or a defined fragment counts. */
  function rawText(text: string): void {
    if (NAME.test(text)) return;
    for (const [, sign, name] of text.matchAll(/(\$|\.{3})\s*(\w+)/g)) {
      if (sign === '$' && root.variables?.has(name!)) useVariable(name!);
      else if (sign !== '$' && fragments.has(name!)) spread(name!, fragments.get(name!)!);
    }
  }

  pass(options, keyOf(root), () => definition(root));
  return usage;
}

/** Leaves out the variables and fragments that nothing uses. */
export function prune({ roots, fragments }: Tree, limits: Limits): Tree {
  const used = new Map<string, Definition>();
  const pruned = roots.map((root) => {
    const usage = usageOf(root, fragments, limits);
    for (const [name, fragment] of usage.fragments) used.set(name, fragment);
    return {
      ...root,
      variables: new Map([...(root.variables ?? [])].filter(([name]) => usage.variables.has(name))),
    };
  });
  return { roots: pruned, fragments: used };
}

/** Where the paths below a definition start. */
export function keyOf({ type, name }: Definition): string | undefined {
  return type === 'selection' ? undefined : type === 'fragment' ? name : type;
}
