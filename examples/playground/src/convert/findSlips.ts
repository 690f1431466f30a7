import { configFields, type IJsonToGraphQLOptions as Options } from 'plainql';
import { closest } from '../editor/closest';
import type { Path } from '../editor/placeOf';

// plainql takes any object as a selection, so that sample data can be a query. In one that is typed by hand, some of
// what it takes is far more likely a slip.

export interface Slip {
  readonly path: Path;
  readonly message: string;
}

type Node = Readonly<Record<string, unknown>>;
type Role = 'root' | 'definition' | 'field' | 'inline' | 'fragment';

const KEYWORDS = ['query', 'mutation', 'subscription', 'fragment'];
const FRAGMENT_KEYS = ['__on', '__all_on'];
const META_FIELDS = ['__typename', '__schema', '__type'];

/** The reserved keys that each kind of object heeds, beside those for fragments. */
const HEEDED: Record<Role, readonly string[]> = {
  root: [],
  definition: ['__name', '__variables', '__directives'],
  field: ['__args', '__aliasFor', '__directives'],
  inline: ['__typeName', '__directives'],
  fragment: ['__name', '__typeName', '__directives'],
};

/** Looks through a query object that has printed. No key has more than one slip. */
export function findSlips(query: unknown, options: Options): Slip[] {
  return slipsIn(query as Node, 'root', [], options);
}

function slipsIn(node: Node, role: Role, path: Path, options: Options): Slip[] {
  const entries = Object.entries(node).filter(([key]) => !options.ignoreFields?.includes(key));
  const slips = entries.flatMap(([key, value]) => {
    if (!value) return [];
    const message = slipOfKey(key, node, role);
    const inner = [...path, key];
    return message ? [{ path: inner, message }] : slipsUnder(key, value, role, inner, options);
  });
  if (slips.length || !selectsNothing(node, role, options)) return slips;
  return [{ path, message: 'This object selects nothing, so it is left out. Set a field in it to true.' }];
}

function slipsUnder(key: string, value: unknown, role: Role, path: Path, options: Options): Slip[] {
  if (FRAGMENT_KEYS.includes(key))
    return slipsInEach(value, key === '__on' ? 'inline' : 'fragment', path, options);
  if (configFields.includes(key)) return [];
  const isDefinition = role === 'root';
  const selection = [value].flat(Infinity).find(isNode);
  if (selection) return slipsIn(selection, isDefinition ? 'definition' : 'field', path, options);
  return isDefinition ? [{ path, message: `${key} selects nothing. Give it an object of fields.` }] : [];
}

function slipsInEach(value: unknown, role: Role, path: Path, options: Options): Slip[] {
  if (Array.isArray(value))
    return value.flatMap((item, index) => slipsInEach(item, role, [...path, index], options));
  return isNode(value) ? slipsIn(value, role, path, options) : [];
}

function slipOfKey(key: string, node: Node, role: Role): string | undefined {
  if (key === '__alias')
    return "__alias has no effect. Make the alias the key, and name the field in it: mine: { __aliasFor: 'boat' }.";
  if (key === '__typeName' && role === 'field')
    return '__typeName has no effect outside a fragment. Did you mean __typename?';
  if (key === '__typename' && role === 'inline' && typeof node[key] === 'string' && !node.__typeName)
    return '__typename is printed as a field. For the type of the fragment, did you mean __typeName?';
  if (key === '__scalars') return '__scalars needs a schema. Without one, it is printed as a field.';
  if (FRAGMENT_KEYS.includes(key) || HEEDED[role].includes(key)) return undefined;
  if (configFields.includes(key)) return `${key} has no effect here. Move it or remove it.`;
  if (looksReserved(key)) {
    const known = [...HEEDED[role], ...FRAGMENT_KEYS, ...META_FIELDS];
    const meant = known.find((name) => name.startsWith(key) && key.length > 3) ?? closest(key, known);
    return `${key} is not a reserved key, so it is printed as a field.${meant ? ` Did you mean ${meant}?` : ''}`;
  }
  return role === 'root' ? slipOfDefinition(key) : undefined;
}

/** GraphQL keeps names with two underscores for itself. */
function looksReserved(key: string): boolean {
  const name = /^\w*/.exec(key)![0];
  return key.startsWith('__')
    ? !META_FIELDS.includes(name) && name === key
    : configFields.includes(`_${key}`);
}

function slipOfDefinition(key: string): string | undefined {
  const word = /\w+/.exec(key)?.[0];
  if (word === undefined || KEYWORDS.includes(word)) return undefined;
  const meant = closest(word, KEYWORDS);
  const advice = meant ? `Did you mean ${meant}?` : 'To send it, put it under query.';
  return `${word} is not an operation, so it is printed as a bare field. ${advice}`;
}

/** A field with only reserved or ignored keys is a leaf, but nothing else can do without fields. */
function selectsNothing(node: Node, role: Role, { includeFalsyKeys, ignoreFields }: Options): boolean {
  const keys = Object.keys(node);
  const fields = keys.filter((key) => !configFields.includes(key) && !ignoreFields?.includes(key));
  const fragments = FRAGMENT_KEYS.filter((key) => node[key]);
  if (!fields.length && !fragments.length)
    return role !== 'field' || keys.every((key) => node[key] === false);
  return (
    !fields.some((key) => includeFalsyKeys || node[key]) &&
    !fragments.some((key) => [node[key]].flat(Infinity).some(Boolean))
  );
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}
