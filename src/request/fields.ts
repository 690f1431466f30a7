import { isObject, mapItems } from '../notation/objects';
import { describe } from '../notation/QueryError';
import { combine, headOf } from '../notation/tree/combine';
import { addFragment } from '../notation/tree/fragments';
import { read } from '../notation/tree/read';
import { signature } from '../notation/tree/signature';
import { pass } from '../notation/tree/traverse';
import type { Definition, Field, Selection } from '../notation/tree/types';
import { write } from '../notation/tree/write';
import { fail, refuse, spend } from '../notation/walk';

/** A dotted path, a selection, a list of those, or something falsy to leave out. */
export type FieldsPart = string | object | false | null | undefined | readonly FieldsPart[];

/** One step of a path. It takes no arguments, so a path from a column picker can do nothing but select. */
const STEP = /^\s*(?:([_A-Za-z]\w*)\s*:\s*)?([_A-Za-z]\w*)\s*$/;

/**
 * Makes a selection from dotted paths and other selections. They may overlap and come in any order.
 *
 * @example
 * fields('id', 'author', ['author.name'], { posts: fields('title') });
 * // { id: true, author: { name: true }, posts: { title: true } }
 */
export function fields(...parts: FieldsPart[]): Record<string, unknown> {
  const fragments = new Map<string, Definition>();
  // Each part is read as the value of one field, so that a part may bring that field's arguments too.
  const owners: Selection[] = [];

  function add(part: unknown): void {
    if (Array.isArray(part)) mapItems(part, add);
    else if (part && typeof part === 'string') owners.push(readPath(`fields.${part}`, part));
    else if (isObject(part)) {
      const tree = read({ fields: part });
      for (const fragment of tree.fragments.values()) addFragment(fragments, fragment);
      owners.push(...tree.roots[0]!.selections);
    } else if (part) refuse('INVALID_QUERY', part, 'a path or a selection');
  }

  const selections = pass({}, undefined, () => {
    add(parts);
    return combine(
      owners,
      (selection) => (selection.kind === 'field' ? selection.key : headOf(selection)),
      join,
    );
  });
  const selection = write({ roots: [{ type: 'selection', directives: [], selections }], fragments }).fields;
  return isObject(selection) ? selection : {};
}

function readPath(path: string, given: string): Field {
  spend(path.length * 100);
  return path.split('.').reduceRight<Field | undefined>((child, step) => {
    const [, alias, name] =
      STEP.exec(step) ?? refuse('INVALID_TEXT', given, 'a path of names. Write it like "author.name"');
    return {
      kind: 'field',
      key: alias ?? name!,
      name: name!,
      args: undefined,
      directives: [],
      selections: child && [child],
    };
  }, undefined)!;
}

/** A path says nothing of arguments and directives, so it takes those that another part gives. */
function join(first: Selection, next: Selection): Selection {
  if (first.kind !== 'field' || next.kind !== 'field') return first;
  const differ = (a: unknown, b: unknown): boolean => !!a && !!b && signature(a) !== signature(b);
  const [directives, others] = [first, next].map((field) =>
    field.directives.length ? field.directives : undefined,
  );
  if (first.name !== next.name || differ(first.args, next.args) || differ(directives, others)) {
    fail('CONFLICT', `Two different fields are selected as ${describe(first.key)}. Give one an alias.`);
  }
  return { ...first, args: first.args ?? next.args, directives: directives ?? next.directives };
}
