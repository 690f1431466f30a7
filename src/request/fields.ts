import { expectRecord, mapItems } from '../notation/objects';
import { isObject } from '../walk/objects';
import { describe } from '../walk/describe';
import { combine, headOf } from '../notation/tree/combine';
import { addFragment } from '../notation/tree/fragments';
import { read } from '../notation/tree/read';
import { signature } from '../notation/tree/signature';
import { pass } from '../notation/tree/traverse';
import type { Definition, Directive, Field, Selection } from '../notation/tree/types';
import { write } from '../notation/tree/write';
import { fail, refuse, spend } from '../notation/walk';

/** A dotted path, a selection, a list of those, or something falsy to leave out. */
type FieldsPart = string | object | false | 0 | null | undefined | readonly FieldsPart[];

type Paths = string | false | 0 | null | undefined | readonly Paths[];

/** One step of a path. It takes no arguments, so a path from a column picker can do nothing but select. */
const STEP = /^\s*(?:([_A-Za-z]\w*)\s*:\s*)?([_A-Za-z]\w*)\s*$/;

/** Each part is read as the value of this field, so that a part may bring the arguments of the selection's field. */
const OWNER = '__selection';

/** Marks the fields that a path has made. */
const UNSAID: readonly Directive[] = [];

/**
 * Makes a selection from dotted paths and other selections. They may overlap and come in any order.
 *
 * @example
 * fields('id', 'author', ['author.name'], { posts: fields('title') });
 * // { id: true, author: { name: true }, posts: { title: true } }
 */
export function fields(...paths: Paths[]): { [key: string]: unknown; '~runtime'?: 'paths' };
export function fields(...parts: FieldsPart[]): { [key: string]: unknown; '~runtime'?: unknown };
// A spread drops an index signature, so the key `~runtime`, which exists only in types, tells `typed` that there is more.
export function fields(...parts: FieldsPart[]): Record<string, unknown> {
  const fragments = new Map<string, Definition>();
  let typeName: unknown;
  const owners: Selection[] = [];

  function add(part: unknown): void {
    if (Array.isArray(part)) mapItems(part, add);
    else if (part && typeof part === 'string') owners.push(readPath(`${OWNER}.${part}`, part));
    else if (isObject(part)) {
      const tree = read({ [OWNER]: expectRecord(part) });
      if (part.__typeName && (typeName ??= part.__typeName) !== part.__typeName) {
        fail('CONFLICT', 'Two parts are on different types. Put each under __on.');
      }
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
  const selection = write({ roots: [{ type: 'selection', directives: [], selections }], fragments })[OWNER];
  return { ...(typeName ? { __typeName: typeName } : undefined), ...(isObject(selection) && selection) };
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
      directives: UNSAID,
      selections: child && [child],
    };
  }, undefined)!;
}

/** A path says nothing of arguments and directives, so it takes those that another part gives. */
function join(first: Selection, next: Selection): Selection {
  if (first.kind !== 'field' || next.kind !== 'field') return first;
  const isOwner = first.key === OWNER;
  const [a, b] = [first, next].map(({ name, args, directives }) => ({
    name: name === OWNER ? undefined : name,
    args,
    // A selection without a condition must not fall under that of another.
    directives: directives === UNSAID || (isOwner && !directives.length) ? undefined : directives,
  }));
  if (
    (['name', 'args', 'directives'] as const).some(
      (key) => a![key] && b![key] && signature(a![key]) !== signature(b![key]),
    )
  ) {
    fail(
      'CONFLICT',
      `The parts disagree on ${isOwner ? 'their field' : describe(first.key)}. Give one an alias, or use merge.`,
    );
  }
  return {
    ...first,
    name: a!.name ?? next.name,
    args: a!.args ?? next.args,
    directives: a!.directives ?? next.directives,
  };
}
