import { isFile, isFileList } from '../../notation/files';
import { under, type Cursor } from '../../walk/Cursor';
import { isRecord } from '../../walk/objects';
import { isIndex, keysIn, parametersOf, plainName, type Parameter } from '../parameters';
import { isNoFile } from '../values';

/** The inputs of a form whose names start alike, such as `address.city` and `address.zip`, by their next key. */
export type Group = Map<string, unknown>;

/** The value of an input that the form has and did not send. */
export const UNSENT = /* @__PURE__ */ Symbol();

/** Puts values into groups by their names. With `names`, just those are there, sent or not. */
export function gather(cursor: Cursor, values: unknown, names: readonly string[] | undefined): Group {
  const parameters = parametersOf(cursor, values);
  if (!names) return groupByName(cursor, parameters);
  const wanted = new Set(names.map(plainName));
  const sent = new Set(parameters.map(([name]) => plainName(name)));
  // Such a name stands for its parts, as `items` does for `items[0][sku]`.
  const wholes = [...wanted].filter((name) => !sent.has(name));
  const chosen = parameters.filter(([name, value]) => {
    const plain = plainName(name);
    // An object may hold several inputs, which `pick` chooses among.
    const holdsInputs = isRecord(value) || Array.isArray(value);
    return holdsInputs || wanted.has(plain) || wholes.some((whole) => plain.startsWith(`${whole}.`));
  });
  const unsent = [...wanted].map((name): Parameter => [name, UNSENT]);
  return pick(groupByName(cursor, chosen), groupByName(cursor, unsent));
}

function groupByName(cursor: Cursor, parameters: readonly Parameter[]): Group {
  const root: Group = new Map();
  // Only a list that was made here may grow. Any other is the caller's.
  const ownLists = new Set<unknown>();
  for (const [name, value] of parameters) put(root, keysIn(name), value);
  return root;

  function put(group: Group, [key = '', ...rest]: string[], value: unknown): void {
    under(cursor, key, () => {
      const known = group.get(key);
      const knownParts = groupOf(known);
      const isPart = rest.length > 0;
      if (known !== undefined && isPart !== !!knownParts)
        cursor.fail('CONFLICT', 'This is given both as one value and in parts. Give one of them.');
      if (isPart) {
        const parts = knownParts ?? new Map<string, unknown>();
        group.set(key, parts);
        put(parts, rest, value);
      } else if (known === undefined) group.set(key, value);
      else if (ownLists.has(known)) (known as unknown[]).push(value);
      else {
        const list = [known, value].flat();
        ownLists.add(list);
        group.set(key, list);
      }
    });
  }
}

/** Keeps the keys that `shape` has. It has no indexes, so `items.sku` holds for each row of `items`. */
function pick(group: Group | undefined, shape: Group): Group {
  return new Map(
    [...shape].map(([key, inner]) => {
      const value = group?.has(key) ? group.get(key) : UNSENT;
      if (!(inner instanceof Map) || value === null || value === undefined) return [key, value];
      const pickIn = (part: unknown): Group => pick(groupOf(part), inner as Group);
      const rows = rowsOf(value);
      return [key, rows ? new Map(rows.map(([index, row]) => [index, pickIn(row)])) : pickIn(value)];
    }),
  );
}

/** The fields of a group or of an object. */
export function groupOf(value: unknown): Group | undefined {
  if (value instanceof Map) return value as Group;
  return isRecord(value) && !isFile(value) ? new Map(Object.entries(value)) : undefined;
}

/** The indexes and items of a list. Names such as `tags[3]` make a group of one, and so does `qs` of a long one. */
export function rowsOf(value: unknown): [string, unknown][] | undefined {
  if (Array.isArray(value)) return Object.entries(value);
  if (isFileList(value)) return Object.entries(Array.from(value));
  const entries = [...(groupOf(value) ?? [])];
  if (!entries.length || !entries.every(([key]) => isIndex(key))) return undefined;
  return entries.sort(([a], [b]) => Number(a) - Number(b));
}

/** Whether a form's user has entered nothing in an input, or in any of a group. */
export function isEmpty(value: unknown): boolean {
  if (value instanceof Map) return [...value.values()].every(isEmpty);
  return value === UNSENT || value === '' || isNoFile(value);
}
