import { expectRecord } from '../notation/nodes';
import { strictOptions } from '../notation/options';
import { reservedValue } from '../notation/reservedKeys';
import { combine, headOf } from '../tree/combine';
import { addFragment } from '../tree/fragments';
import { read } from '../tree/read';
import { createSignature, type Signature } from '../tree/signature';
import { leafNamed, type Definition, type Directive, type Field, type Selection } from '../tree/types';
import { write } from '../tree/write';
import { mapItems } from '../walk/copy';
import { walk, type Cursor } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { isObject, type RawObject } from '../walk/objects';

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

  function add(cursor: Cursor, part: unknown): void {
    if (!part) return;
    if (Array.isArray(part)) mapItems(cursor, part, (item) => add(cursor, item));
    else if (typeof part === 'string') owners.push(readPath(cursor, part));
    else if (isObject(part)) addSelection(cursor, expectRecord(cursor, part));
    else cursor.refuse('INVALID_QUERY', part, 'is not a part of a selection. Give a path or an object.');
  }

  function addSelection(cursor: Cursor, part: RawObject): void {
    const tree = read({ [OWNER]: part });
    const ownType = reservedValue(part, '__typeName');
    if (ownType && typeName && ownType !== typeName)
      cursor.fail('CONFLICT', 'Two parts are on different types. Put each under __on.');
    typeName ||= ownType;
    for (const fragment of tree.fragments.values()) addFragment(cursor, strictOptions(), fragments, fragment);
    owners.push(...tree.roots[0]!.selections);
  }

  const selections = walk({}, (cursor) => {
    add(cursor, parts);
    return combine(cursor, owners, identify, join);
  });
  const selection = write({ roots: [{ type: 'selection', directives: [], selections }], fragments })[OWNER];
  return { ...(typeName ? { __typeName: typeName } : undefined), ...(isObject(selection) && selection) };
}

function readPath(cursor: Cursor, path: string): Field {
  cursor.spend((OWNER.length + path.length) * 100);
  const steps = path.split('.').map((step) => {
    const [, alias, name] = STEP.exec(step) ?? [];
    if (!name) cursor.refuse('INVALID_TEXT', path, 'is not a path of names. Write it like "author.name".');
    return { ...leafNamed(name), key: alias ?? name, directives: UNSAID };
  });
  const owner: Field = { ...leafNamed(OWNER), directives: UNSAID };
  return [owner, ...steps].reduceRight((child, parent) => ({ ...parent, selections: [child] }));
}

/** Fields with one response key are one, whatever else they say. */
function identify(signature: Signature, selection: Selection): string {
  return selection.kind === 'field' ? selection.key : headOf(signature, selection);
}

/** A path says nothing of arguments and directives, so it takes those that another part gives. */
function join(cursor: Cursor, first: Selection, next: Selection): Selection {
  if (first.kind !== 'field' || next.kind !== 'field') return first;
  const signature = createSignature(cursor);
  const [a, b] = [saidBy(first), saidBy(next)];
  for (const part of ['name', 'args', 'directives'] as const) {
    if (!a[part] || !b[part] || signature(a[part]) === signature(b[part])) continue;
    const subject = first.key === OWNER ? 'their field' : describe(first.key);
    cursor.fail('CONFLICT', `The parts disagree on ${subject}. Give one an alias, or use merge.`);
  }
  return {
    ...first,
    name: a.name ?? next.name,
    args: a.args ?? next.args,
    directives: a.directives ?? next.directives,
  };
}

/** What one part says of a field. */
function saidBy({ key, name, args, directives }: Field): Partial<Field> {
  // Having no directives counts as saying so: a selection without a condition must not fall under that of another.
  const isUnsaid = directives === UNSAID || (key === OWNER && !directives.length);
  return { name: name === OWNER ? undefined : name, args, directives: isUnsaid ? undefined : directives };
}
